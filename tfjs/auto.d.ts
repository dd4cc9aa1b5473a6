// `starshape/tfjs/auto`: shape checking for a whole project, whose imports stay as they are.
//
// A declared module wins over the package of its name. `@tensorflow/tfjs` and `-node` export these two again, and
// `-converter` takes its tensors from the first.

/// <reference path="../types/libraries/tfjs/auto/core.d.ts" />
/// <reference path="../types/libraries/tfjs/auto/classes.d.ts" />
/// <reference path="../types/libraries/tfjs/auto/layers.d.ts" />

// Names that the compiler writes into declaration files. `starshape/tfjs` has them too, but loads far more.

export type { PassesFor, Retyped } from '../types/libraries/tfjs/generic.js'
export type { Tensor as ShapedTensor } from '../types/libraries/tfjs/shape-only.js'
export type { RankedTensor, RankedVariable, Tensor, Variable } from '../types/libraries/tfjs/tensor.js'
