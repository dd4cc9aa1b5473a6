// `Reduce` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, Reduce } from '../../index.js'
import type { D, S, T } from './sizes.js'

expectTypeOf<Reduce<[2, 3]>>().toEqualTypeOf<[]>()
expectTypeOf<Reduce<[2, 3], undefined, true>>().toEqualTypeOf<[1, 1]>()
expectTypeOf<Reduce<[2, 3, 4], readonly [0, -1]>>().toEqualTypeOf<[3]>()
expectTypeOf<Reduce<[2, 3], []>>().toEqualTypeOf<[2, 3]>()
expectTypeOf<Reduce<[2, 3], 0, boolean>>().toEqualTypeOf<[3] | [1, 3]>()
expectTypeOf<Reduce<[2, 3], [1, -1]>>().toEqualTypeOf<Fail<'axis', 'axis -1 of [2, 3] is named twice'>>()
expectTypeOf<Reduce<[2, 3], 0.5>>().toEqualTypeOf<Fail<'axis', 'an axis must be a whole number, but one is 0.5'>>()

// NumPy lets a bare 0 or -1 pass at rank 0.
expectTypeOf<Reduce<[], -1>>().toEqualTypeOf<[]>()
expectTypeOf<Reduce<[], [0]>>().toEqualTypeOf<Fail<'axis', 'axis 0 is out of range for []'>>()

// Unknown axes and runs.
expectTypeOf<Reduce<[2, 3, 4], number>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Reduce<[2, 3, 4], number[], true>>().toEqualTypeOf<[number, number, number]>()
expectTypeOf<Reduce<[2, 3, 4], number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<Reduce<[...number[], 3], 0>>().toEqualTypeOf<number[]>()
expectTypeOf<Reduce<[S, T, D], -1, true>>().toEqualTypeOf<[S, T, 1]>()
expectTypeOf<Reduce<[S, D]>>().toEqualTypeOf<[]>()
expectTypeOf<Reduce<[S, D], 0>>().toEqualTypeOf<Fail<'axis', 'axis 0 of [*S, D] depends on the length of *S'>>()
