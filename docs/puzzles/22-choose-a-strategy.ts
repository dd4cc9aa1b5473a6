// Choose a strategy (medium)
//
// Cut a line at its first '=', into a `Key` and a `Value`. Its very first item is the `Initial`, and is never a
// separator.

import type { Match } from 'starshape'
import type { Fails, Same, Solved } from './solved.js'

// Your answer:
type Pattern = '[*Key, Literal["="], *Value]'
type Strategy = 'eager'
// End of your answer.

type Parts<Subject> = Match<Pattern, Subject, { ambiguity: Strategy }>

export type Cases = [
  Solved<Same<Parts<['a', '=', 'b', '=', 'c']>, { Initial: 'a'; Key: []; Value: ['b', '=', 'c'] }>>,
  Solved<Same<Parts<['=', 'x', '=', 'y']>, { Initial: '='; Key: ['x']; Value: ['y'] }>>,
  Solved<Fails<Parts<['=', 'y']>>>,
]
