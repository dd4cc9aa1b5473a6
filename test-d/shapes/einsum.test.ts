// `Einsum` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Einsum, Fail } from '../../index.js'
import type { B, D, S, T } from './sizes.js'

expectTypeOf<Einsum<'ij, jk, kl -> li', [[2, 3], [3, 4], [4, 5]]>>().toEqualTypeOf<[5, 2]>()
expectTypeOf<Einsum<'baC', [[2, 3, 4]]>>().toEqualTypeOf<[4, 3, 2]>()
expectTypeOf<Einsum<'ii', [[3, 3]]>>().toEqualTypeOf<[]>()
expectTypeOf<Einsum<'i...,...', [[2, 1, 4], [3, 1]]>>().toEqualTypeOf<[3, 4, 2]>()

// Sizes broadcast between operands, but not within one.
expectTypeOf<Einsum<'i,i->i', [[1], [3]]>>().toEqualTypeOf<[3]>()
expectTypeOf<Einsum<'ii', [[1, 3]]>>().toEqualTypeOf<
  Fail<'shape', 'einsum "ii" does not fit [1, 3]: i is both 1 and 3'>
>()
expectTypeOf<Einsum<'...i->i', [[2, 3]]>>().toEqualTypeOf<
  Fail<'shape', 'einsum "...i->i" does not fit [2, 3]: the output needs an ellipsis for the axes [2]'>
>()
expectTypeOf<Einsum<'ij', [[2]]>>().toEqualTypeOf<
  Fail<'shape', 'einsum "ij" does not fit [2]: for [2] as "ij", the shape has too few axes'>
>()
expectTypeOf<Einsum<'i,j', [[2]]>>().toEqualTypeOf<
  Fail<'shape', 'einsum "i,j" does not fit [2]: the number of operands must be 2'>
>()
expectTypeOf<Einsum<'i->ii', [[2]]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the einsum "i->ii": the output repeats i'>
>()
expectTypeOf<Einsum<'i->j', [[2]]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the einsum "i->j": the output has j, which no input has'>
>()
expectTypeOf<Einsum<'i..', [[2]]>>().toEqualTypeOf<
  Fail<'pattern', 'cannot read the einsum "i..": expected a letter or an ellipsis at ".."'>
>()

// Named and unknown sizes, and runs.
expectTypeOf<Einsum<'...td,...sd->...ts', [[S, T, D], [S, B, D]]>>().toEqualTypeOf<[S, T, B]>()
expectTypeOf<Einsum<'ij,ij->ij', [[number, 1], [2, number]]>>().toEqualTypeOf<[2, number]>()
expectTypeOf<Einsum<'ij,jk', [number[], [3, 4]]>>().toEqualTypeOf<[number, 4]>()
expectTypeOf<Einsum<'ij,jk', number[][]>>().toEqualTypeOf<[number, number]>()
expectTypeOf<Einsum<string, [[2]]>>().toEqualTypeOf<number[]>()
