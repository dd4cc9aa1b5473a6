// Add a batch axis (easy)
//
// Write the signature of a function that puts an axis of size 1 in front, whatever the rank.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(x: Tensor[N]) -> Tensor[1, N]'
// End of your answer.

export function cases(batched: Fn<Signature>): void {
  got(batched(tensor(5))).wanted<Tensor<[1, 5]>>()
  got(batched(tensor())).wanted<Tensor<[1]>>()
  got(batched(tensor(28, 28, 3))).wanted<Tensor<[1, 28, 28, 3]>>()
}
