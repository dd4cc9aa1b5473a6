// Predict the split. Either `str` would do, and the default strategy is eager.

import type { Match } from 'starshape'
import type { Same, Solved } from './solved.js'

type Parts = Match<'[*Before, str, *After]', [1, 'a', 2, 'b', 3]>

// Your answer:
type Answer = { Before: [1]; After: [2, 'b', 3] }

export type Verdict = Solved<Same<Parts, Answer>>
