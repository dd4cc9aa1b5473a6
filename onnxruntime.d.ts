// `starshape/onnxruntime`: exact shapes for ONNX Runtime, on the web and in Node.

export type * from './types/libraries/common/public.js'
export type { Session } from './types/libraries/onnxruntime/session.js'
export type { Shaped } from './types/libraries/onnxruntime/shaped.js'
export type { Define, Fn, Method, TensorOf, Type } from './types/libraries/onnxruntime/signatures.js'
export type { DataType, Tensor } from './types/libraries/onnxruntime/tensor.js'

// Names that the compiler writes into declaration files.

export type { OverloadedFn } from './types/typescript/call/arities.js'
export type { Fn as CallbackFn, Method as CallbackMethod } from './types/typescript/call/callback-fn.js'
export type { Rejected } from './types/typescript/call/outcome.js'
export type { Fn as SolvedFn, Method as SolvedMethod } from './types/typescript/call/solved-fn.js'
export type { ReturnedBy, SubscriptOf } from './types/typescript/callee.js'
