// Whole shapes: broadcasting, edits and indexing.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

// The ellipses of a signature broadcast together. Without one in a parameter, that of the result is any run.
expectTypeOf<
  Transcript<`
class Arr[*Axes]:
    def __mul__(self: "Arr[...]", other: "Arr[...]") -> "Arr[...]": ...
N = DimensionVar("N")
K = DimensionVar("K")

def blend(*layers: Arr[...]) -> Arr[...]: ...

def outer(column: Arr[N, 1], row: Arr[K]) -> Arr[N, K]:
    return column * row

def scaled(x: Arr[..., N], weights: Arr[N]) -> Arr[..., N]:
    assert_type(x * weights, Arr[..., N])
    return weights
    #> return: "scaled" cannot return this value: Arr[N] is not assignable to Arr[..., N]

def erased(x: Arr[N, K]) -> Arr[...]:
    return x

def use(a: Arr[5, 1, 2], b: Arr[3, 1], c: Arr[:], d: Arr[4]):
    assert_type(blend(a, b, c), Arr[5, 3, 2])
    blend(a, b, d)
    #> argument: the axes of ... are [5, 3, 2] but also [4] in argument 3, and these do not broadcast
`>
>().toEqualTypeOf<'agrees'>()

// Edits, also one after another and on a rigid shape.
expectTypeOf<
  Transcript<`
class Arr[*Axes]: ...
S = ShapeVar("S")
D = TypeVar("D", bound=int)
N = DimensionVar("N")

def total(x: Arr[S], axis: D = 0) -> Arr[S.drop(D)]: ...
def to_front(x: Arr[S], axis: D) -> Arr[S.drop(D).insert(0).replace(0, 1)]: ...
def heap(parts: list[Arr[S]]) -> Arr[S.insert(-1)]: ...

def innermost(x: Arr[*S, N]) -> Arr[S]:
    return total(x, -1)

def forwarded(x: Arr[S], axis: D) -> Arr[S]:
    return total(x, axis)
    #> return: "forwarded" cannot return this value: Arr[S.drop(D)] is not assignable to Arr[*S]: S.drop(D) is not *S

def use(x: Arr[4, 6, 8], y: Arr[4, 6, 9], axis: int):
    assert_type(total(x), Arr[6, 8])
    assert_type(total(x, axis), Arr[:, :])
    assert_type(to_front(x, 1), Arr[1, 4, 8])
    total(x, -4)
    #> axis: axis -4 is out of range for [4, 6, 8]
    assert_type(heap([x, x]), Arr[4, 6, 8, :])
    heap([x, y])
    #> argument: *S is [4, 6, 8] but also [4, 6, 9] in parts
`>
>().toEqualTypeOf<'agrees'>()

// Indexing.
expectTypeOf<
  Transcript<`
class Arr[*Axes]: ...
class Swatch(Arr[:, 3]): ...
class Day: ...
N = DimensionVar("N")

def use[*Rest](x: Arr[4, 6, 8], days: Arr[Day, N], open: Arr[*Rest, N], swatch: Swatch, at: int):
    assert_type(x[at, 1:, ::3], Arr[5, 3])
    assert_type(x[None, ..., -1], Arr[1, 4, 6])
    assert_type(x[:at], Arr[:, 6, 8])
    reveal_type(days[:, 1:])
    #> Arr[Day, N - 1]
    reveal_type(open[0])
    #> Arr[*Rest[1:], N]
    reveal_type(open[:, ..., 0])
    #> Arr[*Rest]
    assert_type(swatch[0], Arr[3])
    x[4]
    #> index: Cannot index [4, 6, 8]: index 4 is out of range for size 4
    x[0, 0, 0, 0]
    #> index: Cannot index [4, 6, 8]: the shape has too few axes
    x[..., 0, ...]
    #> index: An index may have only one ellipsis
    x["a"]
    #> index: Literal['a'] is no index
    assert_type(x[[0, 1]], Arr[2, 6, 8])
`>
>().toEqualTypeOf<'agrees'>()

// Within a body, each parameter's ellipsis is a run of its own.
expectTypeOf<
  Transcript<`
def both(a: Tensor[...], b: Tensor[...]) -> Tensor[...]:
    return b * a

def one(a: Tensor[...], b: Tensor[...]) -> Tensor[...]:
    return a
    #> return: "one" cannot return this value: Tensor[...a] is not assignable to Tensor[...a|b]: ...a is not ...a|b

def inferred(a: Tensor[...], b: Tensor[...]):
    return a, a * b

def use(x: Tensor[3, 1], y: Tensor[2]):
    assert_type(inferred(x, y), tuple[Tensor[...], Tensor[3, 2]])
`>
>().toEqualTypeOf<'agrees'>()
