// `MatMul` on literal, named and unknown sizes.

import { expectTypeOf } from 'expect-type'
import type { Fail, MatMul } from '../../index.js'
import type { B, D, S, T } from './sizes.js'

expectTypeOf<MatMul<[7, 1, 2, 3], [5, 3, 4]>>().toEqualTypeOf<[7, 5, 2, 4]>()
expectTypeOf<MatMul<[3], [3]>>().toEqualTypeOf<[]>()
expectTypeOf<MatMul<[3], [5, 3, 4]>>().toEqualTypeOf<[5, 4]>()
expectTypeOf<MatMul<[5, 2, 3], [3]>>().toEqualTypeOf<[5, 2]>()
expectTypeOf<MatMul<[2, 1], [3, 4]>>().toEqualTypeOf<
  Fail<'shape', 'cannot multiply [2, 1] by [3, 4]: the inner sizes 1 and 3 differ'>
>()
expectTypeOf<MatMul<[], [3]>>().toEqualTypeOf<
  Fail<'shape', 'cannot multiply [] by [3]: each needs at least one axis'>
>()
expectTypeOf<MatMul<[2, 2, 3], [5, 3, 4]>>().toEqualTypeOf<
  Fail<'shape', 'cannot multiply [2, 2, 3] by [5, 3, 4]: in the leading axes, sizes 2 and 5 differ, and neither is 1'>
>()

// Unknown sizes and ranks.
expectTypeOf<MatMul<[B, number], [D, T]>>().toEqualTypeOf<[B, T]>()
expectTypeOf<MatMul<number[], [3, 4]>>().toEqualTypeOf<[...number[], 4]>()
expectTypeOf<MatMul<[2, 3], number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<MatMul<[...number[], 3], [5, 3, 4]>>().toEqualTypeOf<[...number[], 4]>()

// Rigid runs.
expectTypeOf<MatMul<[S, D], [D, 4]>>().toEqualTypeOf<[S, 4]>()
expectTypeOf<MatMul<[S, T, D], [S, D, T]>>().toEqualTypeOf<[S, T, T]>()
expectTypeOf<MatMul<[S, D], [B, D, 4]>>().toEqualTypeOf<
  Fail<'shape', 'cannot multiply [*S, D] by [B, D, 4]: the answer depends on the length of *S'>
>()
expectTypeOf<MatMul<[T, D], [S, D]>>().toEqualTypeOf<
  Fail<'shape', 'cannot multiply [T, D] by [*S, D]: the answer depends on the length of *S'>
>()
