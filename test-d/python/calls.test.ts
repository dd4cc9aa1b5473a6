// Calls: keywords, spreads, lambdas and what is expected of an argument.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// Keywords and spreads.
expectTypeOf<
  Transcript<`
def f(a: int, /, b: str = "", *rest: float, flag: bool = False) -> int: ...
pair = (1, "x")
f(1, "x", 2, 3.5, flag=True)
f(*pair, 1.0)
f(1, **{"flag": True}, b="")
f()
#> call: the argument for a is missing
f(a=1)
#> call: a must be passed by position
f(1, "x", b="y")
#> call: b is given twice
f(1, flg=True)
#> call: no parameter is named flg
f(*pair, "z")
#> argument: argument 3 must be float, not Literal['z']
f(1, **pair)
#> protocol: Only a mapping can follow "**", and tuple[Literal[1], Literal['x']] is not one
pair()
#> not-callable: A value of type tuple[Literal[1], Literal['x']] cannot be called
`>
>().toEqualTypeOf<'agrees'>()

// An error stands on the line of the argument.
expectTypeOf<
  Transcript<`
def g(a: int, b: str) -> None: ...
g(
    1,
    2,
    #> argument: b must be str, not Literal[2]
)
`>
>().toEqualTypeOf<'agrees'>()

// Lambdas.
expectTypeOf<
  Transcript<`
def apply[A, B](f: Callable[[A], B], a: A) -> B: ...
reveal_type(apply(lambda s: s.split(), "a b"))
#> list[str]
apply(lambda s: s.nope, "a")
#> attribute: str has no attribute "nope"
show: Callable[[int], str] = lambda n: n
#> assignment: Cannot assign to "show": (n: int) -> int is not assignable to (int) -> str: int is not str
both = lambda a, *more: (a, more)
both()
#> call: the argument for a is missing
`>
>().toEqualTypeOf<'agrees'>()

// The place steers a generic argument.
expectTypeOf<
  Transcript<`
class Box[T]:
    def __init__(self, item: T) -> None:
        self.item = item
def fill(box: Box[float], rows: list[list[float]]) -> None: ...
fill(Box(1), [[1], []])
ints = Box(1)
fill(ints, [])
#> argument: box must be Box[float], not Box[int]: int is not float
`>
>().toEqualTypeOf<'agrees'>()

// The functions that speak to the checker.
expectTypeOf<
  Transcript<`
import typing as t
n: int
assert_type(n, int)
assert_type(n, str)
#> assert-type: The type is int, not str
reveal_type(t.cast("list[str]", n))
#> list[str]
reveal_type()
#> call: reveal_type takes one value
n.nope  # type: ignore
`>
>().toEqualTypeOf<'agrees'>()

// An instance of a metaclass is a class.
expectTypeOf<
  Transcript<`
class Meta(type):
    def enrol(cls, known: list[type]) -> None:
        known.append(cls)
        known.append(known)
        #> argument: value must be type[Unknown], not list[type[Unknown]]
`>
>().toEqualTypeOf<'agrees'>()
