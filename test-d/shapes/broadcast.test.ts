// `Broadcast` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Broadcast, Fail } from '../../index.js'
import type { NamedSize } from '../../types/arithmetic/dim.js'
import type { B, D, R, S, T } from './sizes.js'

// Ones stretch, and a missing axis is a one.
expectTypeOf<Broadcast<[8, 1, 3], [5, 1]>>().toEqualTypeOf<[8, 5, 3]>()
expectTypeOf<Broadcast<[], readonly [2, 3]>>().toEqualTypeOf<[2, 3]>()
expectTypeOf<Broadcast<[0], [1]>>().toEqualTypeOf<[0]>()
expectTypeOf<Broadcast<[0], [2]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [0] with [2]: sizes 0 and 2 differ, and neither is 1'>
>()

// A name is not 1, nor another name.
expectTypeOf<Broadcast<[B, 1], [T]>>().toEqualTypeOf<[B, T]>()
expectTypeOf<Broadcast<[B], [T]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [B] with [T]: sizes B and T differ, and neither is 1'>
>()

// Unknown sizes and ranks give the best true answer.
expectTypeOf<Broadcast<[number, number, number], [5, 1, B]>>().toEqualTypeOf<[5, number, number]>()
expectTypeOf<Broadcast<number[], [1, 3]>>().toEqualTypeOf<[...number[], number, 3]>()
expectTypeOf<Broadcast<[...number[], 3], [4, 1]>>().toEqualTypeOf<[...number[], 4, 3]>()
expectTypeOf<Broadcast<[2, ...number[]], [1]>>().toEqualTypeOf<number[]>()
expectTypeOf<Broadcast<[...number[], 3], [4]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [..., 3] with [4]: sizes 3 and 4 differ, and neither is 1'>
>()

// Unions keep the members that fit.
expectTypeOf<Broadcast<[1 | 3], [1 | 4]>>().toEqualTypeOf<[1 | 3 | 4]>()
expectTypeOf<Broadcast<[2 | 3], [3]>>().toEqualTypeOf<[3]>()
expectTypeOf<Broadcast<[2] | [3, 1], [2]>>().toEqualTypeOf<[2] | [3, 2]>()

// Rigid runs.
expectTypeOf<Broadcast<[S, T, D], [D]>>().toEqualTypeOf<[S, T, D]>()
expectTypeOf<Broadcast<[S, T, 1], [S, 1, D]>>().toEqualTypeOf<[S, T, D]>()
expectTypeOf<Broadcast<[B, S], [1]>>().toEqualTypeOf<[B, S]>()
expectTypeOf<Broadcast<[S, D], [number, D]>>().toEqualTypeOf<[...number[], D]>()
expectTypeOf<Broadcast<[S, D], [1, D]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [*S, D] with [1, D]: the answer depends on the axes of *S'>
>()
expectTypeOf<Broadcast<[S, D], [R, D]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [*S, D] with [*R, D]: *S and *R may differ'>
>()

// The `...` of one signature combine, in any order and any number of times.
type Dots<Names extends string> = [NamedSize<`*...${Names}@f`>]
expectTypeOf<Broadcast<Dots<'a'>, Dots<'b'>>>().toEqualTypeOf<Dots<'a|b'>>()
expectTypeOf<Broadcast<Dots<'b'>, Dots<'a'>>>().toEqualTypeOf<Dots<'a|b'>>()
expectTypeOf<Broadcast<Dots<'a|b'>, Dots<'a'>>>().toEqualTypeOf<Dots<'a|b'>>()
expectTypeOf<Broadcast<Broadcast<Dots<'x'>, Dots<'mask'>>, Dots<'m'>>>().toEqualTypeOf<
  Broadcast<Dots<'x'>, Broadcast<Dots<'mask'>, Dots<'m'>>>
>()
expectTypeOf<Broadcast<[2, ...Dots<'a|b'>], Dots<'b'>>>().toEqualTypeOf<[2, ...Dots<'a|b'>]>()
expectTypeOf<Broadcast<[2, ...Dots<'a'>], Dots<'b'>>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [2, *...a] with [*...b]: the answer depends on the lengths of *...a and *...b'>
>()
expectTypeOf<Broadcast<Dots<'a'>, [NamedSize<'*...b@g'>]>>().toEqualTypeOf<
  Fail<'shape', 'cannot broadcast [*...a] with [*...b]: *...a and *...b may differ'>
>()
