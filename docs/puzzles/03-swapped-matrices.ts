// Swapped matrices (easy)
//
// Fix the shape bug. The compiler's message names the two sizes that clash.

import type { Define, Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

declare const def: Define
declare const matmul: Fn<'(a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]'>

const classify = def('(images: Tensor[N, D], weights: Tensor[D, C]) -> Tensor[N, C]', (images, weights) => {
  const [n, classes] = [images.shape[0], weights.shape[1]]
  // Your answer:
  const logits = matmul(weights, images)
  // End of your answer.
  got(logits).wanted<Tensor<[typeof n, typeof classes]>>()
  return logits
})

export function cases(): void {
  got(classify(tensor(32, 784), tensor(784, 10))).wanted<Tensor<[32, 10]>>()
  got(classify(tensor(1, 4), tensor(4, 3))).wanted<Tensor<[1, 3]>>()
}
