// Invariance (medium)
//
// Python. `Row[bool, str]` is refused where a `Row[int, str]` is wanted, since `put` could then store any `int` in
// it. Keep `get`, and change the class so that it is accepted.

import type { Passes, Refuses, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = `
class Row[*Ts]:
    def get(self) -> tuple[*Ts]: ...
`
// End of your answer.

type Source = `
${Answer}
def show(row: Row[int, str]) -> None: ...
flags: Row[bool, str]
loose: Row[object, str]
short: Row[int]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'flags.get()', 'tuple[bool, str]'>>,
  Solved<Reveals<Source, 'show(flags)', 'None'>>,
  Solved<Refuses<Source, 'show(loose)'>>,
  Solved<Refuses<Source, 'show(short)'>>,
]
