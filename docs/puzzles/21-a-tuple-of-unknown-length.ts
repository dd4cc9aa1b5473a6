// The program has no errors today. Name the dialect that knows `TypeVarTuple` and still refuses line 5.

import type { Check } from 'starshape'
import type { Same, Solved } from './solved.js'

type Source = `
Ts = TypeVarTuple("Ts")
def keep(x: Tuple[*Ts]) -> Tuple[*Ts]: ...
def use(numbers: Tuple[int, ...]) -> None:
    keep(numbers)
`

// Your answer:
type Dialect = 'spec'

export type Verdict = Solved<Same<Check<Source, { dialect: Dialect }>[number]['line'], 5>>
