// `Split` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Split } from '../../index.js'
import type { B, D, S, T } from './sizes.js'

expectTypeOf<Split<[6, 2], 2>>().toEqualTypeOf<[[3, 2], [3, 2]]>()
expectTypeOf<Split<[6], [4, 2, -1, 9]>>().toEqualTypeOf<[[4], [0], [3], [1], [0]]>()
expectTypeOf<Split<[6], []>>().toEqualTypeOf<[[6]]>()
expectTypeOf<Split<[6], 0>>().toEqualTypeOf<
  Fail<'shape', 'cannot split [6] into 0 parts: the count must be a whole number from 1 up'>
>()
expectTypeOf<Split<[768], 768>['length']>().toEqualTypeOf<768>()
expectTypeOf<Split<[50257], 50257>>().toEqualTypeOf<[1][]>()

// Named and unknown sizes.
expectTypeOf<Split<[S, Dim<'2*D'>], 2, -1>>().toEqualTypeOf<[[S, D], [S, D]]>()
expectTypeOf<Split<[Dim<'B*D'>], B>>().toEqualTypeOf<[D][]>()
expectTypeOf<Split<[Dim<'B + T'>], [B]>>().toEqualTypeOf<[[B], [T]]>()
expectTypeOf<Split<[T], [1]>>().toEqualTypeOf<[[1], [Dim<'T - 1'>]]>()
expectTypeOf<Split<[T], 2>>().toEqualTypeOf<
  Fail<'shape', 'cannot split axis 0 of [T] into 2 equal parts: its size is T'>
>()
expectTypeOf<Split<[number, 3], 2>>().toEqualTypeOf<[[number, 3], [number, 3]]>()
expectTypeOf<Split<[6, 3], number[]>>().toEqualTypeOf<[number, 3][]>()
