// Literals widen (easy)
//
// `fill(n, value)` gives a vector of that length, and the value again. Write its signature, so that the size stays
// exact and the value widens.

import type { Fn, Tensor } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(n: int, value: object) -> tuple[Tensor, object]'
// End of your answer.

export function cases(fill: Fn<Signature>): void {
  got(fill(3, 7)).wanted<[Tensor<[3]>, number]>()
  got(fill(10, 'x')).wanted<[Tensor<[10]>, string]>()
}
