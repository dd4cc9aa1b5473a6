// `Stack` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, Stack } from '../../index.js'
import type { B, D, S } from './sizes.js'

expectTypeOf<Stack<[[], [], []]>>().toEqualTypeOf<[3]>()
expectTypeOf<Stack<[[B, number], [number, 3]], -1>>().toEqualTypeOf<[B, 3, 2]>()
expectTypeOf<Stack<[[2], [2], [3]]>>().toEqualTypeOf<
  Fail<'shape', 'cannot stack [2], [2] and [3]: sizes 2 and 3 differ'>
>()
expectTypeOf<Stack<[2, 3][], 1>>().toEqualTypeOf<[2, number, 3]>()
expectTypeOf<Stack<[[...number[], 3], [2, 3]]>>().toEqualTypeOf<[2, 2, 3]>()
expectTypeOf<Stack<[[S, D], [S, D]], -2>>().toEqualTypeOf<[S, 2, D]>()
