// `Tile` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Tile } from '../../index.js'
import type { B, D, S } from './sizes.js'

expectTypeOf<Tile<[2, 3], 2>>().toEqualTypeOf<[2, 6]>()
expectTypeOf<Tile<[3], [B, 2]>>().toEqualTypeOf<[B, 6]>()
expectTypeOf<Tile<[2, 3], [number]>>().toEqualTypeOf<[2, number]>()
expectTypeOf<Tile<[2, 3], number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<Tile<[S, D], [2]>>().toEqualTypeOf<[S, Dim<'2*D'>]>()
expectTypeOf<Tile<[S, D], [2, 2]>>().toEqualTypeOf<
  Fail<'shape', 'cannot tile [*S, D] by [2, 2]: the answer depends on the length of *S'>
>()
expectTypeOf<Tile<[2], [-1]>>().toEqualTypeOf<Fail<'shape', 'cannot tile [2] by [-1]: a count cannot be negative'>>()
expectTypeOf<Tile<[0], [-1]>>().toEqualTypeOf<[0]>()
