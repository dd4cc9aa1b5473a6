// The compiler prints every type argument, defaults too. These aliases let a result show as `NDArray<[8, 2, 4]>`.

import type { Shape } from '../common/shape.js'
import type * as WithDataType from './array.js'

/**
 * The same type as `NDArray<Shape>`, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Rows = ShapedNDArray<[2, 3]>['shape'][0]
 * //=> 2
 */
export type NDArray<Of extends Shape> = WithDataType.NDArray<Of>

/**
 * Likewise for `NDArrayCore<Shape>`.
 *
 * @example
 * type Rows = ShapedNDArrayCore<[2, 3]>['shape'][0]
 * //=> 2
 */
export type NDArrayCore<Of extends Shape> = WithDataType.NDArrayCore<Of>
