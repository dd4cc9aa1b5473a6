// A loss that does not broadcast (easy)
//
// Broadcasting hides a bug here. Change the signature so that both shapes must be equal.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(guess: Tensor[...], truth: Tensor[...]) -> Tensor[()]'
// End of your answer.

export function cases(loss: Fn<Signature>): void {
  got(loss(tensor(8), tensor(8))).wanted<Tensor<[]>>()
  got(loss(tensor(8, 3), tensor(8, 3))).wanted<Tensor<[]>>()
  // @ts-expect-error: a column is not a row
  loss(tensor(8, 1), tensor(8))
  // @ts-expect-error: one row of truth is not eight
  loss(tensor(8, 3), tensor(1, 3))
}
