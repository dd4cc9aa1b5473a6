// Choose the strategy that cuts at the first separator.

import type { Match } from 'starshape'
import type { Same, Solved } from './solved.js'

// Your answer:
type Strategy = 'eager'

type Parts = Match<'[*Key, Literal["="], *Value]', ['a', '=', 'b', '=', 'c'], { ambiguity: Strategy }>

export type Verdict = Solved<Same<Parts, { Key: ['a']; Value: ['b', '=', 'c'] }>>
