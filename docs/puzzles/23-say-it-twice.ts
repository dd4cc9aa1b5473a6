// Say it twice (medium)
//
// Write the pattern that matches a list only if it is some `Half`, twice over.

import type { Match } from 'starshape'
import type { Fails, Same, Solved } from './solved.js'

// Your answer:
type Pattern = '[*Half]'
// End of your answer.

export type Cases = [
  Solved<Same<Match<Pattern, [1, 2, 1, 2]>, { Half: [1, 2] }>>,
  Solved<Same<Match<Pattern, ['a', 'a']>, { Half: ['a'] }>>,
  Solved<Fails<Match<Pattern, [1, 2, 2, 1]>>>,
  Solved<Fails<Match<Pattern, [1, 1, 1]>>>,
]
