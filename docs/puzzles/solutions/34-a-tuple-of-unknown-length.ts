// A tuple of unknown length (medium)
//
// Python. Annotate a packet: a `str`, then any number of `int`, then a `bytes`.

import type { Passes, Refuses, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = 'tuple[str, *tuple[int, ...], bytes]'
// End of your answer.

type Source = `
def send(packet: ${Answer}) -> None: ...
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'send(("a", 1, b"z"))', 'None'>>,
  Solved<Reveals<Source, 'send(("a", b"z"))', 'None'>>,
  Solved<Reveals<Source, 'send(("a", 1, 2, 3, 4, 5, 6, 7, b"z"))', 'None'>>,
  Solved<Refuses<Source, 'send(("a", 1))'>>,
  Solved<Refuses<Source, 'send(("a", "b", b"z"))'>>,
]
