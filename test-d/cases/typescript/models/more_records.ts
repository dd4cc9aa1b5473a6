// Records at any depth, in lists and in bodies; tensors with `dims`; promises and generators.
import type { Define, Fail, Fn, Tensor, Type } from 'starshape'
import { is, shape } from '../expect.js'

declare const def: Define
declare const w: Tensor<[3, 4]>, four: Tensor<[4]>, five: Tensor<[5]>, x: Tensor<[2, 3]>

is<{ a: number; 'b.c'?: string | undefined }>()({} as Type<'{a: int, "b.c": NotRequired[str]}'>)

declare const dense: Fn<'(p: {w: Tensor[I, O], b: NotRequired[Tensor[O]]}, x: Tensor[N, I]) -> Tensor[N, O]'>
shape<[2, 4]>()(dense({ w }, x))
shape<[2, 4]>()(dense({ w, b: undefined, more: 1 }, x))
shape<[2, 7]>()(dense({ w: { shape: [3, 7] } }, x))
dense({ w, b: five }, x) // E: O is 4 in p.w [3, 4] but 5 in p.b
dense({ w: four }, x) // E: p.w must be Tensor[I, O], not Tensor[4]
dense({ w: x }, x) // E: I is 2 in p.w [2, 3] but 3 in x
dense({ b: four }, x) // E: has no property w
dense(3, x) // E: p must be {w: Tensor[I, O], b: NotRequired[Tensor[O]]}
declare const partly: { w?: Tensor<[3, 4]> }, open: Record<string, Tensor<[3, 4]>>, anything: any
dense(partly, x) // E: property w may be missing
declare const weight: Fn<'(p: {w: Tensor[I, O]}) -> Tensor[O]'>
shape<[4]>()(weight(open))
shape<[number]>()(weight(anything))
class Layer {
  private readonly secret = 1
  readonly w = w
  reveal = () => this.secret
}
shape<[4]>()(weight(new Layer()))

declare const plain: Fn<'(p: {a: int}) -> int'>
plain({ a: 1, more: 2 })
plain({ a: '1' }) // E: p.a must be int

declare const stack: Fn<'(m: {"layer.list": list[{w: Tensor[D, D]}], head: {w: Tensor[D, V]}}) -> list[{v: V}]'>
declare const square: Tensor<[3, 3]>, larger: Tensor<[4, 4]>
is<{ v: 4 }[]>()(stack({ 'layer.list': [{ w: square }, { w: square }], head: { w } }))
stack({ 'layer.list': [{ w: larger }], head: { w } }) // E: layer.list [i].w m.head.w
stack({ 'layer.list': [{ w: square }, { w: larger }], head: { w } }) // E: [i].w

declare const heads: Fn<'(c: {width: H*K, heads: H}) -> Tensor[H, K]'>
shape<[4, 16]>()(heads({ width: 64, heads: 4 }))
heads({ width: 64, heads: 5 }) // E: H*K cannot be 64 in c.width when H is 5

declare const grid: Fn<'(x: Tensor[*S]) -> Tensor[*Rearrange["a (b c) -> a b c", S, {c: 2}]]'>
shape<[3, 2, 2]>()(grid(w))

const layer = def('(p: {w: Tensor[I, O], b: Tensor[O]}, x: Tensor[N, I]) -> {y: Tensor[N, O]}', (p, x) => ({
  y: dense(p, x),
}))
shape<[2, 4]>()(layer({ w, b: four }, x).y)
def('(p: {w: Tensor[I, O]}, x: Tensor[N, I]) -> {y: Tensor[N, I]}', (p, x) => ({ y: dense(p, x) })) // E: the result.y
def('(p: {w: Tensor[I, O]}) -> {y: Tensor[O], z: int}', (p) => ({ y: weight(p) })) // E: no property z
def('(p: {w: Tensor[I, O]}) -> None', (p) => void p.b) // E: b

declare const message: <Wrong extends Fail>() => Wrong['message']
message<Type<'{a: int, a: str}'>>() satisfies 0 // E: stands twice
message<Type<'{1: int}'>>() satisfies 0 // E: a name or a string
message<Type<'TypedDict[int]'>>() satisfies 0 // E: in braces

declare const ids: Fn<'(x: Tensor[int64, B, T]) -> Tensor[T]'>
shape<[3]>()(ids({ dims: [2, 3], type: 'int64' }))
shape<[3]>()(ids({ dims: [2, 3] }))
ids({ dims: [2, 3], type: 'int32' }) // E: int32 int64

declare const later: Fn<'(x: Promise[Tensor[N, D]]) -> Promise[Tensor[D]]'>
later(Promise.resolve(x)).then((y) => shape<[3]>()(y))
def('(x: Tensor[N, D]) -> Promise[Tensor[N, D]]', async (x) => x)
def('(x: Tensor[N, D]) -> Promise[Tensor[D, N]]', async (x) => x) // E: the result

const batches = def('(x: Tensor[N, D]) -> Generator[Tensor[N, D]]', function* (x) {
  yield x
})
for (const batch of batches(x)) shape<[2, 3]>()(batch)
declare const drain: Fn<'(g: Generator[Y, S, R]) -> tuple[Y, R]'>
declare const counting: Generator<number, string, undefined>
is<[number, string]>()(drain(counting))
const stream = def('(x: Tensor[N]) -> AsyncGenerator[Tensor[N], None]', async function* (x) {
  yield x
})
declare const first: Fn<'(g: AsyncGenerator[Tensor[N], None]) -> N'>
is<4>()(first(stream(four)))

// Without brackets these are still variables.
declare const same: Fn<'(a: Generator, b: TypedDict) -> tuple[Generator, TypedDict]'>
is<[number, string]>()(same(1, 'a'))
