// Size variables, arithmetic and ranks.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// Arithmetic is computed in a result, and solved or checked in a parameter.
expectTypeOf<
  Transcript<`
class Arr[*Axes]: ...
N = DimensionVar("N")
K = DimensionVar("K")

def slide(signal: Arr[N], window: Arr[K]) -> Arr[N - K + 1]: ...
def fold(signal: Arr[N * K], rows: N) -> Arr[N, K]: ...
def apply(f: Callable[[Arr[N]], Arr[K]], signal: Arr[N]) -> Arr[K]: ...
def pad(signal: Arr[N]) -> Arr[N + 2]: ...

def use(long: Arr[12], short: Arr[5], some: Arr[:], named: Arr["Time"]):
    assert_type(slide(long, short), Arr[8])
    assert_type(slide(some, short), Arr[:])
    reveal_type(slide(named, short))
    #> Arr["Time - 4"]
    slide(short, long)
    #> shape: the result would be Arr[-6], and a size cannot be negative
    assert_type(fold(long, 3), Arr[3, 4])
    fold(long, 5)
    #> argument: N*K cannot be 12 in signal [12] when N is 5
    assert_type(apply(pad, short), Arr[7])

negative: Arr[2 - 3]
#> shape: A size cannot be negative, and "2 - 3" is -1
`>
>().toEqualTypeOf<'agrees'>()

// In a body a size is a value, and keeps its meaning in arithmetic.
expectTypeOf<
  Transcript<`
def blank[R, C](rows: R, columns: C) -> Tensor[R, C]: ...

def flat[R, C](x: Tensor[R, C]) -> Tensor[1, R * C]:
    rows, columns = x.shape
    reveal_type([rows + 1])
    #> list[int]
    range(rows)
    return blank(1, columns * rows)

def grown[R, C](x: Tensor[R, C]) -> Tensor[R + 1, C]:
    return blank(x.shape[0] + 2, x.shape[1])
    #> return: "grown" cannot return this value: Tensor[R + 2, C] is not assignable to Tensor[R + 1, C]: R + 2 is not R + 1
`>
>().toEqualTypeOf<'agrees'>()

// A class keeps the sizes that it is built with.
expectTypeOf<
  Transcript<`
class Dense[In: int, Out: int]:
    def __init__(self, inputs: In, outputs: Out) -> None: ...
    def __call__(self, x: Tensor[..., In]) -> Tensor[..., Out]: ...

class Tally[T: int]:
    def __init__(self, start: T) -> None: ...

def use(x: Tensor[8, 3], given: Dense[3, 6], width: int):
    assert_type(Dense(3, 5)(x), Tensor[8, 5])
    assert_type(given(x), Tensor[8, 6])
    assert_type(Dense(3, width)(x), Tensor[8, :])
    Dense(4, 5)(x)
    #> argument: x must be Tensor[..., 4], not Tensor[8, 3]: 3 is not 4
    reveal_type(Tally(1))
    #> Tally[int]
`>
>().toEqualTypeOf<'agrees'>()

// Constraints, and aliases that keep their dimensions.
expectTypeOf<
  Transcript<`
Beat = DimensionVar("Beat", nonzero=True)
Hand = DimensionVar("Hand", size=2)
Note = DimensionVar("Note", fixed_size=False)
Score = NDArray[Beat, Hand, Note]
Chords = NDArray[..., Hand, Note]

def duet(a: Score, b: Score) -> Score: ...

def use(a: NDArray[4, 2, 3], b: NDArray[4, 2, 5], silent: NDArray[0, 2, 3], trio: NDArray[4, 3, 3]):
    assert_type(duet(a, b), NDArray[4, 2, :])
    duet(silent, silent)
    #> argument: Beat must be a size other than 0, but is 0 in a [0, 2, 3]
    duet(a, trio)
    #> argument: b must be NDArray[Beat, 2, :], not NDArray[4, 3, 3]: 3 is not 2

reveal_type(Score.axis(Note))
#> Literal[2]
reveal_type(Chords.axis(Hand))
#> Literal[-2]
Chords.axis(Beat)
#> shape: "Chords" has no axis "Beat" at a known place
`>
>().toEqualTypeOf<'agrees'>()

// Ranks.
expectTypeOf<
  Transcript<`
def lower[D: int](x: NDArray[Ndim[D + 1]]) -> NDArray[Ndim[D]]: ...
def higher[D: int](x: NDArray[Ndim[D]]) -> NDArray[Ndim[D + 1]]: ...

def back[D: int](x: NDArray[Ndim[D]]) -> NDArray[Ndim[D]]:
    return lower(higher(x))

def use(sheet: NDArray[2, 5], point: NDArray[()]):
    reveal_type(lower(sheet))
    #> NDArray[:]
    lower(point)
    #> argument: D + 1 cannot be 0 in x []
`>
>().toEqualTypeOf<'agrees'>()

// A size that a body computes reaches the callers of a function that declares no result.
expectTypeOf<
  Transcript<`
def half[N](x: Tensor[2 * N]) -> Tensor[N]: ...

def inferred[N](x: Tensor[4 * N + 2], y: Tensor[N]):
    return half(x), y[1::2]

def use(x: Tensor[22], y: Tensor[5]):
    assert_type(inferred(x, y), tuple[Tensor[11], Tensor[2]])
`>
>().toEqualTypeOf<'agrees'>()
