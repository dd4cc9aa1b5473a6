// Concatenate (medium)
//
// Write the signature of a function that joins two tensors along their first axis.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(a: Tensor, b: Tensor) -> Tensor'
// End of your answer.

export function cases(concat: Fn<Signature>): void {
  got(concat(tensor(2, 4, 4), tensor(3, 4, 4))).wanted<Tensor<[5, 4, 4]>>()
  got(concat(tensor(10), tensor(1))).wanted<Tensor<[11]>>()
  // @ts-expect-error: the other axes differ
  concat(tensor(2, 4), tensor(2, 5))
}
