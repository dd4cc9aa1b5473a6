// Each operation, nested, on named and rigid sizes, and a rule of the user's own.
import type { Define, Dim, Fail, Fn, Mul, Tensor, Type, TypeFn } from 'starshape'
import { is, shape } from '../expect.js'

declare const def: Define
declare const x: Tensor<[2, 3, 4]>, m: Tensor<[2, 3]>, row: Tensor<[1, 3]>, unranked: Tensor<number[]>
declare const named: Tensor<[Dim<'B'>, Dim<'T'>, 6]>

declare const add: Fn<'(a: Tensor[*A], b: Tensor[*B]) -> Tensor[*Broadcast[A, B]]'>
shape<[2, 3]>()(add(row, m))
add(x, m) // E: cannot broadcast [2, 3, 4] with [2, 3]

declare const sum: Fn<'(x: Tensor[*S], axis: A = None, keep: K = False) -> Tensor[*Reduce[S, A, K]]'>
shape<[]>()(sum(x))
shape<[3]>()(sum(x, [0, -1]))
shape<[2, 1, 4]>()(sum(x, 1, true))
shape<[number, number]>()(sum(x, 1 as number))
shape<number[]>()(sum(x, 1, true as boolean))
shape<number[]>()(sum(unranked, 1))
shape<[Dim<'B'>, 6]>()(sum(named, 1))
declare const maybe: 1 | undefined
shape<[2, 4] | []>()(sum(x, maybe))

declare const reshape: Fn<'(x: Tensor[*S], shape: T) -> Tensor[*Reshape[S, T]]'>
shape<[Dim<'B*T'>, 2, 3]>()(reshape(named, [-1, 2, 3]))
shape<[24]>()(reshape(x, -1))
reshape(x, 'flat') // E: a shape must be a tuple

declare const join: Fn<'(a: Tensor[*A], b: Tensor[*B], axis: D = 0) -> Tensor[*Concat[(A, B), D]]'>
shape<[3, 3]>()(join(m, row))
join(m, row, 1) // E: sizes 2 and 1 differ

declare const stack: Fn<'(xs: Xs, axis: D = 0) -> Tensor[*Stack[Xs, D]]'>
shape<[2, 3, 2]>()(stack([m, m], -1))

declare const einsum: Fn<'(pattern: P, *xs: *Xs) -> Tensor[*Einsum[P, *Xs]]'>
shape<[2, 1]>()(einsum('ij,kj->ik', m, row))

declare const slice: Fn<'(x: Tensor[*S], index: I) -> Tensor[*Slice[S, I]]'>
shape<[3, 2]>()(slice(x, '0, :, ::2'))

declare const rearrange: Fn<'(x: Tensor[*S], pattern: P, sizes: Z = None) -> Tensor[*Rearrange[P, S, Z]]'>
shape<[2, 3, 2, 2]>()(rearrange(x, 'a b (c d) -> a b c d', { c: 2 }))

declare const split: Fn<'(x: Tensor[*S], parts: N) -> tuple[*Map[Tensor, *Split[S, N, -1]]]'>
shape<[2, 3, 2]>()(split(x, 2)[1])
split(x, 3) // E: 3 equal parts

declare const nested: Fn<'(x: Tensor[*S]) -> Tensor[SizeAt[S, 0] + 1, *Squeeze[Transpose[ExpandDims[S, 0]]], Size[S[1:]]]'>
shape<[3, 4, 3, 2, 12]>()(nested(x))

declare const rest: Fn<'(x: Tensor[*S]) -> Tensor[*Tile[MoveAxis[SwapAxes[ReplaceAxis[S, 0, 5], 0, 1], 0, -1], (2, 1)]]'>
shape<[5, 8, 3]>()(rest(x))

declare const gram: Fn<'(x: Tensor[..., N]) -> Tensor[*MatMul[(..., N), (N, 7)]]'>
shape<[2, 3, 7]>()(gram(x))

declare const into: Fn<'(out: Tensor[*Transpose[S]], x: Tensor[*S]) -> Size[S]'>
is<6>()(into({ shape: [3, 2] }, m))
into(m, m) // E: out

// The failure is on the argument that went into the rule that fails.
declare const both: Fn<'(x: Tensor[*S], a: A, b: B) -> tuple[Tensor[*Reduce[S, A]], Tensor[*Reduce[S, B]]]'>
both(
  x,
  7, // E: axis 7
  0,
)

// Rigid sizes and runs.
declare const flip: Fn<'(x: Tensor[*S]) -> Tensor[*Transpose[S]]'>
declare const flatten: Fn<'(x: Tensor[B, *S]) -> Tensor[B, Size[S]]'>
def('(x: Tensor[N, C, H]) -> Tensor[N, C*H]', (x) => flatten(x))
def('(x: Tensor[N, *S]) -> Tensor[N, Size[S]]', (x) => flatten(x))
def('(x: Tensor[N, *S]) -> Tensor[N, *S]', (x) => flatten(x)) // E: the result
def('(x: Tensor[N, M]) -> Tensor[*Transpose[(N, M)]]', (x) => flip(x))
def('(x: Tensor[N, M]) -> Tensor[*Transpose[(N, M)]]', (x) => x) // E: the result
def('(x: Tensor[*S]) -> Tensor[*Transpose[S]]', (x) => flip(x))
def('(x: Tensor[*S]) -> Tensor[*S]', (x) => flip(x)) // E: Transpose[S]
def('(x: Tensor[*S, D]) -> Tensor[*S]', (x) => sum(x, -1))
def('(x: Tensor[*S], axis: A) -> Tensor[*Reduce[S, A, False]]', (x, axis) => sum(x, axis))
def('(x: Tensor[N], y: Tensor[M]) -> Tensor[N]', (x, y) => add(x, y)) // E: N and M differ
export const generic = <N extends number>(x: Tensor<[N, 3]>): Tensor<[3, N]> => flip(x)

// A rule of one's own.
interface Halved extends TypeFn {
  result: this['args'][0] extends [...infer Front, infer Last]
    ? Last extends 3
      ? Fail<'shape', 'three is odd'>
      : [...Front, 2]
    : number[]
}
interface Twice extends TypeFn {
  result: Mul<this['args'][0] & number, 2>
}
interface Boxed extends TypeFn {
  result: Record<'value', this['args'][0]>
}
type Own = { scope: { Halved: Halved; Twice: Twice; Boxed: Boxed } }
declare const halve: Fn<'(x: Tensor[N, *S]) -> Tensor[Twice[N] + 1, *Transpose[Halved[S]]]', Own>
shape<[5, 2, 3]>()(halve(x))
halve(m) // E: three is odd
declare const unstarred: Fn<'(x: Tensor[*S]) -> Tensor[Halved[S]]', Own>
unstarred(x) // E: must give a size here, but gives a shape
declare const box: Fn<'(x: T) -> Boxed[T]', Own>
is<{ value: string }>()(box('a'))

// Mistakes in the signature.
declare const message: <Wrong extends Fail>() => Wrong['message']
message<Type<'Tensor[Reshape[(2, 3), (6,)]]'>>() satisfies 0 // E: unpacked with a star
message<Type<'Tensor[*Size[(2, 3)]]'>>() satisfies 0 // E: cannot be unpacked
message<Type<'Tensor[*Reshape[(2, 3)]]'>>() satisfies 0 // E: takes 2 arguments, not 1
message<Type<'Tensor[*Reduce[(2,), 0, True, 1]]'>>() satisfies 0 // E: takes 1 to 3 arguments, not 4
message<Type<'Tensor[*Reshape[(2, 3), (5,)]]'>>() satisfies 0 // E: 6 elements are not 5
message<Fn<'(x: Tensor[*S]) -> Tensor[*Reduce[S, A]]'>>() satisfies 0 // E: No parameter binds A

// A run may have an operation's name.
declare const top: Fn<'(items: tuple[*Stack]) -> Stack[-1]'>
is<string>()(top([1, 'a']))
