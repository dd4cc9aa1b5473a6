// Broadcasting (easy)
//
// Write the signature of `where`, whose three arguments broadcast together.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(mask: Tensor[*S], a: Tensor[*S], b: Tensor[*S]) -> Tensor[*S]'
// End of your answer.

export function cases(where: Fn<Signature>): void {
  got(where(tensor(4), tensor(4), tensor(4))).wanted<Tensor<[4]>>()
  got(where(tensor(5, 1), tensor(5), tensor())).wanted<Tensor<[5, 5]>>()
  got(where(tensor(8, 1, 1), tensor(3, 1), tensor(2))).wanted<Tensor<[8, 3, 2]>>()
  // @ts-expect-error: neither 3 nor 4 stretches
  where(tensor(3), tensor(4), tensor())
}
