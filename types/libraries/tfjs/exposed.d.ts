// Tensors whose shape has a rigid run. Their `shape` hides what follows the run, and editors show them as written.

import type { Exposed } from '../../shapes/items/exposed.js'
import type { Fit } from '../common/fit.js'
import type { Shape } from '../common/shape.js'
import type { DataType } from './data-types.js'
import type { RankOf, TensorClass, Traits } from './tensor.js'

export type Tensor<Of extends Shape, DType extends DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Exposed<Of>, DType, RankOf<Of>, false>
>

export type StrictTensor<Of extends Shape, DType extends DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Exposed<Of>, DType, RankOf<Of>, true>
>
