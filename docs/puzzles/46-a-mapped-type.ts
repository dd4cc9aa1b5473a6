// A mapped type (medium)
//
// TypeScript. Write `Unlist`, which takes the array off each item of a tuple. This is `Map[list, *Ts]` solved
// backwards.

import { got } from './solved.js'

// Your answer:
type Unlist<Lists extends unknown[]> = Lists
// End of your answer.

export function cases(): void {
  // No answer can name these, so none can list the cases.
  enum Secret {
    A,
    B,
  }
  got<Unlist<[number[], string[]]>>().wanted<[number, string]>()
  got<Unlist<[]>>().wanted<[]>()
  got<Unlist<[Secret.A[][], ...Secret.B[][]]>>().wanted<[Secret.A[], ...Secret.B[]]>()
}
