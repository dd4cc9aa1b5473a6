// `Concat` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Concat, Dim, Fail } from '../../index.js'
import type { B, R, S, T } from './sizes.js'

expectTypeOf<Concat<readonly [readonly [2, 3], readonly [4, 3]]>>().toEqualTypeOf<[6, 3]>()
expectTypeOf<Concat<[[B, T], [B, T], [B, 1]], -1>>().toEqualTypeOf<[B, Dim<'2*T + 1'>]>()
expectTypeOf<Concat<[]>>().toEqualTypeOf<Fail<'shape', 'cannot concatenate an empty list of shapes'>>()
expectTypeOf<Concat<[[2], [2, 3]]>>().toEqualTypeOf<
  Fail<'shape', 'cannot concatenate [2] and [2, 3] along axis 0: their ranks differ'>
>()
expectTypeOf<Concat<[[2, number], [4, 3]]>>().toEqualTypeOf<[6, 3]>()
expectTypeOf<Concat<[number[], [4, 3]]>>().toEqualTypeOf<[number, 3]>()
expectTypeOf<Concat<[2, 3][]>>().toEqualTypeOf<[number, 3]>()
expectTypeOf<Concat<[[2, 3], [2, 4]], number>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Concat<[[2, 3] | [4, 3], [1, 3]]>>().toEqualTypeOf<[3, 3] | [5, 3]>()
expectTypeOf<Concat<[[S, 3], [S, 4]], -1>>().toEqualTypeOf<[S, 7]>()
expectTypeOf<Concat<[[S, 3], [R, 4]], -1>>().toEqualTypeOf<
  Fail<'shape', 'cannot concatenate [*S, 3] and [*R, 4] along axis -1: their ranks may differ'>
>()
