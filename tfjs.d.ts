// `starshape/tfjs`: exact shapes for TensorFlow.js.

export type { DataType } from './types/libraries/tfjs/data-types.js'
export type { Tensor as ShapedTensor } from './types/libraries/tfjs/shape-only.js'
export type { Shaped } from './types/libraries/tfjs/shaped.js'
export type { Define, Fn, TensorOf, Type } from './types/libraries/tfjs/signatures.js'
export type { Tensor, Variable } from './types/libraries/tfjs/tensor.js'
