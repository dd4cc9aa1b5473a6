// Zip (medium)
//
// Write the signature of `zip`, for any number of lists.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(*lists: list[T]) -> list[tuple[T, ...]]'
// End of your answer.

export function cases(zip: Fn<Signature>): void {
  got(zip([1, 2], ['a', 'b'])).wanted<[number, string][]>()
  got(zip([true], [1], ['a'])).wanted<[boolean, number, string][]>()
  // @ts-expect-error: 2 is no list
  zip([1], 2)
}
