// `Transpose` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, Transpose } from '../../index.js'
import type { B, S } from './sizes.js'

expectTypeOf<Transpose<[2, 3, B]>>().toEqualTypeOf<[B, 3, 2]>()
expectTypeOf<Transpose<[2, 3, B], readonly [-1, 0, 1]>>().toEqualTypeOf<[B, 2, 3]>()
expectTypeOf<Transpose<[2, 3], [0, -2]>>().toEqualTypeOf<Fail<'axis', 'axis -2 of [2, 3] is named twice'>>()
expectTypeOf<Transpose<[2, 3], [0]>>().toEqualTypeOf<
  Fail<'axis', 'cannot transpose [2, 3] by the axes [0]: the shape has too many axes'>
>()
expectTypeOf<Transpose<[2, 3], number[]>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Transpose<[...number[], 3]>>().toEqualTypeOf<[3, ...number[]]>()
expectTypeOf<Transpose<[...number[], 3], [2, 0, 1]>>().toEqualTypeOf<[3, number, number]>()
expectTypeOf<Transpose<[S, 3]>>().toEqualTypeOf<
  Fail<'axis', 'cannot reverse [*S, 3]: the answer depends on the length of *S'>
>()
