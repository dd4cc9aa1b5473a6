// Supply the first argument (medium)
//
// Write the signature of a decorator that supplies a function's first argument, a string, and keeps the others.

import type { Fn } from 'starshape'
import { got } from './solved.js'

// Your answer:
type Signature = '(f: Callable[P, R]) -> Callable[P, R]'
// End of your answer.

export function cases(signed: Fn<Signature>, post: (user: string, id: number, draft?: boolean) => Date): void {
  got(signed(post)).wanted<(id: number, draft?: boolean) => Date>()
  got(signed((user: string) => user.length)).wanted<() => number>()
  // @ts-expect-error: its first parameter takes no string
  signed((id: number) => id)
}
