import { expectTypeOf } from 'expect-type'
import type { Dim, NamedSize } from '../../index.js'
import type { OpenSize } from '../../types/shapes/items/open-size.js'
import type { KindsIn } from '../../types/shapes/items/plain.js'

expectTypeOf<KindsIn<[]>>().toEqualTypeOf<'size'>()
expectTypeOf<KindsIn<readonly [0, Dim<'N + 1'>, number, 4, 5, 6]>>().toEqualTypeOf<'size'>()
expectTypeOf<KindsIn<[NamedSize<'*B@1'>, 3]>>().toEqualTypeOf<'size' | 'run'>()
expectTypeOf<KindsIn<[2, -1]>>().toEqualTypeOf<'size' | 'negative'>()

// Whatever needs care is 'other', wherever it stands.
expectTypeOf<KindsIn<[1, 2, 3, 4, 5, 2 | 3]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[1, 2, 3, 4, 5, 6, 7]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[1.5]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[any]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[never]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[number | Dim<'N'>]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[number & OpenSize<1>]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[2 & { even: true }]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[2, ...number[]]>>().toEqualTypeOf<'size' | 'other'>()
expectTypeOf<KindsIn<[2, 3?]>>().toEqualTypeOf<'other'>()
expectTypeOf<KindsIn<'text'>>().toEqualTypeOf<'other'>()
