// A recursive type (medium)
//
// TypeScript. Write `Reverse`, which is what a transpose does to a shape.

import { got } from './solved.js'

// Your answer:
type Reverse<List extends unknown[]> = List
// End of your answer.

export function cases(): void {
  // No answer can name these, so none can list the cases.
  enum Secret {
    A,
    B,
  }
  got<Reverse<[2, 3]>>().wanted<[3, 2]>()
  got<Reverse<[]>>().wanted<[]>()
  got<Reverse<[1, Secret.A, 3, 4, Secret.B, 6, 7]>>().wanted<[7, 6, Secret.B, 4, 3, Secret.A, 1]>()
}
