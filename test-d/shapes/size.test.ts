// `Size` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Size } from '../../index.js'
import type { B, T } from './sizes.js'

expectTypeOf<Size<[]>>().toEqualTypeOf<1>()
expectTypeOf<Size<readonly [768, 50257]>>().toEqualTypeOf<38597376>()
expectTypeOf<Size<[B, 2, T]>>().toEqualTypeOf<Dim<'2*B*T'>>()
expectTypeOf<Size<[number, 2]>>().toEqualTypeOf<number>()
expectTypeOf<Size<[...number[], 0]>>().toEqualTypeOf<0>()
expectTypeOf<Size<[2 | 3, 2]>>().toEqualTypeOf<4 | 6>()
expectTypeOf<Size<[4294967296, 4294967296]> extends Fail ? true : false>().toEqualTypeOf<true>()
