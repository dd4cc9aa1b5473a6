// `Slice` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Slice } from '../../index.js'
import type { D, S, T } from './sizes.js'

expectTypeOf<Slice<[8, 10, 3], '-1, ::-3, None'>>().toEqualTypeOf<[4, 1, 3]>()
expectTypeOf<Slice<[4], '9::-1,'>>().toEqualTypeOf<[4]>()
expectTypeOf<Slice<[4], '-9::-1'>>().toEqualTypeOf<[0]>()
expectTypeOf<Slice<[4], 'None:+3'>>().toEqualTypeOf<[3]>()
expectTypeOf<Slice<[4], ':99999999999999999999'>>().toEqualTypeOf<[4]>()
expectTypeOf<Slice<[4], '()'>>().toEqualTypeOf<[4]>()
expectTypeOf<Slice<[4], '0, 0'>>().toEqualTypeOf<
  Fail<'shape', 'cannot index [4] with [0, 0]: the shape has too few axes'>
>()
expectTypeOf<Slice<[4], '::0'>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the index [::0]: the step of "::0" is zero'>
>()
expectTypeOf<Slice<[4], '..., ...'>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the index [..., ...]: only one ellipsis is allowed'>
>()
expectTypeOf<Slice<[4], '1.5'>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the index [1.5]: "1.5" is not a whole number, a slice, ... or None'>
>()
expectTypeOf<Slice<[4], ''>>().toEqualTypeOf<Fail<'pattern', 'cannot read the index []: an entry is empty'>>()

// A name is 1 at least. Where more would have to be known, the size is unknown.
expectTypeOf<Slice<[T, T, T, T], '::-1, :-1, -1:, ::2'>>().toEqualTypeOf<[T, Dim<'T - 1'>, 1, Dim<'(T + 1) // 2'>]>()
expectTypeOf<Slice<[T, T, T], ':3, -2:, 7'>>().toEqualTypeOf<[number, number]>()

// What is taken off its ends is taken to be there.
expectTypeOf<Slice<[T, T, T], '2:, 1:-1, 1:-1:2'>>().toEqualTypeOf<
  [Dim<'T - 2'>, Dim<'T - 2'>, Dim<'(T + 1) // 2 - 1'>]
>()
expectTypeOf<Slice<[Dim<'T + 2'>], '1:-1'>>().toEqualTypeOf<[T]>()

// Unknown sizes, unions and runs.
expectTypeOf<Slice<[number, number], '1:, :0'>>().toEqualTypeOf<[number, 0]>()
expectTypeOf<Slice<[2 | 9], ':4'>>().toEqualTypeOf<[2 | 4]>()
expectTypeOf<Slice<[2, 3], string>>().toEqualTypeOf<number[]>()
expectTypeOf<Slice<[2, 3], `${number}:`>>().toEqualTypeOf<number[]>()
expectTypeOf<Slice<[...number[], 3], '0, ..., 1:'>>().toEqualTypeOf<[...number[], 2]>()
expectTypeOf<Slice<[S, T, D], 'None, ..., 0, :'>>().toEqualTypeOf<[1, S, D]>()
expectTypeOf<Slice<[S, D], '0'>>().toEqualTypeOf<
  Fail<'shape', 'cannot index [*S, D] with [0]: the answer depends on the length of *S'>
>()

// A colon beside the ellipsis changes nothing, wherever it falls.
expectTypeOf<Slice<[S, D], ':'>>().toEqualTypeOf<[S, D]>()
expectTypeOf<Slice<[S, T, D], ':, ..., 0'>>().toEqualTypeOf<[S, T]>()
expectTypeOf<Slice<[S, D], ':, :'>['code']>().toEqualTypeOf<'shape'>()
expectTypeOf<Slice<[S, T, D], ':, None'>['code']>().toEqualTypeOf<'shape'>()

// Arithmetic on numbers.
expectTypeOf<Slice<[10, 10], '1+1:2*4, :-(7 // 2)'>>().toEqualTypeOf<[6, 7]>()
expectTypeOf<Slice<[10], ':N'>['code']>().toEqualTypeOf<'pattern'>()
expectTypeOf<Slice<[10], '1 // 0'>['code']>().toEqualTypeOf<'pattern'>()
