// A variadic alias (easy)
//
// Python. Write the alias `Row`: a tuple of an `int` key, any columns, and a last one that must be given.

import type { Passes, Refuses, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = 'type Row[*Columns, Last] = tuple[int, *Columns, Last]'
// End of your answer.

type Source = `
${Answer}
short: Row[str]
long: Row[str, bytes, float]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'short', 'tuple[int, str]'>>,
  Solved<Reveals<Source, 'long', 'tuple[int, str, bytes, float]'>>,
  Solved<Refuses<Source, 'cast(Row[()], short)'>>,
]
