// Imports, the `modules` option, and which definition a name means.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Every spelling of a name from `typing`.
expectTypeOf<
  Transcript<
    `
import collections.abc, typing as t
from typing import Literal as L, TypeVarTuple as Run
from collections import abc
Ts = Run("Ts")
def f(a: t.Optional[L[1]], b: abc.Sized, c: collections.abc.Set[int], *d: t.Unpack[Ts]) -> t.List[tuple[*Ts]]: ...
t.reveal_type(f)
#> (a: Literal[1] | None, b: Sized, c: AbstractSet[int], *d: *Ts) -> list[tuple[*Ts]]
t.Nothing
#> unsupported: "typing.Nothing" is not modelled, so it is Any
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Other modules are unknown, and what is not modelled says so.
expectTypeOf<
  Transcript<
    `
import numpy as np
from torch import nn
from typing import Deque
#> unsupported: "typing.Deque" is not modelled, so it is Any
class Net(nn.Module): ...
x: np.ndarray = 1
reveal_type(Net(1, 2).anything)
#> Unknown
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A name may be used in a body or an annotation before it is defined, but not as a base.
expectTypeOf<
  Transcript<
    `
def first(x: "Later") -> "list[Later]": return [second(x)]
class Early(Later): ...
#> base-class: The base "Later" is not yet defined where "Early" derives from it
def second(x: "Later") -> "Later": return Later()
class Later: ...
reveal_type(first(Later()))
#> list[Later]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Tests that a checker decides from their text.
expectTypeOf<
  Transcript<
    `
import sys
from typing import TYPE_CHECKING
if TYPE_CHECKING:
    Ints = list[int]
else:
    Ints = list
if sys.version_info >= (3, 12):
    def f(x: Ints) -> int: ...
else:
    def f(x: str) -> missing: ...
reveal_type(f)
#> (x: list[int]) -> int
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A function that is defined again is itself until then, and a function may make a global.
expectTypeOf<
  Transcript<
    `
def f(x: int) -> int: ...
reveal_type(f)
#> (x: int) -> int
def f(x: str) -> str: ...
reveal_type(f)
#> (x: str) -> str
def start():
    global started
    started = True
def ask(): return started
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Modules.
expectTypeOf<
  Transcript<
    `
import shapes as s, pkg.inner
from shapes import Ts as Axes, missing
#> import: The module "shapes" does not define "missing"
from pkg import Top
from pkg.other import *
from shapes import *
def grow(x: s.Array[*Axes]) -> Row[*s.Ts]: ...
reveal_type(grow(Top().row))
#> Array[int, int, str]
other: Other = pkg.inner.Inner().other
Hidden, _private
#> undefined-name: "Hidden" is not defined
#> undefined-name: "_private" is not defined
s.size = ""
#> assignment: Cannot assign to "size": Literal[''] is not assignable to int
s.nothing
#> attribute: Module("shapes") has no attribute "nothing"
wrong: s
#> invalid-annotation: "s" is a module, not a type
`,
    {
      modules: {
        shapes: `Ts = TypeVarTuple("Ts")
class Array(Generic[*Ts]): ...
Row = Array[int, *Ts]
size: int
_private = 1`
        pkg: 'from .inner import Inner as Top'
        'pkg.inner': `from . import other
from ..shapes import Row
class Inner:
  row: Row[str]
  other: other.Other`
        'pkg.other': `__all__ = ["Other"]
class Other: ...
class Hidden: ...`
      }
    }
  >
>().toEqualTypeOf<'agrees'>()

// Modules that import from each other.
expectTypeOf<
  Transcript<
    `
from a import A, loop
reveal_type(A().anything)
#> Unknown
reveal_type(loop)
#> Unknown
`,
    {
      modules: {
        a: `from b import B, loop
class A(B): ...`
        b: `from a import A, loop
class B(A): ...`
      }
    }
  >
>().toEqualTypeOf<'agrees'>()

// Circles.
expectTypeOf<
  Transcript<
    `
class A(B): ...
#> base-class: The base "B" is not yet defined where "A" derives from it
class B(A): ...
class Own(Own): ...
#> base-class: The base "Own" is not yet defined where "Own" derives from it
type Same = Same
#> cyclic-alias: The alias "Same" is defined as itself
type Left = Right | int
#> cyclic-alias: The alias "Left" is defined as itself
type Right = Left | str
#> cyclic-alias: The alias "Right" is defined as itself
class Tree(list["Tree"]): ...
class Node[T: "Node"]: ...
reveal_type(Tree()[0][0])
#> Tree
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A module that does not parse gives every name, and one with `__getattr__` any that it lacks.
expectTypeOf<
  Transcript<
    `
from broken import area, anything
#> unsupported: The module "broken" has a syntax error on its line 4, so its names are Any
from lazy import size, other
reveal_type((area, size, other))
#> tuple[Unknown, int, Unknown]
`,
    {
      modules: {
        broken: 'def area(x: int) -> int: ...\nclass A:\n  def f(self):\n    return 1 +'
        lazy: 'size: int\ndef __getattr__(name: str): ...'
      }
    }
  >
>().toEqualTypeOf<'agrees'>()
