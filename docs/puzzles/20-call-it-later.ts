// Call it later (easy)
//
// Write the signature of a function that takes a callback and the arguments for it, and gives its result in a
// list.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(f: Callable[..., R], *args: object) -> list[R]'
// End of your answer.

export function cases(later: Fn<Signature>, repeat: (text: string, times: number) => string): void {
  got(later(repeat, 'ab', 3)).wanted<string[]>()
  got(later(Date.now)).wanted<number[]>()
  // @ts-expect-error: the arguments are swapped
  later(repeat, 3, 'ab')
  // @ts-expect-error: an argument is missing
  later(repeat, 'ab')
}
