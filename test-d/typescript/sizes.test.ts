// Each form of a shape in a signature, on literal and on rigid sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fn, Tensor } from '../../index.js'
import { add, def, of, t } from './fixture.js'

// Edits and ranks.
declare const drop: Fn<'(x: Tensor[S], d: D) -> Tensor[S.drop(D)]'>
declare const ins: Fn<'(x: Tensor[S], d: D) -> Tensor[S.insert(D)]'>
declare const nd: Fn<'(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D + 1]]'>
expectTypeOf(def('(x: Tensor[S], d: D) -> Tensor[S.drop(D)]', (x, d) => drop(x, d))(t(2, 3), 0)).toEqualTypeOf<
  Tensor<[3]>
>()
// @ts-expect-error at `x`: the result must be Tensor[*(*S).drop(D)], not Tensor[*S]: *S is not *(*S).drop(D)
def('(x: Tensor[S], d: D) -> Tensor[S.drop(D)]', (x, d) => x)
expectTypeOf(def('(x: Tensor[*B, N]) -> Tensor[*B]', (x) => drop(x, -1))(t(2, 3))).toEqualTypeOf<Tensor<[2]>>()
// @ts-expect-error at `drop(x, 0)`: the result must be Tensor[*B], not Tensor[*(*B, N).drop(0)]: *(*B, N).drop(0) is not *B
def('(x: Tensor[*B, N]) -> Tensor[*B]', (x) => drop(x, 0))
// @ts-expect-error at `drop(x, -2)`: the result must be Tensor[*B, N], not Tensor[*B, M]: M is not N
def('(x: Tensor[*B, N, M]) -> Tensor[*B, N]', (x) => drop(x, -2))
expectTypeOf(def('(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D + 1]]', (x) => nd(x))(t(2))).toEqualTypeOf<
  Tensor<[number, number]>
>()

// A rigid rank.
declare const lower: Fn<'(x: Tensor[Ndim[D + 1]]) -> Tensor[Ndim[D]]'>
declare const pair: Fn<'(x: Tensor[Ndim[D]], y: Tensor[Ndim[D]]) -> Tensor[Ndim[D]]'>
def('(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D]]', (x) => pair(x, lower(nd(x))))
def('(x: Tensor[Ndim[D + 1]]) -> Tensor[Ndim[D]]', (x) => drop(x, -1))
def('(x: Tensor[Ndim[D + 1]]) -> Tensor[Ndim[D]]', (x) => ({ ...x, shape: x.shape.slice(1) }))
// @ts-expect-error at `x`: the result must be Tensor[Ndim[D + 1]], not Tensor[Ndim[D]]: Ndim[D] is not Ndim[D + 1]
def('(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D + 1]]', (x) => x)
// @ts-expect-error at `nd(x)`: D is D in x [Ndim[D]] but D + 1 in y [Ndim[D + 1]]
def('(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D]]', (x) => pair(x, nd(x)))

// Arithmetic on rigid sizes.
declare const cat: Fn<'(a: Tensor[N, *R], b: Tensor[M, *R]) -> Tensor[N + M, *R]'>
declare const half: Fn<'(a: Tensor[2*N]) -> Tensor[N]'>
declare const flat: Fn<'(a: Tensor[A, B]) -> Tensor[A*B]'>
declare const fl: Fn<'(a: Tensor[N]) -> Tensor[N // 2]'>
declare const pad: Fn<'(a: Tensor[N + 2]) -> Tensor[N]'>
declare const conv: Fn<'(x: Tensor[B, H, W, C], k: Tensor[KH, KW, C, O], *, stride: S = 1) -> Tensor[B, (H - KH) // S + 1, (W - KW) // S + 1, O]'>
expectTypeOf(def('(x: Tensor[N]) -> Tensor[N]', (x) => half(cat(x, x)))(t(3))).toEqualTypeOf<Tensor<[3]>>()
// @ts-expect-error at `x`: 2*N cannot be N in a [N]
def('(x: Tensor[N]) -> Tensor[N // 2]', (x) => half(x))
// @ts-expect-error at `cat(fl(x), fl(x))`: the result must be Tensor[N], not Tensor[2*(N // 2)]: 2*(N // 2) is not N
def('(x: Tensor[N]) -> Tensor[N]', (x) => cat(fl(x), fl(x)))
expectTypeOf(def('(x: Tensor[N], y: Tensor[M]) -> Tensor[M + N]', (x, y) => cat(x, y))(t(1), t(2))).toEqualTypeOf<
  Tensor<[3]>
>()
expectTypeOf(def('(x: Tensor[N]) -> Tensor[N - 2]', (x) => pad(x))(t(5))).toEqualTypeOf<Tensor<[3]>>()
// @ts-expect-error at `t(5)`: 2*N cannot be 5 in x [5]
def('(x: Tensor[2*N]) -> Tensor[N]', (x) => half(x))(t(5))

// Arithmetic is solved for its one unknown.
// @ts-expect-error at `t(7)`: 2*N cannot be 7 in a [7]
half(t(7))
expectTypeOf(half(t(0))).toEqualTypeOf<Tensor<[0]>>()
// @ts-expect-error at `t(1)`: N + 2 cannot be 1 in a [1]
pad(t(1))
expectTypeOf(half(of<Tensor<[Dim<'2*B + 4'>]>>())).toEqualTypeOf<Tensor<[Dim<'B + 2'>]>>()
// @ts-expect-error at `of<Tensor<[Dim<'B'>]>>()`: 2*N cannot be B in a [B]
half(of<Tensor<[Dim<'B'>]>>())
expectTypeOf(half(of<Tensor<[number]>>())).toEqualTypeOf<Tensor<[number]>>()
expectTypeOf(flat(t(50257, 768))).toEqualTypeOf<Tensor<[38597376]>>()
// @ts-expect-error at `t(4294967296, 4294967296`: 4294967296 * 4294967296 is too large: sizes must stay below 2^53
flat(t(4294967296, 4294967296))
// @ts-expect-error at `t(768)`: H*D cannot be 768 in x [768] when H is 7
of<Fn<'(h: H, x: Tensor[H*D]) -> Tensor[H, D]'>>()(7, t(768))
expectTypeOf(of<Fn<'(x: Tensor[H*D], y: Tensor[D]) -> Tensor[H]'>>()(t(768), t(64))).toEqualTypeOf<Tensor<[12]>>()
expectTypeOf(of<Fn<'(x: Tensor[H*D]) -> Tensor[H]'>>()(t(768))).toEqualTypeOf<Tensor<[number]>>()
expectTypeOf(of<Fn<'(x: Tensor[N*N]) -> Tensor[N]'>>()(t(49))).toEqualTypeOf<Tensor<[7]>>()
// @ts-expect-error at `t(3, 5)`: N + 1 cannot be 5 in x [3, 5] when N is 3
of<Fn<'(x: Tensor[N, N + 1]) -> Tensor[N]'>>()(t(3, 5))
expectTypeOf(of<Fn<'(x: Tensor[N // 2], n: N) -> Tensor[N]'>>()(t(3), 7)).toEqualTypeOf<Tensor<[7]>>()

// A default binds its variable, and one that may be overridden is unknown.
expectTypeOf(conv(t(8, 28, 28, 1), t(3, 3, 1, 32))).toEqualTypeOf<Tensor<[8, 26, 26, 32]>>()
expectTypeOf(conv(t(8, 28, 28, 1), t(3, 3, 1, 32), { stride: 2 })).toEqualTypeOf<Tensor<[8, 13, 13, 32]>>()
expectTypeOf(conv(t(8, 28, 28, 1), t(3, 3, 1, 32), { stride: undefined })).toEqualTypeOf<Tensor<[8, 26, 26, 32]>>()
expectTypeOf(conv(t(8, 28, 28, 1), t(3, 3, 1, 32), undefined)).toEqualTypeOf<Tensor<[8, 26, 26, 32]>>()
expectTypeOf(conv(t(8, 28, 28, 1), t(3, 3, 1, 32), of<{ stride?: 2 }>())).toEqualTypeOf<
  Tensor<[8, number, number, 32]>
>()
// @ts-expect-error at `{ stride: 0 }`: 25 // 0 divides by zero
conv(t(8, 28, 28, 1), t(3, 3, 1, 32), { stride: 0 })
// @ts-expect-error at `t(5, 3, 1, 32)`: the result would be Tensor[8, -2, 26, 32], and a size cannot be negative
conv(t(8, 2, 28, 1), t(5, 3, 1, 32))
expectTypeOf(of<Fn<'(n: N = 3) -> Tensor[N]'>>()(undefined)).toEqualTypeOf<Tensor<[3]>>()
expectTypeOf(of<Fn<'(n: N = 3) -> Tensor[N]'>>()(of<5 | undefined>())).toEqualTypeOf<Tensor<[3]> | Tensor<[5]>>()

// Named axes, ranks and runs.
// @ts-expect-error at `t(3, 5)`: x must be Tensor[Batch, N], not Tensor[3, 5]: 3 is not Batch
of<Fn<'(x: Tensor["Batch", N]) -> Tensor[N]'>>()(t(3, 5))
expectTypeOf(of<Fn<'(x: Tensor["Batch", N]) -> Tensor[N, "Batch"]'>>()(of<Tensor<[Dim<'Batch'>, 5]>>())).toEqualTypeOf<
  Tensor<[5, Dim<'Batch'>]>
>()
// @ts-expect-error at `t(1)`: x must be Tensor[()], not Tensor[1]: it has 1 axis, not 0
of<Fn<'(x: Tensor[()]) -> Tensor[()]'>>()(t(1))
// @ts-expect-error at `t(1)`: x must be Tensor[:, :], not Tensor[1]: it has 1 axis, not 2
of<Fn<'(x: Tensor[:, :]) -> Tensor[:]'>>()(t(1))
expectTypeOf(of<Fn<'(x: Tensor[Ndim[2]]) -> Tensor'>>()(t(1, 2))).toEqualTypeOf<Tensor<number[]>>()
// @ts-expect-error at `t(1)`: x must be Tensor[:, :], not Tensor[1]: it has 1 axis, not 2
of<Fn<'(x: Tensor[Ndim[2]]) -> Tensor'>>()(t(1))
// @ts-expect-error at `3`: x must be Tensor[...], not number
of<Fn<'(x: Tensor) -> Tensor[3]'>>()(3)
expectTypeOf(
  of<Fn<'(x: Tensor[*S], y: Tensor[*S]) -> Tensor[*S]'>>()(of<Tensor<[number, 3]>>(), of<Tensor<[2, number]>>()),
).toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf(of<Fn<'(x: Tensor[*S], y: Tensor[*S]) -> Tensor[*S]'>>()(of<Tensor>(), t(2, 3))).toEqualTypeOf<
  Tensor<[2, 3]>
>()
// @ts-expect-error at `t(2, 3)`: *S is [2, 4] in x but [2, 3] in y
of<Fn<'(x: Tensor[*S], y: Tensor[*S]) -> Tensor[*S]'>>()(t(2, 4), t(2, 3))
expectTypeOf(of<Fn<'(x: Tensor[*S]) -> Tensor[*S]'>>()(of<Tensor>())).toEqualTypeOf<Tensor<number[]>>()
expectTypeOf(of<Fn<'(x: Tensor[*S]) -> tuple[*S]'>>()(t(2, 3))).toEqualTypeOf<[2, 3]>()
expectTypeOf(add(of<Tensor<[number]>>(), t(5))).toEqualTypeOf<Tensor<[5]>>()
expectTypeOf(add(of<Tensor<[number]>>(), t(1))).toEqualTypeOf<Tensor<[number]>>()
expectTypeOf(add(t(), t(0, 3))).toEqualTypeOf<Tensor<[0, 3]>>()
expectTypeOf(add(of<Tensor<[Dim<'B'>, 1]>>(), of<Tensor<[Dim<'T'>]>>())).toEqualTypeOf<Tensor<[Dim<'B'>, Dim<'T'>]>>()
expectTypeOf(add(of<Tensor<[1 | 5]>>(), t(5))).toEqualTypeOf<Tensor<[5]>>()

// A variable as the data type.
of<Fn<'(a: Tensor[T, Shape[N]], b: Tensor[T, Shape[N]]) -> Tensor[T, Shape[N, N]]'>>()(
  of<Tensor<[2], 'int32'>>(),
  // @ts-expect-error at `of<Tensor<[2], 'float32'`: T is int32 in a [2] but float32 in b [2]
  of<Tensor<[2], 'float32'>>(),
)
expectTypeOf(of<Fn<'(a: Tensor[T, Shape[N]]) -> Tensor[T, Shape[N, N]]'>>()(of<Tensor<[2], 'int32'>>())).toEqualTypeOf<
  Tensor<[2, 2], 'int32'>
>()
expectTypeOf(of<Fn<'(a: Tensor[T, Shape[N]]) -> Tensor[T, Shape[N, N]]'>>()(t(2))).toEqualTypeOf<Tensor<[2, 2]>>()
