// A conditional type (easy)
//
// TypeScript. Write `Last`, the last item of a tuple, or `undefined` if it has none.

import { got } from './solved.js'

// Your answer:
type Last<List extends unknown[]> = List[number]
// End of your answer.

export function cases(): void {
  // No answer can name these, so none can list the cases.
  enum Secret {
    A,
    B,
  }
  got<Last<[1, 2, 3]>>().wanted<3>()
  got<Last<[]>>().wanted<undefined>()
  got<Last<[Secret.A, Secret.B]>>().wanted<Secret.B>()
}
