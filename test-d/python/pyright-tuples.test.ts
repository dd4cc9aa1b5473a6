// Tuples and unions, where the specification leaves a choice and Pyright's is taken.

import { expectTypeOf } from 'expect-type'
import type { Assignable, Check, Fail, Reveal } from '../../index.js'
import type { Revealed } from './revealed.js'

type Source = `
def gather[*Ts](*args: *Ts) -> tuple[*Ts]: ...
def both[*Ts](a: tuple[*Ts], b: tuple[*Ts]) -> tuple[*Ts]: ...
def launch[*Ts](target: Callable[[*Ts], None], args: tuple[*Ts] = ()) -> None: ...
def pair(a: int, b: str) -> None: ...
def fixed(*args: *tuple[int, str]) -> None: ...
framed: tuple[bytes, *tuple[int, ...], str]
triple: tuple[int, str, bytes]
either: tuple[int, str] | tuple[bytes, float]
ints: tuple[int, ...]
strs: tuple[str, ...]
loose: tuple[Any, ...]
anything: Any
partly: int | Any
one, *others = 1, 2, 3
only, *nothing = (1.5,)
`
type Shown<Expression> = Revealed<Source, Expression>

// An index or a slice that reaches a run may give any item.
expectTypeOf<Shown<'framed[0], framed[-1]'>>().toEqualTypeOf<'tuple[bytes, str]'>()
expectTypeOf<Shown<'framed[1]'>>().toEqualTypeOf<'bytes | int | str'>()
expectTypeOf<Shown<'framed[-2]'>>().toEqualTypeOf<'bytes | int | str'>()
expectTypeOf<Shown<'framed[1:-1]'>>().toEqualTypeOf<'tuple[int, ...]'>()
expectTypeOf<Shown<'framed[2:]'>>().toEqualTypeOf<'tuple[bytes | int | str, ...]'>()
expectTypeOf<Shown<'triple[-2:2]'>>().toEqualTypeOf<'tuple[str]'>()
expectTypeOf<Shown<'triple[1:1]'>>().toEqualTypeOf<'tuple[()]'>()
expectTypeOf<Shown<'triple[2:1]'>>().toEqualTypeOf<'tuple[int | str | bytes, ...]'>()

// Displays and sums.
expectTypeOf<Shown<'(1, (2, "a"))'>>().toEqualTypeOf<'tuple[Literal[1], tuple[int, str]]'>()
expectTypeOf<Shown<'(None, *ints, *strs, 1.5)'>>().toEqualTypeOf<'tuple[None, *tuple[int | str | float, ...]]'>()
expectTypeOf<Shown<'framed + ints'>>().toEqualTypeOf<'tuple[bytes | int | str, ...]'>()
expectTypeOf<Check<'x: tuple[tuple[Literal[1]]] = ((1,),)'>>().toEqualTypeOf<[]>()

expectTypeOf<Shown<'[*triple]'>>().toEqualTypeOf<'list[int | str | bytes]'>()

// Destructuring.
expectTypeOf<Shown<'others'>>().toEqualTypeOf<'list[Literal[2, 3]]'>()
expectTypeOf<Shown<'nothing'>>().toEqualTypeOf<'list[Never]'>()
expectTypeOf<
  Check<'def f[*Ts](row: tuple[int, *Ts]):\n  a, *b = row\n  c, d, e = row'>[number]['message']
>().toEqualTypeOf<'A value of type tuple[int, *Ts] cannot be unpacked into 3 targets'>()

// Spreads.
expectTypeOf<Shown<'gather(*either)'>>().toEqualTypeOf<'tuple[int | bytes, str | float]'>()
expectTypeOf<Shown<'pair(*ints, b="")'>>().toEqualTypeOf<'None'>()
expectTypeOf<
  Shown<'pair(*loose, "")'>
>().toEqualTypeOf<'error: too many arguments: 2 positional arguments are expected'>()
expectTypeOf<Shown<'fixed(1, *strs)'>>().toEqualTypeOf<'None'>()
expectTypeOf<Shown<'fixed(*strs)'>>().toEqualTypeOf<'error: argument 1 must be int, not str'>()

// One TypeVar, bound twice.
type Either<Arguments extends string> = Reveal<'def f[T](a: T, b: T) -> T: ...\ntext: str', `f(${Arguments})`>
expectTypeOf<Either<'1, text'>>().toEqualTypeOf<'str | int'>()
expectTypeOf<Either<'1, "a"'>>().toEqualTypeOf<'int | str'>()
expectTypeOf<Either<'(1,), (2,)'>>().toEqualTypeOf<'tuple[Literal[1]] | tuple[Literal[2]]'>()

// One TypeVarTuple, bound twice.
expectTypeOf<Shown<'both(ints, strs)'>>().toEqualTypeOf<'tuple[int | str, ...]'>()
expectTypeOf<Shown<'both(loose, triple)'>>().toEqualTypeOf<'tuple[int, str, bytes]'>()
expectTypeOf<Shown<'both((1.5,), (anything,))'>>().toEqualTypeOf<'tuple[float]'>()
expectTypeOf<Shown<'both(([],), ([1.5],))'>>().toEqualTypeOf<'tuple[list[float]]'>()
expectTypeOf<Shown<'launch(lambda: None)'>>().toEqualTypeOf<'None'>()
expectTypeOf<Shown<'launch(pair)'>>().toEqualTypeOf<'error: *Ts is [int, str] in target but [] in args'>()

// An empty TypeVarTuple shows only in first place.
expectTypeOf<Reveal<'class Row[*Ts, T]: ...\nx: Row[int]', 'x'>>().toEqualTypeOf<'Row[*tuple[()], int]'>()
expectTypeOf<Reveal<'class Row[T, *Ts]: ...\nx: Row[int]', 'x'>>().toEqualTypeOf<'Row[int]'>()

// A union with `Any` keeps its other members.
expectTypeOf<Shown<'partly'>>().toEqualTypeOf<'int | Any'>()
expectTypeOf<Assignable<'bytes', 'int | Any'>>().toEqualTypeOf<true>()
expectTypeOf<Assignable<'int | Any', 'str'>>().toEqualTypeOf<
  Fail<'type', 'int | Any is not assignable to str: int is not str'>
>()

// A declaration that differs from the value only by `Any` keeps its `Any`.
expectTypeOf<Reveal<`${Source}x: tuple[Any, ...] = triple`, 'x'>>().toEqualTypeOf<'tuple[Any, ...]'>()
expectTypeOf<Reveal<`${Source}x: Sequence[Any] | None = ints`, 'x'>>().toEqualTypeOf<'tuple[int, ...]'>()

// Of an array of any shape, no one overload of `self` is known to be meant.
type Arrays = `
class Array[*Shape]:
    shape: tuple[*Shape]
    @overload
    def flip[A, B](self: "Array[A, B]") -> "Array[B, A]": ...
    @overload
    def flip[A, B, C](self: "Array[A, B, C]") -> "Array[C, B, A]": ...
    def flip(self) -> Any: ...
known: Array[Any, str]
open: Array[*tuple[Any, ...]]
`
expectTypeOf<Reveal<Arrays, 'known.flip()', { dialect: 'spec' }>>().toEqualTypeOf<'Array[str, Any]'>()
expectTypeOf<Reveal<Arrays, 'open.flip()', { dialect: 'spec' }>>().toEqualTypeOf<'Unknown'>()
