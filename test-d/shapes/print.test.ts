// Shapes in messages.

import { expectTypeOf } from 'expect-type'
import type { PrintShape } from '../../types/shapes/print.js'
import type { S, T } from './sizes.js'

expectTypeOf<PrintShape<[8, S, T, number]>>().toEqualTypeOf<'[8, *S, T, :]'>()
expectTypeOf<PrintShape<readonly [2, ...number[], 3]>>().toEqualTypeOf<'[2, ..., 3]'>()
expectTypeOf<PrintShape<[]>>().toEqualTypeOf<'[]'>()
expectTypeOf<PrintShape<[2 | 3]> extends '[2 | 3]' | '[3 | 2]' ? true : false>().toEqualTypeOf<true>()
