// Subscriptable functions.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// A subscript gives the first parameter. Without one, that is an ordinary parameter.
expectTypeOf<
  Transcript<`
@subscriptable
def read[T, K](kind: type[T], key: K) -> tuple[T, K]: ...
reveal_type(read[list[int]])
#> (key: K) -> tuple[list[int], K]
reveal_type((read[int | None](""), read(int, "")))
#> tuple[tuple[int | None, str], tuple[int, str]]
read("")
#> call: the argument for key is missing
read[int, str]
#> subscript: The subscript [int, str] does not fit. kind must be type[T], not tuple[type[int], type[str]]
read[3]
#> invalid-annotation: "3" is not a type; a value needs Literal[...] around it
alias = read
reveal_type(alias[bytes](1))
#> tuple[bytes, int]
`>
>().toEqualTypeOf<'agrees'>()

// Variadic subscripts.
expectTypeOf<
  Transcript<`
@subscriptable
def row[*Ts](kinds: Map[type, *Ts], *items: *Ts) -> tuple[*Ts]: return items
reveal_type((row[()](), row[int](1), row[int, str]))
#> tuple[tuple[()], tuple[int], (int, str) -> tuple[int, str]]
def forward[T, *Us](first: T, *rest: *Us) -> tuple[T, *Us]: return row[T, *Us](first, *rest)
row[int, str](1, 2)
#> argument: argument 2 must be str, not Literal[2]
`>
>().toEqualTypeOf<'agrees'>()

// Methods, where the subscript says how `self` splits.
expectTypeOf<
  Transcript<`
class Grid[*Axes]:
    @subscriptablemethod
    def drop[*Front, A, *Back](self: "Grid[*Front, A, *Back]", axis: type[A]) -> "Grid[*Front, *Back]": ...
    @subscriptableclassmethod
    def load[T](cls, kind: type[T]) -> tuple[Self, T]: ...
    @staticmethod
    @subscriptable
    def zero[T](kind: type[T]) -> T: ...
grid = Grid[int, str, bytes]()
reveal_type((grid.drop[str](), Grid.drop[int](grid)))
#> tuple[Grid[int, bytes], Grid[str, bytes]]
reveal_type((Grid[int].load[str](), grid.zero[int]()))
#> tuple[tuple[Grid[int], str], int]
grid.drop[float]()
#> subscript: The subscript [float] does not fit. self must be Grid[*Front, float, *Back], not Grid[int, str, bytes]: no split of it fits
`>
>().toEqualTypeOf<'agrees'>()

// Overloads and bounds.
expectTypeOf<
  Transcript<`
@overload
@subscriptable
def make[A: int](kind: type[A]) -> A: ...
@overload
@subscriptable
def make[A, B](kind: tuple[type[A], type[B]]) -> dict[A, B]: ...
@subscriptable
def make(kind: Any) -> Any: ...
reveal_type((make[bool](), make[str, int]()))
#> tuple[bool, dict[str, int]]
make[str]
#> subscript: No overload takes the subscript [str]
@subscriptable
def empty() -> None: ...
#> subscript: "empty" is subscriptable, but has no parameter to take the subscript
def plain[T](kind: type[T]) -> T: ...
plain[int]
#> subscript: The function "(kind: type[T]) -> T" takes no subscript: it is not decorated with @subscriptable
wrapped = subscriptable(plain)
#> unsupported: subscriptable is modelled only as a decorator, so this is Any
`>
>().toEqualTypeOf<'agrees'>()

// Only the extended dialect has them.
expectTypeOf<
  Transcript<
    `
from mypyright_extensions import subscriptable
#> dialect: "subscriptable" is not part of the spec dialect
def plain[T](kind: type[T]) -> T: ...
plain[int]
#> subscript: The function "(kind: type[T]) -> T" takes no subscript
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
