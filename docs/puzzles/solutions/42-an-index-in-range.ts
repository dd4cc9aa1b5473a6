// An index in range (medium)
//
// Write the signature of `get`, which takes only an index that the vector has, counted from 0.

import type { Fn } from 'starshape'
import { got, tensor } from '../solved.js'

// Your answer:
type Signature = '(x: Tensor[N], index: Annotated[int, IsGreaterEq[This, 0], IsLessThan[This, N]]) -> float'
// End of your answer.

export function cases(get: Fn<Signature>): void {
  got(get(tensor(3), 0)).wanted<number>()
  got(get(tensor(10), 9)).wanted<number>()
  // @ts-expect-error: the last index is 8
  get(tensor(9), 9)
  // @ts-expect-error: an index is not negative
  get(tensor(3), -1)
}
