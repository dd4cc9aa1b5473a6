// Helpers for short tuples.

import { expectTypeOf } from 'expect-type'
import type { Filled, IsUnion, Join, ListOfUnion, Reverse } from '../../types/support/list.js'

expectTypeOf<Reverse<readonly [1, 2, 3]>>().toEqualTypeOf<[3, 2, 1]>()

expectTypeOf<Filled<'a', 0>>().toEqualTypeOf<[]>()
expectTypeOf<Filled<'a', 2>>().toEqualTypeOf<['a', 'a']>()
expectTypeOf<Filled<'a', 1203>['length']>().toEqualTypeOf<1203>()

expectTypeOf<Join<[], ', '>>().toEqualTypeOf<''>()
expectTypeOf<Join<['', 'b', 'c'], ', '>>().toEqualTypeOf<', b, c'>()

expectTypeOf<[IsUnion<1>, IsUnion<1 | 2>]>().toEqualTypeOf<[false, true]>()
expectTypeOf<ListOfUnion<1 | 2>>().toExtend<[1, 2] | [2, 1]>()
