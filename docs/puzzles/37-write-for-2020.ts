// Write for 2020 (medium)
//
// Python, as PEP 646 was drafted in 2020. Declare `Ts`, and write `pack`, which gives its arguments as a tuple,
// and `boxes`, which puts each in a `List`.

import type { Passes, Reveals, Solved } from './solved.js'

// Your answer:
type Answer = `
Ts = TypeVarTuple("Ts")
def pack(*args: *Ts) -> Tuple[*Ts]: ...
def boxes(*args: *Ts) -> Tuple[*Ts]: ...
`
// End of your answer.

type Source = `
${Answer}
`

export type Cases = [
  Solved<Passes<Source, { dialect: 'draft-2020' }>>,
  Solved<Reveals<Source, 'pack(1, "a")', 'tuple[int, str]', { dialect: 'draft-2020' }>>,
  Solved<Reveals<Source, 'boxes(1, "a")', 'tuple[list[int], list[str]]', { dialect: 'draft-2020' }>>,
  Solved<Reveals<Source, 'boxes(b"z")', 'tuple[list[bytes]]', { dialect: 'draft-2020' }>>,
]
