// Calls of an `Fn` on tensors.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fn, Tensor } from '../../index.js'
import { matmul, numbers, of, t, zeros } from './fixture.js'

declare const x: Tensor<[8, 2, 3]>
declare const w: Tensor<[3, 4]>

// A wrong call is an error on the guilty argument.
expectTypeOf(matmul(x, w)).toEqualTypeOf<Tensor<[8, 2, 4]>>()
// @ts-expect-error at `x`: J is 4 in a [3, 4] but 2 in b [8, 2, 3]
matmul(w, x)
// @ts-expect-error at `matmul(x)`: Expected 2 arguments, but got 1
matmul(x)
// @ts-expect-error at `matmul()`: Expected 2 arguments, but got 0
matmul()
// @ts-expect-error at `w`: Expected 2 arguments, but got 3
matmul(x, w, w)
// @ts-expect-error at `3`: b must be Tensor[..., J, K], not number
matmul(x, 3)
// @ts-expect-error at `'a'`: a must be Tensor[..., I, J], not string
matmul('a', w)
// @ts-expect-error at `null`: b must be Tensor[..., J, K], not null
matmul(x, null)
// @ts-expect-error at `undefined`: b must be Tensor[..., J, K], not undefined
matmul(x, undefined)
// @ts-expect-error at `{}`: b must be Tensor[..., J, K], not {}
matmul(x, {})
// @ts-expect-error at `of<unknown>()`: b must be Tensor[..., J, K], not unknown
matmul(x, of<unknown>())
// @ts-expect-error at `[3, 4]`: b must be Tensor[..., J, K], not number[]
matmul(x, [3, 4])
// @ts-expect-error at `t(3)`: a must be Tensor[..., I, J], not Tensor[3]: it has 1 axis, not 2 or more
matmul(t(3), w)
// @ts-expect-error at `t(4, 3, 2)`: the axes of ... are [5] in a [5, 2, 3] but [4] in b [4, 3, 2], and these do not broadcast
matmul(t(5, 2, 3), t(4, 3, 2))
expectTypeOf(matmul(t(5, 1, 2, 3), t(4, 3, 2))).toEqualTypeOf<Tensor<[5, 4, 2, 2]>>()
// @ts-expect-error at `x`: J is 4 in a [3, 4] but 2 in b [8, 2, 3]
matmul(matmul(w, x), w)

// What is unknown fits.
expectTypeOf(matmul(x, of<any>())).toEqualTypeOf<Tensor<[...number[], 8, 2, number]>>()
expectTypeOf(matmul(of<any>(), w)).toEqualTypeOf<Tensor<[...number[], number, 4]>>()
expectTypeOf(matmul(of<any>(), of<any>())).toEqualTypeOf<Tensor<[...number[], number, number]>>()
expectTypeOf(matmul(x, of<never>())).toEqualTypeOf<Tensor<[8, 2, number]>>()
expectTypeOf(matmul(x, of<Tensor>())).toEqualTypeOf<Tensor<[...number[], 8, 2, number]>>()
expectTypeOf(matmul(of<Tensor>(), w)).toEqualTypeOf<Tensor<[...number[], number, 4]>>()
expectTypeOf(matmul(of<Tensor<number[]>>(), of<Tensor<number[]>>())).toEqualTypeOf<
  Tensor<[...number[], number, number]>
>()
expectTypeOf(matmul(of<Tensor<[number, number]>>(), w)).toEqualTypeOf<Tensor<[number, 4]>>()
expectTypeOf(matmul(of<Tensor<[...number[], 3]>>(), w)).toEqualTypeOf<Tensor<[...number[], number, 4]>>()
// @ts-expect-error at `w`: J is 5 in a [..., 5] but 3 in b [3, 4]
matmul(of<Tensor<[...number[], 5]>>(), w)

// Any value with a shape is a tensor.
expectTypeOf(matmul(of<Tensor<readonly [2, 3]>>(), w)).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(matmul({ shape: [2, 3] }, { shape: [3, 4] })).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(matmul({ shape: [2, 3], data: 1 } as const, w)).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(matmul(of<Tensor<[2, 3], 'float32'>>(), w)).toEqualTypeOf<Tensor<[2, 4]>>()

// A union must fit in every member.
expectTypeOf(matmul(of<Tensor<[2, 3]> | Tensor<[5, 3]>>(), w)).toEqualTypeOf<Tensor<[2, 4]> | Tensor<[5, 4]>>()
// @ts-expect-error at `w`: J is 4 in a [5, 4] but 3 in b [3, 4]
matmul(of<Tensor<[2, 3]> | Tensor<[5, 4]>>(), w)
expectTypeOf(matmul(of<Tensor<[2 | 5, 3]>>(), w)).toEqualTypeOf<Tensor<[2, 4]> | Tensor<[5, 4]>>()
// @ts-expect-error at `w`: J is 4 in a [2, 4] but 3 in b [3, 4]
matmul(of<Tensor<[2, 3 | 4]>>(), w)
expectTypeOf(matmul(of<Tensor<[2, 3] | [7, 2, 3]>>(), w)).toEqualTypeOf<Tensor<[2, 4]> | Tensor<[7, 2, 4]>>()
// @ts-expect-error at `of<Tensor<[2, 3]> | unde`: a must be Tensor[..., I, J], not undefined
matmul(of<Tensor<[2, 3]> | undefined>(), w)

// Named sizes.
expectTypeOf(matmul(of<Tensor<[Dim<'B'>, Dim<'D'>]>>(), of<Tensor<[Dim<'D'>, 4]>>())).toEqualTypeOf<
  Tensor<[Dim<'B'>, 4]>
>()
// @ts-expect-error at `of<Tensor<[Dim<'E'>, 4]>`: J is D in a [B, D] but E in b [E, 4]
matmul(of<Tensor<[Dim<'B'>, Dim<'D'>]>>(), of<Tensor<[Dim<'E'>, 4]>>())
// @ts-expect-error at `w`: J is D in a [B, D] but 3 in b [3, 4]
matmul(of<Tensor<[Dim<'B'>, Dim<'D'>]>>(), w)

// Spread arguments.
expectTypeOf(matmul(...of<[Tensor<[2, 3]>, Tensor<[3, 4]>]>())).toEqualTypeOf<Tensor<[2, 4]>>()
// @ts-expect-error at `...of<[Tensor<[2, 3]>, T`: J is 3 in a [2, 3] but 4 in b [4, 4]
matmul(...of<[Tensor<[2, 3]>, Tensor<[4, 4]>]>())
// @ts-expect-error at `...of<Tensor<[3, 3]>[]>(`: A spread argument must either have a tuple type or be passed to a rest parameter
matmul(...of<Tensor<[3, 3]>[]>())

// Data types.
declare const f32: Fn<'(x: Tensor[float32, *S]) -> Tensor[int32, *S]'>
expectTypeOf(f32(of<Tensor<[2], 'float32'>>())).toEqualTypeOf<Tensor<[2], 'int32'>>()
// @ts-expect-error at `of<Tensor<[2], 'int32'>>`: x must be Tensor[float32, *S], not Tensor[int32, 2]: int32 is not float32
f32(of<Tensor<[2], 'int32'>>())
expectTypeOf(f32(t(2))).toEqualTypeOf<Tensor<[2], 'int32'>>()
// @ts-expect-error at `of<Tensor<[2], 'int32' |`: x must be Tensor[float32, *S], not Tensor['float32' | 'int32', 2]: 'float32' | 'int32' is not float32
f32(of<Tensor<[2], 'int32' | 'float32'>>())
expectTypeOf(f32({ shape: [2], dtype: 'float32' })).toEqualTypeOf<Tensor<[2], 'int32'>>()
// @ts-expect-error at `{ shape: [2], dtype: 'bo`: x must be Tensor[float32, *S], not Tensor[bool, 2]: bool is not float32
f32({ shape: [2], dtype: 'bool' })

// Values as sizes.
declare const pair: Fn<'(n: N, value: T) -> tuple[Tensor[N], T]'>
expectTypeOf(pair(3, 7)).toEqualTypeOf<[Tensor<[3]>, number]>()
expectTypeOf(pair(3, 'a')).toEqualTypeOf<[Tensor<[3]>, string]>()
expectTypeOf(pair(3, true)).toEqualTypeOf<[Tensor<[3]>, boolean]>()
expectTypeOf(pair(3, [1, 2])).toEqualTypeOf<[Tensor<[3]>, number[]]>()
expectTypeOf(pair(3, { a: 1 })).toEqualTypeOf<[Tensor<[3]>, { a: number }]>()
// @ts-expect-error at `-3`: the result would be tuple[Tensor[-3], number], and a size cannot be negative
pair(-3, 1)
// @ts-expect-error at `2.5`: the result would be tuple[Tensor[2.5], number], and a size cannot be a fraction
pair(2.5, 1)
// @ts-expect-error at `'3'`: N must be a size, but is '3' in n
pair('3', 1)
expectTypeOf(pair(of<number>(), 1)).toEqualTypeOf<[Tensor<[number]>, number]>()
expectTypeOf(pair(of<2 | 3>(), 1)).toEqualTypeOf<[Tensor<[2]>, number] | [Tensor<[3]>, number]>()
expectTypeOf(pair(of<Dim<'B'>>(), of<Dim<'B'>>())).toEqualTypeOf<[Tensor<[Dim<'B'>]>, Dim<'B'>]>()
declare const stack: Fn<'(*xs: Tensor[*S]) -> Tensor[:, *S]'>
declare const stackl: Fn<'(xs: list[Tensor[*S]]) -> Tensor[:, *S]'>
declare const sh: Fn<'(shape: tuple[*S]) -> Tensor[*S]'>
// @ts-expect-error at `t(3)`: *S is [2] but also [3] in argument 3
stack(t(2), t(2), t(3), t(2))
expectTypeOf(stackl([t(2), t(2)])).toEqualTypeOf<Tensor<[number, 2]>>()
// @ts-expect-error at `[t(2), t(3)]`: but also
stackl([t(2), t(3)])
expectTypeOf(sh([2, 3])).toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf(sh(t(2, 3).shape)).toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf(sh(numbers)).toEqualTypeOf<Tensor<number[]>>()
// @ts-expect-error at `[2, 'a']`: *S must be sizes, but is [2, 'a'] in shape
sh([2, 'a'])
// @ts-expect-error at `[2, -1]`: the result would be Tensor[2, -1], and a size cannot be negative
sh([2, -1])
// @ts-expect-error at `'a'`: *S must be sizes, but is [2, 'a', 3] in *shape
zeros(2, 'a', 3)
// @ts-expect-error at `1.5`: the result would be Tensor[2, 1.5], and a size cannot be a fraction
zeros(2, 1.5)

// Arithmetic.
declare const heads: Fn<'(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, H, T, D]'>
expectTypeOf(heads(t(2, 10, 768), 12)).toEqualTypeOf<Tensor<[2, 12, 10, 64]>>()
// @ts-expect-error at `t(2, 10, 768)`: H*D cannot be 768 in x [2, 10, 768] when H is 7
heads(t(2, 10, 768), 7)
// @ts-expect-error at `t(2, 10, 768)`: H*D cannot be 768 in x [2, 10, 768] when H is 0
heads(t(2, 10, 768), 0)
expectTypeOf(heads(t(2, 10, 768), of<number>())).toEqualTypeOf<Tensor<[2, number, 10, number]>>()
export const mul = ((a: number, b: number) => a * b) as Fn<'(a: A, b: B) -> A*B'>
expectTypeOf(mul(3, 4)).toEqualTypeOf<12>()
expectTypeOf(mul(of<Dim<'B'>>(), of<Dim<'T'>>())).toEqualTypeOf<Dim<'B*T'>>()
expectTypeOf(mul(of<number>(), 3)).toEqualTypeOf<number>()
// @ts-expect-error at `'a'`: A must be a size, but is 'a' in a
mul('a', 3)
declare const shrink: Fn<'(x: Tensor[N], k: K) -> Tensor[N - K]'>
// @ts-expect-error at `5`: the result would be Tensor[-2], and a size cannot be negative
shrink(t(3), 5)
expectTypeOf(shrink(t(3), 3)).toEqualTypeOf<Tensor<[0]>>()

// Edits and several runs.
declare const swap: Fn<'(x: Tensor[*A, I, *B, J, *C], i: I, j: J) -> Tensor[*A, J, *B, I, *C]'>
expectTypeOf(swap(t(2, 3, 4, 5), 3, 5)).toEqualTypeOf<Tensor<[2, 5, 4, 3]>>()
// @ts-expect-error at `t(2, 3, 4, 5)`: x must be Tensor[*A, I, *B, J, *C], not Tensor[2, 3, 4, 5]: no split of it fits when I is 3 and J is 7
swap(t(2, 3, 4, 5), 3, 7)
declare const drop: Fn<'(x: Tensor[S], d: D) -> Tensor[S.drop(D)]'>
declare const ins: Fn<'(x: Tensor[S], d: D) -> Tensor[S.insert(D)]'>
declare const rep: Fn<'(x: Tensor[S], d: D, n: N) -> Tensor[S.replace(D, N)]'>
declare const nd: Fn<'(x: Tensor[Ndim[D]]) -> Tensor[Ndim[D + 1]]'>
expectTypeOf(drop(t(2, 3, 4), 1)).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(drop(t(2, 3, 4), -1)).toEqualTypeOf<Tensor<[2, 3]>>()
// @ts-expect-error at `3`: axis 3 is out of range for [2, 3, 4]
drop(t(2, 3, 4), 3)
expectTypeOf(drop(t(2, 3, 4), of<number>())).toEqualTypeOf<Tensor<[number, number]>>()
expectTypeOf(ins(t(2, 3), 1)).toEqualTypeOf<Tensor<[2, number, 3]>>()
expectTypeOf(rep(t(2, 3), 0, 7)).toEqualTypeOf<Tensor<[7, 3]>>()
expectTypeOf(nd(t(2, 3))).toEqualTypeOf<Tensor<[number, number, number]>>()

// One mistake is one error, whatever is done with the result.
// @ts-expect-error at `x`: J is 4 in a [3, 4] but 2 in b [8, 2, 3]
const spoilt = matmul(w, x)
expectTypeOf(matmul(spoilt, w).shape.length).toEqualTypeOf<number>()

// `any` within a shape is unknown, and an intersection is as exact as its exact member.
expectTypeOf(matmul(of<Tensor<[any, 3]>>(), w)).toEqualTypeOf<Tensor<[number, 4]>>()
expectTypeOf(matmul(of<Tensor<any>>(), w)).toEqualTypeOf<Tensor<[...number[], number, 4]>>()
expectTypeOf(matmul(of<Tensor & { shape: [2, 3] }>(), w)).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(sh(of<number[] & [2, 3]>())).toEqualTypeOf<Tensor<[2, 3]>>()
// @ts-expect-error at `w`: J is 5 in a [2, 5] but 3 in b [3, 4]
matmul(of<Tensor & { shape: [2, 5] }>(), w)
