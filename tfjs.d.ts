// `starshape/tfjs`: exact shapes for TensorFlow.js.

export type { DataType } from './types/libraries/tfjs/data-types.js'
export type * from './types/libraries/tfjs/layers/public.js'
export type { Shaped } from './types/libraries/tfjs/shaped.js'
export type { Define, Fn, Method, Type } from './types/libraries/tfjs/signatures.js'
export type { StrictTensor, StrictVariable, Tensor, Variable } from './types/libraries/tfjs/tensor.js'

// Sizes, the operations on shapes and `Fail`, so that tensor code needs one import.

export type * from './types/libraries/common/public.js'

// Names that the compiler writes into declaration files.

export type { PassesFor, Retyped } from './types/libraries/tfjs/generic.js'
export type { Gradient } from './types/libraries/tfjs/gradients.js'
export type { Tensor as ShapedTensor } from './types/libraries/tfjs/shape-only.js'
export type { TensorOf } from './types/libraries/tfjs/signatures.js'
export type { RankedTensor, RankedVariable } from './types/libraries/tfjs/tensor.js'
export type { OverloadedFn } from './types/typescript/call/arities.js'
export type { Fn as CallbackFn, Method as CallbackMethod } from './types/typescript/call/callback-fn.js'
export type { Rejected } from './types/typescript/call/outcome.js'
export type { Fn as SolvedFn, Method as SolvedMethod } from './types/typescript/call/solved-fn.js'
export type { ReturnedBy, SubscriptOf } from './types/typescript/callee.js'
