// A subscriptable method (hard)
//
// Python. Write `without`, so that `row.without[str]()` is the row without its `str` column.

import type { Passes, Refuses, Reveals, Solved } from './solved.js'

// Your answer:
type Answer = `
class Row[*Ts]:
    @subscriptable
    def without[X](self, kind: type[X]) -> "Row[*Ts]": ...
`
// End of your answer.

type Source = `
${Answer}
row: Row[int, str, bytes]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'row.without[str]()', 'Row[int, bytes]'>>,
  Solved<Reveals<Source, 'row.without[int]().without[bytes]()', 'Row[str]'>>,
  Solved<Refuses<Source, 'row.without[float]()'>>,
]
