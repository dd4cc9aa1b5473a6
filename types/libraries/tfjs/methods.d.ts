// The chained methods, which a tensor has only once the library's own declarations give it them.

import type * as Library from '@tensorflow/tfjs-core'
import type { ConvolutionMethods } from './convolution.js'
import type { ElementwiseMethods } from './elementwise.js'
import type { ImageMethods } from './image.js'
import type { IndexingMethods } from './indexing.js'
import type { JoiningMethods } from './joining.js'
import type { ManipulationMethods } from './manipulation.js'
import type { NormalisationMethods } from './normalisation.js'
import type { PoolingMethods } from './pooling.js'
import type { ProductMethods } from './products.js'
import type { ReductionMethods } from './reduction.js'
import type { UnaryMethods } from './unary.js'
import type { Uncovered } from './uncovered.js'

// Each method reads its tensor from `this`, so all tensors share one type for it, and compare it once.
interface Methods
  extends ConvolutionMethods,
    ElementwiseMethods,
    ImageMethods,
    IndexingMethods,
    JoiningMethods,
    ManipulationMethods,
    NormalisationMethods,
    PoolingMethods,
    ProductMethods,
    ReductionMethods,
    UnaryMethods,
    UncoveredMethods {}

type UncoveredMethods = { [Name in UncoveredName & keyof Library.Tensor]: Uncovered<Library.Tensor[Name]> }

type UncoveredName =
  | ('batchToSpaceND' | 'spaceToBatchND' | 'dilation2d' | 'stridedSlice' | 'unsortedSegmentSum')
  | ('fft' | 'ifft' | 'rfft' | 'irfft')

// The library declares results such as "any T that is asked for", which no honest method gives. This signature
// fits them all, and since no tensor is `never` it takes no call.
type FitsAnyMethod = (this: never) => never

export type ChainedMethods = { [Name in keyof Methods as Name & keyof Library.Tensor]: FitsAnyMethod & Methods[Name] }
