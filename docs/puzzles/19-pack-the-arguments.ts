// Pack the arguments (easy)
//
// Write the signature of a function that gives all its arguments back as a tuple, after the first.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(first: object, *args: T) -> tuple[T, ...]'
// End of your answer.

export function cases(rest: Fn<Signature>): void {
  got(rest(0, 1, 'a')).wanted<[number, string]>()
  got(rest('x', true, 2, 3)).wanted<[boolean, number, number]>()
  got(rest(0)).wanted<[]>()
  // @ts-expect-error: the first argument is required
  rest()
}
