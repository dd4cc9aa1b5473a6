// The defaults of type parameters, where a call or a bare name leaves them open.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// A TypeVarTuple that nothing binds takes its default, which may name an earlier parameter.
expectTypeOf<
  Transcript<
    `
class Grid[Cell = int, *Axes = *tuple[Cell, Cell]]:
    def __init__(self, axes: tuple[*Axes] | None = None) -> None: ...
    @classmethod
    def empty(cls) -> Self: ...
def row[*Ts = *tuple[str, bytes]](seed: tuple[*Ts] | None = None) -> tuple[*Ts]: ...
reveal_type((Grid(), Grid.empty(), Grid((1.5,)), row(), row((1.5,))))
#> tuple[Grid[int, int, int], Grid[int, int, int], Grid[int, float], tuple[str, bytes], tuple[float]]
wanted: Grid[str, bytes] = Grid()
reveal_type(Grid)
#> type[Grid[int, int, int]]
assert_type(Grid, type[Grid[int, int, int]])
assert_type(Grid, type[Grid])
assert_type(Grid, type[Grid[str]])
#> assert-type: The type is type[Grid[Unknown, *tuple[Unknown, ...]]], not type[Grid[str, str, str]]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// An old-style default may name an earlier variable too. It must be one of the constraints, or fit the bound.
expectTypeOf<
  Transcript<
    `
Cell = TypeVar("Cell", bound=int, default=int)
Axes = TypeVarTuple("Axes", default=Unpack[tuple[Cell, Cell]])
class Grid(Generic[Cell, *Axes]): ...
reveal_type((Grid(), Grid[bool]()))
#> tuple[Grid[int, int, int], Grid[bool, bool, bool]]
Wider = TypeVar("Wider", bound=float, default=Cell)
Other = TypeVar("Other", bound=str, default=Cell)
#> declaration: The default "Cell" of "Other" does not fit "str"
Text = TypeVar("Text", str, bytes, default=str)
More = TypeVar("More", str, bytes, int, default=Text)
Near = TypeVar("Near", int, str, default=bool)
#> declaration: The default "bool" of "Near" is not one of its constraints
class Late[T = int, *Ts]: ...
#> type-variable: "Ts" needs a default, since it follows a type parameter that has one
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
