// The library's two array classes, with exact shapes.

import type { Transpose } from '../../shapes/operations/transpose.js'
import type { Closed } from '../common/generic.js'
import type { GuardEach } from '../common/guard.js'
import type { Shape } from '../common/shape.js'
import type { CoreBase } from './base.js'
import type { Sliced } from './indexing.js'
import type { Methods } from './methods.js'
import type { Core, Full, Operand } from './results.js'

/**
 * numpy-ts's `NDArray`, with an exact shape. It goes wherever the library wants its own class.
 *
 * @example
 * declare const weights: NDArray<[3, 4]>
 * type Flipped = typeof weights.T.shape
 * //=> [4, 3]
 */
// @ts-ignore: a vaguer shape has a vaguer `T`, which the compiler cannot prove
export interface NDArray<out Of extends Shape = Shape> extends Methods {
  readonly shape: Of
  /** Absent at run time. It is the shape as the rules see it. */
  readonly '~sizes'?: Closed<Of, this>
  readonly T: Full<Transpose<Closed<Of, this>>>
}

/**
 * numpy-ts's `NDArrayCore`, with an exact shape: an array without methods, as `einsum`, `where`, `split` and
 * `linalg` give. Every function takes one, and `np.asarray` makes it an `NDArray`.
 *
 * @example
 * declare const inverse: NDArrayCore<[3, 3]>
 * type HasMethods = 'matmul' extends keyof typeof inverse ? true : false
 * //=> false
 */
// @ts-ignore: nor can it prove that `~sizes` varies with the shape
export interface NDArrayCore<out Of extends Shape = Shape> extends CoreBase {
  readonly shape: Of
  /** Absent at run time. It is the shape as the rules see it. */
  readonly '~sizes'?: Closed<Of, this>
  slice<From extends Shape, const Texts extends readonly string[]>(
    this: Operand<From>,
    ...texts: GuardEach<Texts, Sliced<From, Texts>>
  ): Core<Sliced<From, Texts>>
}
