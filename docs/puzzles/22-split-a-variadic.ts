// Predict the type, as text. `T` has no item of its own to take.

import type { Check } from 'starshape'
import type { Same, Solved } from './solved.js'

type Source = `
def rotate[T, *Ts](x: tuple[T, *Ts]) -> tuple[*Ts, T]: ...
def use[*Ds](x: tuple[*Ds, int]) -> None:
    reveal_type(rotate(x))
`

// Your answer:
type Answer = 'tuple[int, *Ds]'

export type Verdict = Solved<Same<Check<Source>[0]['message'], Answer>>
