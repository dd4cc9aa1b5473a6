// Helpers for short tuples.

import { expectTypeOf } from 'expect-type'
import type { Except, Filled, FirstMatch, IsUnion, Join, ListOfUnion, Reverse, Take } from '../../types/support/list.js'

expectTypeOf<Reverse<readonly [1, 2, 3]>>().toEqualTypeOf<[3, 2, 1]>()

expectTypeOf<Filled<'a', 0>>().toEqualTypeOf<[]>()
expectTypeOf<Filled<'a', 2>>().toEqualTypeOf<['a', 'a']>()
expectTypeOf<Filled<'a', 1203>['length']>().toEqualTypeOf<1203>()

expectTypeOf<Join<[], ', '>>().toEqualTypeOf<''>()
expectTypeOf<Join<['', 'b', 'c'], ', '>>().toEqualTypeOf<', b, c'>()

expectTypeOf<[IsUnion<1>, IsUnion<1 | 2>]>().toEqualTypeOf<[false, true]>()
expectTypeOf<ListOfUnion<1 | 2>>().toExtend<[1, 2] | [2, 1]>()

expectTypeOf<FirstMatch<[1, 'a', 'b'], string, null>>().toEqualTypeOf<'a'>()
expectTypeOf<FirstMatch<[1], string, null>>().toEqualTypeOf<null>()

expectTypeOf<Except<[1, 'a', 2], string>>().toEqualTypeOf<[1, 2]>()

expectTypeOf<Take<[1, 'a', 'b'], string>>().toEqualTypeOf<['a', [1, 'b']]>()
expectTypeOf<Take<[1], string>>().toEqualTypeOf<false>()
