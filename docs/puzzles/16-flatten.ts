// Flatten (medium)
//
// Write the signature that keeps the batch axis and flattens all the others into one.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(x: Tensor[B, H, W]) -> Tensor[B, H*W]'
// End of your answer.

export function cases(flatten: Fn<Signature>): void {
  got(flatten(tensor(32, 28, 28))).wanted<Tensor<[32, 784]>>()
  got(flatten(tensor(8, 7, 7, 64))).wanted<Tensor<[8, 3136]>>()
  got(flatten(tensor(5))).wanted<Tensor<[5, 1]>>()
}
