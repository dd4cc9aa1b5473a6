// `starshape/numpy-ts`: exact shapes for numpy-ts.

export type { NDArray, NDArrayCore } from './types/libraries/numpy-ts/array.js'
export type { Shaped } from './types/libraries/numpy-ts/shaped.js'
export type { ArrayOf, Define, Fn, Type } from './types/libraries/numpy-ts/signatures.js'
