// `SwapAxes` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, SwapAxes } from '../../index.js'
import type { B, D, S, T } from './sizes.js'

expectTypeOf<SwapAxes<[2, 3, 4], 0, -1>>().toEqualTypeOf<[4, 3, 2]>()
expectTypeOf<SwapAxes<[2, 3], 1, -1>>().toEqualTypeOf<[2, 3]>()
expectTypeOf<SwapAxes<[2, 3], 0, 2>>().toEqualTypeOf<Fail<'axis', 'axis 2 is out of range for [2, 3]'>>()
expectTypeOf<SwapAxes<[2, 3], 0 | 1, 1>>().toEqualTypeOf<[3, 2] | [2, 3]>()
expectTypeOf<SwapAxes<[2, 3], number, 1>>().toEqualTypeOf<[number, number]>()
expectTypeOf<SwapAxes<[B, S, T, D], 0, -1>>().toEqualTypeOf<[D, S, T, B]>()
expectTypeOf<SwapAxes<[S, D], -2, -1>>().toEqualTypeOf<Fail<'axis', 'axis -2 of [*S, D] depends on the length of *S'>>()
