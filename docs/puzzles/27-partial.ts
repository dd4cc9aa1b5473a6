// Partial (hard)
//
// Write the signature of `partial`, which takes some leading arguments now and leaves a function of the rest.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(f: Callable[[*Ts], R], *now: object) -> Callable[[*Ts], R]'
// End of your answer.

export function cases(partial: Fn<Signature>, send: (port: number, host: string, secure: boolean) => Date): void {
  got(partial(send, 80)('home', true)).wanted<Date>()
  got(partial(send, 80, 'home')(true)).wanted<Date>()
  got(partial(send, 80, 'home', true)()).wanted<Date>()
  // @ts-expect-error: the port comes first
  partial(send, 'home')
  // @ts-expect-error: the later arguments are swapped
  partial(send, 80)(true, 'home')
}
