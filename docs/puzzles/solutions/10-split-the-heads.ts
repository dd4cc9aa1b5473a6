// Split the heads (medium)
//
// Write the signature that splits the last axis among `h` heads, and refuses a count that does not divide it.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from '../solved.js'

// Your answer:
type Signature = '(x: Tensor[T, H*D], h: H) -> Tensor[H, T, D]'
// End of your answer.

export function cases(heads: Fn<Signature>): void {
  got(heads(tensor(100, 768), 12)).wanted<Tensor<[12, 100, 64]>>()
  got(heads(tensor(5, 6), 2)).wanted<Tensor<[2, 5, 3]>>()
  // @ts-expect-error: 7 does not divide 768
  heads(tensor(100, 768), 7)
}
