// Drop an axis (medium)
//
// Write the signature of a mean over the axis that the caller names.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(x: Tensor[N, *S], axis: int) -> Tensor[*S]'
// End of your answer.

export function cases(mean: Fn<Signature>): void {
  got(mean(tensor(4, 5, 6), 0)).wanted<Tensor<[5, 6]>>()
  got(mean(tensor(4, 5, 6), 1)).wanted<Tensor<[4, 6]>>()
  got(mean(tensor(4, 5), -1)).wanted<Tensor<[4]>>()
  // @ts-expect-error: there is no axis 2
  mean(tensor(4, 5), 2)
}
