// Transpose (easy)
//
// Write the signature of a function that transposes any matrix.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from '../solved.js'

// Your answer:
type Signature = '(x: Tensor[R, C]) -> Tensor[C, R]'
// End of your answer.

export function cases(transpose: Fn<Signature>): void {
  got(transpose(tensor(7, 2))).wanted<Tensor<[2, 7]>>()
  got(transpose(tensor(1, 9))).wanted<Tensor<[9, 1]>>()
  // @ts-expect-error: a vector is no matrix
  transpose(tensor(4))
}
