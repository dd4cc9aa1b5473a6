// The compiler prints every type argument, defaults too. This alias lets a result show as `Tensor<[8, 2, 4]>`.

import type { Shape } from '../common/shape.js'
import type { Tensor as WithDataType } from './tensor.js'

/**
 * The same type as `Tensor<Shape>`, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Rows = ShapedTensor<[2, 3]>['shape'][0]
 * //=> 2
 */
export type Tensor<Of extends Shape> = WithDataType<Of>
