// Find the one dialect in which this program passes.

import type { AssertClean, Check } from 'starshape'

type Source = `
Ts = TypeTupleVar("Ts")
def pack(*args: *Ts) -> Ts: ...
`

// Your answer:
type Dialect = 'draft-2020'

export type Verdict = AssertClean<Check<Source, { dialect: Dialect }>>
