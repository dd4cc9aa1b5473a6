// Edits of one axis.

import { expectTypeOf } from 'expect-type'
import type { Fail } from '../../index.js'
import type { DropAxis, InsertAxis, Rank, ReplaceAxis, SizeAt } from '../../types/shapes/operations/edit.js'
import type { D, S } from './sizes.js'

expectTypeOf<DropAxis<readonly [2, 3, 4], -2>>().toEqualTypeOf<[2, 4]>()
expectTypeOf<InsertAxis<[2, 3], -1, number>>().toEqualTypeOf<[2, 3, number]>()
expectTypeOf<ReplaceAxis<[S, 3], -1, D>>().toEqualTypeOf<[S, D]>()

// Items of any type.
expectTypeOf<DropAxis<['a', 'b'], 0>>().toEqualTypeOf<['b']>()
expectTypeOf<InsertAxis<['a', 'b'], 1, 'c'>>().toEqualTypeOf<['a', 'c', 'b']>()
expectTypeOf<ReplaceAxis<['a', 'b'], 2, 'c'>>().toEqualTypeOf<
  Fail<'axis', 'axis 2 is out of range for a shape of rank 2'>
>()

// Unknown axes.
expectTypeOf<DropAxis<['a', 'b'], number>>().toEqualTypeOf<[number]>()
expectTypeOf<DropAxis<[], number>>().toEqualTypeOf<Fail<'axis', '[] has no axes'>>()
expectTypeOf<InsertAxis<[2, 3], D, 4>>().toEqualTypeOf<[number, number, number]>()
expectTypeOf<ReplaceAxis<[S, 3], number, 4>>().toEqualTypeOf<number[]>()

// Ranks.
expectTypeOf<Rank<readonly [2, number]>>().toEqualTypeOf<2>()
expectTypeOf<Rank<[S, 2]>>().toEqualTypeOf<number>()
expectTypeOf<Rank<[...number[], 2]>>().toEqualTypeOf<number>()

// Sizes.
expectTypeOf<SizeAt<[S, 2, D], -2>>().toEqualTypeOf<2>()
expectTypeOf<SizeAt<number[], 0>>().toEqualTypeOf<number>()
expectTypeOf<SizeAt<[2], 1>>().toEqualTypeOf<Fail<'axis', 'axis 1 is out of range for [2]'>>()
