// Both ends (easy)
//
// Write the pattern that takes a list apart into its `First` item, its `Last`, and the `Middle` between them.

import type { Match } from 'starshape'
import type { Fails, Same, Solved } from '../solved.js'

// Your answer:
type Pattern = '[First, *Middle, Last]'
// End of your answer.

export type Cases = [
  Solved<Same<Match<Pattern, ['a', 'b', 'c', 'd']>, { First: 'a'; Middle: ['b', 'c']; Last: 'd' }>>,
  Solved<Same<Match<Pattern, [1, 2]>, { First: 1; Middle: []; Last: 2 }>>,
  Solved<Fails<Match<Pattern, [1]>>>,
]
