// `starshape/numpy-ts`: exact shapes and data types for numpy-ts.

export type { NDArray, NDArrayCore, StrictNDArray } from './types/libraries/numpy-ts/array.js'
export type { DType } from './types/libraries/numpy-ts/data-types.js'
export type { Shaped } from './types/libraries/numpy-ts/shaped.js'
export type { Define, Fn, Method, Type } from './types/libraries/numpy-ts/signatures.js'

// Sizes, the operations on shapes and `Fail`, so that array code needs one import.

export type * from './types/libraries/common/public.js'

// Names that the compiler writes into declaration files.

export type {
  NDArray as InferredNDArray,
  NDArrayCore as InferredNDArrayCore,
} from './types/libraries/numpy-ts/inferred.js'
export type {
  NDArray as ShapedNDArray,
  NDArrayCore as ShapedNDArrayCore,
} from './types/libraries/numpy-ts/shape-only.js'
export type { ArrayOf } from './types/libraries/numpy-ts/signatures.js'
export type { RandomGenerator } from './types/libraries/numpy-ts/tables.js'
export type { OverloadedFn } from './types/typescript/call/arities.js'
export type { Fn as CallbackFn, Method as CallbackMethod } from './types/typescript/call/callback-fn.js'
export type { Rejected } from './types/typescript/call/outcome.js'
export type { Fn as SolvedFn, Method as SolvedMethod } from './types/typescript/call/solved-fn.js'
export type { ReturnedBy, SubscriptOf } from './types/typescript/callee.js'
