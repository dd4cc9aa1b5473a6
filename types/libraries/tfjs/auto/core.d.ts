// biome-ignore-all lint/suspicious/noShadowRestrictedNames: the library has an `isNaN` and an `isFinite`

// `@tensorflow/tfjs-core` under `starshape/tfjs/auto`. A name that is declared here hides the library's, and all others
// pass through. A declared module may not import by a relative path, but its types may.

// A name that is imported from a value is its member, which keeps the library's documentation and place of definition.
declare module 'starshape/tfjs/auto/core' {
  import type * as Library from '@tensorflow/tfjs-core/dist/index.js'

  const shaped: import('../shaped.js').Shaped<typeof Library>
  // @ts-ignore: this module is never loaded, so its format does not matter
  export = shaped
}

declare module '@tensorflow/tfjs-core' {
  import type * as Library from '@tensorflow/tfjs-core/dist/index.js'

  export * from '@tensorflow/tfjs-core/dist/index.js'

  /** A tensor of rank `R`, whose sizes and data type are not known. */
  export type Tensor<R extends Library.Rank = Library.Rank> = import('../tensor.js').RankedTensor<R>
  export type Scalar = import('../tensor.js').Tensor<[]>
  export type Tensor1D = import('../tensor.js').Tensor<[number]>
  export type Tensor2D = import('../tensor.js').Tensor<[number, number]>
  export type Tensor3D = import('../tensor.js').Tensor<[number, number, number]>
  export type Tensor4D = import('../tensor.js').Tensor<[number, number, number, number]>
  export type Tensor5D = import('../tensor.js').Tensor<[number, number, number, number, number]>
  /** A tensor of rank `R` that can be assigned to. */
  export type Variable<R extends Library.Rank = Library.Rank> = import('../tensor.js').RankedVariable<R>
  export type NamedTensorMap = { [name: string]: Tensor }
  export type GradSaveFunc = (save: Tensor[]) => void

  export const Tensor: {
    new <R extends Library.Rank = Library.Rank>(...args: ConstructorParameters<typeof Library.Tensor<R>>): Tensor<R>
    prototype: Tensor
  }
  export const Variable: {
    new <R extends Library.Rank = Library.Rank>(
      initialValue: Tensor<R>,
      trainable: boolean,
      name: string,
      tensorId: number,
    ): Variable<R>
    prototype: import('../tensor.js').VariableInstance
  }

  export const fused: import('../shaped.js').Shaped<typeof Library>['fused']
  export namespace fused {
    type Activation = Library.fused.Activation
  }

  // Every function and namespace that gives tensors.
  // biome-ignore format: a name on each line would take six screens
  export {abs, acos, acosh, add, addN, all,
    any, argMax, argMin, asin, asinh, atan, atan2, atanh, avgPool, avgPool3d, basicLSTMCell, batchNorm, batchNorm2d,
    batchNorm3d, batchNorm4d, batchToSpaceND, bincount, bitwiseAnd, booleanMaskAsync, broadcastArgs, broadcastTo,
    browser, 
    cast, ceil, clipByValue, clone, complex, concat, concat1d, concat2d, concat3d, concat4d, conv1d, conv2d,
    conv2dTranspose, conv3d, conv3dTranspose, cos, cosh, cosineWindow, cumprod, cumsum, customGrad, denseBincount,
    depthToSpace, depthwiseConv2d, diag, dilation2d, div, divNoNan, dot, dropout, einsum, elu, ensureShape, equal,
    erf, euclideanNorm, exp, expandDims, expm1, eye, fft, fill, floor, floorDiv, gather,
    gatherND, grad, grads, greater, greaterEqual, ifft, imag, image, inTopKAsync, irfft, isFinite, isInf, isNaN, leakyRelu,
    less, lessEqual, linalg, linspace, localResponseNormalization, log, log1p, logicalAnd,
    logicalNot, logicalOr, logicalXor, logSigmoid, logSoftmax, logSumExp, losses, lowerBound, math, matMul, max, maximum, maxPool, maxPool3d, maxPoolWithArgmax, mean,
    meshgrid, min, minimum, mirrorPad, mod, moments, movingAverage, mul, multinomial, multiRNNCell, neg, norm,
    notEqual, oneHot, ones, onesLike, outerProduct, pad, pad1d, pad2d, pad3d, pad4d, pool, pow, prelu, prod,
    raggedGather, raggedRange, raggedTensorToTensor, rand, randomGamma, randomNormal, randomStandardNormal,
    randomUniform, randomUniformInt, range, real, reciprocal, relu, relu6, reshape, reverse, reverse1d, reverse2d,
    reverse3d, reverse4d, rfft, round, rsqrt, scalar, scatterND, searchSorted, selu, separableConv2d, setdiff1dAsync,
    sigmoid, sign, signal, sin, sinh, slice, slice1d, slice2d, slice3d, slice4d, softmax, softplus, spaceToBatchND,sparse, 
    sparseToDense, spectral, split, sqrt, square, squaredDifference, squeeze, stack, step, stridedSlice, string, sub, sum, tan, tanh,
    tensor, tensor1d, tensor2d, tensor3d, tensor4d, tensor5d, tensor6d, tensorScatterUpdate, tile, topk, transpose,
    truncatedNormal, unique, unsortedSegmentSum, unstack, upperBound, valueAndGrad, valueAndGrads, variable,
    variableGrads, where, whereAsync, zeros, zerosLike
  } from 'starshape/tfjs/auto/core'
}
