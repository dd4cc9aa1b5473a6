// The members of tfjs-core's own classes that take or give tensors. Inside the package `Tensor` is still the plain
// class, so each gets an overload, which comes first.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { RankedTensor, Tensor } from '../tensor.js'

declare module '@tensorflow/tfjs-core/dist/optimizers/optimizer.js' {
  interface Optimizer {
    /** Runs `f`, and updates the variables so as to lessen its result. Gives that cost if `returnCost` is set. */
    minimize(f: () => Tensor<[]>, returnCost?: boolean, varList?: Library.Variable[]): Tensor<[], 'float32'> | null
    /** Runs `f`, and gives its result and its gradient at each variable. */
    computeGradients(
      f: () => Tensor<[]>,
      varList?: Library.Variable[],
    ): { value: Tensor<[], 'float32'>; grads: Record<string, Tensor> }
  }
}

declare module '@tensorflow/tfjs-core/dist/tensor.js' {
  interface TensorBuffer<R extends Library.Rank, D extends Library.DataType = 'float32'> {
    /** Makes a tensor of the buffer's values. */
    toTensor(): RankedTensor<R>
  }
}
