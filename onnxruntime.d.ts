// `starshape/onnxruntime`: exact shapes for ONNX Runtime, on the web and in Node.

export type * from './types/libraries/common/public.js'
export type { Session } from './types/libraries/onnxruntime/session.js'
export type { Shaped } from './types/libraries/onnxruntime/shaped.js'
export type { Define, Fn, Method, TensorOf, Type } from './types/libraries/onnxruntime/signatures.js'
export type { DataType, Tensor } from './types/libraries/onnxruntime/tensor.js'
