// The eager split (medium)
//
// Write the pattern that cuts a path at its last '/', into a `Folder` and a `Name`.

import type { Match } from 'starshape'
import type { Fails, Same, Solved } from '../solved.js'

// Your answer:
type Pattern = '[*Folder, Literal["/"], *Name]'
// End of your answer.

export type Cases = [
  Solved<Same<Match<Pattern, ['a', '/', 'b']>, { Folder: ['a']; Name: ['b'] }>>,
  Solved<Same<Match<Pattern, ['a', '/', 'b', '/', 'c', 'd']>, { Folder: ['a', '/', 'b']; Name: ['c', 'd'] }>>,
  Solved<Fails<Match<Pattern, ['a', 'b']>>>,
]
