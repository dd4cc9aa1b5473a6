// Arithmetic and edits in signatures, on literal, unknown and rigid sizes.

import { expectTypeOf } from 'expect-type'
import type { Define, Dim, Fn, Rejected, Tensor } from '../../index.js'

declare function why<Message extends string>(result: Rejected<string, Message>): Message
declare function tensor<const Shape extends number[]>(...shape: Shape): Tensor<Shape>
declare const def: Define
declare const some: number, either: 12 | 16, wide: Dim<'12*E'>

declare const split: Fn<'(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, H, T, D]'>
declare const merge: Fn<'(x: Tensor[*B, H, T, D]) -> Tensor[*B, T, H*D]'>
expectTypeOf(split(tensor(10, 768), 12).shape).toEqualTypeOf<[12, 10, 64]>()
expectTypeOf(split(tensor(10, wide), 4).shape).toEqualTypeOf<[4, 10, Dim<'3*E'>]>()
expectTypeOf(split(tensor(10, 768), some).shape).toEqualTypeOf<[number, 10, number]>()
expectTypeOf(split(tensor(10, 768), either).shape).toEqualTypeOf<[12, 10, 64] | [16, 10, 48]>()
def('(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, T, H*D]', (x, h) => merge(split(x, h)))

// Of two parameters with the same arithmetic, the one that breaks it is blamed.
declare const halves: Fn<'(x: Tensor[2*N], y: Tensor[2*N], n: N) -> None'>
// @ts-expect-error
const first = why(halves(tensor(5), tensor(4), 2))
expectTypeOf(first).toEqualTypeOf<'2*N cannot be 5 in x [5] when N is 2'>()

// An edit that falls within a rigid run equals only the same edit.
declare const sum: Fn<'(x: Tensor[*S], axis: D) -> Tensor[S.drop(D)]'>
const total = def('(x: Tensor[*S], axis: D) -> Tensor[S.drop(D)]', (x, axis) => sum(x, axis))
expectTypeOf(total(tensor(2, 3), 0).shape).toEqualTypeOf<[3]>()
def('(x: Tensor[*B, D]) -> Tensor[*B]', (x) => sum(x, -1))
