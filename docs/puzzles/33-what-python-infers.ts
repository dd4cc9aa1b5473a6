// What Python infers (easy)
//
// Python. `either` gives one of two tuples of the same length. Write its signature.

import type { Passes, Refuses, Reveals, Solved } from './solved.js'

// Your answer:
type Answer = 'def either[A, B](a: A, b: B) -> A | B: ...'
// End of your answer.

type Source = `
${Answer}
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'either((1, "a"), (2, "b"))', 'tuple[int, str]'>>,
  Solved<Reveals<Source, 'either((1, "a"), (2, b"b"))', 'tuple[int, str | bytes]'>>,
  Solved<Refuses<Source, 'either((1,), (1, 2))'>>,
]
