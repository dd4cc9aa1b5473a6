// `Reshape` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Reshape } from '../../index.js'
import type { B, D, R, S, T } from './sizes.js'

expectTypeOf<Reshape<[2, 3, 4], [4, -1]>>().toEqualTypeOf<[4, 6]>()
expectTypeOf<Reshape<[2, 3], -1>>().toEqualTypeOf<[6]>()
expectTypeOf<Reshape<[1, 1], []>>().toEqualTypeOf<[]>()
expectTypeOf<Reshape<[0, 3], [0, 5]>>().toEqualTypeOf<[0, 5]>()
expectTypeOf<Reshape<[0, 3], [0, -1]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [0, 3] to [0, -1]: beside a size of 0, the -1 could be anything'>
>()
expectTypeOf<Reshape<[2, 3], [-1, -1]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [2, 3] to [-1, -1]: only one size may be -1'>
>()
expectTypeOf<Reshape<[2, 3], [-1, 4]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [2, 3] to [-1, 4]: 6 elements do not divide by 4'>
>()
expectTypeOf<Reshape<[2, 3], [-2, 3]>>().toEqualTypeOf<Fail<'shape', 'a size cannot be negative, but one is -2'>>()

// Named sizes must divide whatever their values are.
expectTypeOf<Reshape<[B, T, 768], [-1, 12, 64]>>().toEqualTypeOf<[Dim<'B*T'>, 12, 64]>()
expectTypeOf<Reshape<[Dim<'B*T'>, D], [B, -1, D]>>().toEqualTypeOf<[B, T, D]>()
expectTypeOf<Reshape<[B, Dim<'T + 1'>, 4], [Dim<'T + 1'>, -1]>>().toEqualTypeOf<[Dim<'T + 1'>, Dim<'4*B'>]>()
expectTypeOf<Reshape<[B], [-1, 2]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [B] to [-1, 2]: B elements do not divide by 2'>
>()
expectTypeOf<Reshape<[B, T], [B, D]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [B, T] to [B, D]: B*T elements are not B*D'>
>()

// Unknown sizes and unions.
expectTypeOf<Reshape<[number, 6], [-1, 3]>>().toEqualTypeOf<[number, 3]>()
expectTypeOf<Reshape<number[], [2, 3]>>().toEqualTypeOf<[2, 3]>()
expectTypeOf<Reshape<[2, 6], [number, 3]>>().toEqualTypeOf<[4, 3]>()
expectTypeOf<Reshape<[2, 6], [number, -1]>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Reshape<[2, 6], number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<Reshape<[2 | 3, 4], [-1]>>().toEqualTypeOf<[8 | 12]>()
expectTypeOf<Reshape<[2 | 4], [2 | 4, -1]>>().toEqualTypeOf<[2 | 4, 1 | 2]>()

// A rigid run can be kept, or flattened and restored.
expectTypeOf<Reshape<[S, T, 768], [S, T, 12, -1]>>().toEqualTypeOf<[S, T, 12, 64]>()
expectTypeOf<Reshape<Reshape<[S, T, D], [-1, D]>, [S, T, D]>>().toEqualTypeOf<[S, T, D]>()
expectTypeOf<Reshape<[S, D], [R, D]>>().toEqualTypeOf<
  Fail<'shape', 'cannot reshape [*S, D] to [*R, D]: D*prod[*S] elements are not D*prod[*R]'>
>()

// The known sizes must divide the target's count, whatever the unknown ones are.
expectTypeOf<Reshape<[24, 24, number], [1, 24, 24, 3]>>().toEqualTypeOf<[1, 24, 24, 3]>()
expectTypeOf<
  Reshape<[24, 24, number], [25, 25, 3]>['message']
>().toEqualTypeOf<'cannot reshape [24, 24, :] to [25, 25, 3]: 1875 elements are no multiple of 576'>()
