// `ExpandDims` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { ExpandDims, Fail } from '../../index.js'
import type { D, S } from './sizes.js'

expectTypeOf<ExpandDims<[], 0>>().toEqualTypeOf<[1]>()
expectTypeOf<ExpandDims<[2, 3], [-1, 1]>>().toEqualTypeOf<[2, 1, 3, 1]>()
expectTypeOf<ExpandDims<[2, 3], 3>>().toEqualTypeOf<Fail<'axis', 'axis 3 is out of range for [2, 3] with 1 new axis'>>()
expectTypeOf<ExpandDims<[2], [0, -3]>>().toEqualTypeOf<Fail<'axis', 'axis -3 of [2] with 2 new axes is named twice'>>()
expectTypeOf<ExpandDims<[2, 3], number>>().toEqualTypeOf<[number, number, number]>()
expectTypeOf<ExpandDims<number[], 0>>().toEqualTypeOf<[1, ...number[]]>()
expectTypeOf<ExpandDims<[S, D], [0, -2]>>().toEqualTypeOf<[1, S, 1, D]>()
expectTypeOf<ExpandDims<[S, D], 1>>().toEqualTypeOf<
  Fail<'axis', 'axis 1 of [*S, D] with 1 new axis depends on the length of *S'>
>()
