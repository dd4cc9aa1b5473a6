// Pass the arguments on (medium)
//
// Write the signature of `retry(times, f, ...args)`, which calls `f` with the arguments. Optional ones stay
// optional.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(times: int, f: Callable[..., R], *args: object) -> R'
// End of your answer.

export function cases(retry: Fn<Signature>, load: (path: string, timeout?: number) => Date): void {
  got(retry(3, load, 'a.txt')).wanted<Date>()
  got(retry(3, load, 'a.txt', 500)).wanted<Date>()
  got(retry(1, Math.random)).wanted<number>()
  // @ts-expect-error: the path is a string
  retry(3, load, 500)
  // @ts-expect-error: the path is missing
  retry(3, load)
}
