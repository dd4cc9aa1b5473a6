// Subscript a function (medium)
//
// The caller gives the width of a projection as a subscript, not as an argument. Write the signature.

import type { Subscript, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '[In, Out, *B](x: Tensor[*B, In]) -> Tensor[*B, In]'
// End of your answer.

export function cases(toTen: Subscript<Signature, [10]>, toOne: Subscript<Signature, [1]>): void {
  got(toTen(tensor(32, 784))).wanted<Tensor<[32, 10]>>()
  got(toOne(tensor(8, 4, 64))).wanted<Tensor<[8, 4, 1]>>()
  // @ts-expect-error: a scalar has no features
  toTen(tensor())
}
