// Predict the type that Python reveals, as text.

import type { Reveal } from 'starshape'
import type { Same, Solved } from '../solved.js'

type Source = 'def either[*Ts](a: tuple[*Ts], b: tuple[*Ts]) -> tuple[*Ts]: ...'

// Your answer:
type Answer = 'tuple[int, str | bytes]'

export type Verdict = Solved<Same<Reveal<Source, 'either((1, "a"), (2, b"b"))'>, Answer>>
