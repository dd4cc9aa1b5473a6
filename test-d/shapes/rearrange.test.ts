// `Rearrange` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fail, Rearrange } from '../../index.js'
import type { D, S, T } from './sizes.js'

expectTypeOf<
  Rearrange<'b (h p) (w q) -> b (h w) (p q)', [8, 224, 224], { readonly p: 16; readonly q: 16 }>
>().toEqualTypeOf<[8, 196, 256]>()
expectTypeOf<Rearrange<'1 a () -> () a 1 1', [1, 5, 1]>>().toEqualTypeOf<[1, 5, 1, 1]>()
expectTypeOf<Rearrange<'a ... -> (...) a', [5]>>().toEqualTypeOf<[1, 5]>()
expectTypeOf<Rearrange<'(a b) -> a b', [6]>>().toEqualTypeOf<
  Fail<'shape', 'cannot rearrange [6] by "(a b) -> a b": (a b) needs the sizes of all its names but one'>
>()
expectTypeOf<Rearrange<'a -> a', [6], { a: 5 }>>().toEqualTypeOf<
  Fail<'shape', 'cannot rearrange [6] by "a -> a": a has size 6, not 5'>
>()
expectTypeOf<Rearrange<'a -> a', [6], { b: 5 }>>().toEqualTypeOf<
  Fail<'shape', 'cannot rearrange [6] by "a -> a": a size is given for b, which the pattern does not have'>
>()
expectTypeOf<Rearrange<'a b -> a', [6, 1]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the pattern "a b -> a": b is on one side only'>
>()
expectTypeOf<Rearrange<'(...) -> ...', [6]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the pattern "(...) -> ...": on the left, the ellipsis cannot stand in parentheses'>
>()
expectTypeOf<Rearrange<'((a)) -> a', [6]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the pattern "((a)) -> a": parentheses cannot be nested'>
>()

// Names that every object has are names like any other.
expectTypeOf<Rearrange<'(length toString) -> toString length', [6], { length: 2 }>>().toEqualTypeOf<[3, 2]>()

// Named and unknown sizes, and runs.
expectTypeOf<Rearrange<'... t (h d) -> ... h t d', [S, T, Dim<'12*D'>], { h: 12 }>>().toEqualTypeOf<[S, 12, T, D]>()
expectTypeOf<Rearrange<'(h d) -> h d', [number], { h: 12 }>>().toEqualTypeOf<[12, number]>()
expectTypeOf<Rearrange<'(h d) -> h d', [768], { h: number }>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Rearrange<'a b -> b a', [...number[], 3]>>().toEqualTypeOf<[3, number]>()
