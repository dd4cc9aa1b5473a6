// Predict what each variable of the pattern stands for.

import type { Match } from 'starshape'
import type { Same, Solved } from './solved.js'

type Parts = Match<'[First, *Middle, Last]', ['a', 'b', 'c', 'd']>

// Your answer:
type Answer = { First: unknown; Middle: unknown; Last: unknown }

export type Verdict = Solved<Same<Parts, Answer>>
