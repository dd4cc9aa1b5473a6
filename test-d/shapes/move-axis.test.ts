// `MoveAxis` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, MoveAxis } from '../../index.js'
import type { D, S, T } from './sizes.js'

expectTypeOf<MoveAxis<[2, 3, 4], 0, -1>>().toEqualTypeOf<[3, 4, 2]>()
expectTypeOf<MoveAxis<[2, 3, 4, 5], [0, 3], [2, 0]>>().toEqualTypeOf<[5, 3, 2, 4]>()
expectTypeOf<MoveAxis<[2, 3], [0, 1], 0>>().toEqualTypeOf<
  Fail<'axis', 'cannot move the axes [0, 1] of [2, 3] to [0]: the lists differ in length'>
>()
expectTypeOf<MoveAxis<[2, 3], 0, 2>>().toEqualTypeOf<Fail<'axis', 'axis 2 is out of range for [2, 3]'>>()
expectTypeOf<MoveAxis<[2, 3], 0, number>>().toEqualTypeOf<[number, number]>()
expectTypeOf<MoveAxis<[S, T, D], -1, 0>>().toEqualTypeOf<[D, S, T]>()
expectTypeOf<MoveAxis<[S, T, D], -1, 1>>().toEqualTypeOf<
  Fail<'axis', 'axis 1 of [*S, T, D] depends on the length of *S'>
>()
