// `Squeeze` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, Squeeze } from '../../index.js'
import type { B, S } from './sizes.js'

expectTypeOf<Squeeze<[1, B, 1]>>().toEqualTypeOf<[B]>()
expectTypeOf<Squeeze<[1, 2, 1], []>>().toEqualTypeOf<[1, 2, 1]>()
expectTypeOf<Squeeze<[], 0>>().toEqualTypeOf<[]>()
expectTypeOf<Squeeze<[B, 1], 0>>().toEqualTypeOf<
  Fail<'shape', 'cannot squeeze axis 0 of [B, 1]: its size is B, not 1'>
>()
expectTypeOf<Squeeze<[number, 2], 0>>().toEqualTypeOf<[2]>()
expectTypeOf<Squeeze<[2, number, 3]>>().toEqualTypeOf<[2, ...number[], 3]>()
expectTypeOf<Squeeze<[1 | 2, 3]>>().toEqualTypeOf<[...number[], 3]>()
expectTypeOf<Squeeze<[S, 1], -1>>().toEqualTypeOf<[S]>()
expectTypeOf<Squeeze<[S, 1]>>().toEqualTypeOf<
  Fail<'shape', 'cannot squeeze [*S, 1] without an axis: the answer depends on the axes of *S'>
>()
