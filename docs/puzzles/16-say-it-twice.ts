// Write the pattern that matches a list only if it is some `Half`, twice over.

import type { Fail, Match } from 'starshape'
import type { Same, Solved } from './solved.js'

// Your answer:
type Pattern = '[*Half]'

type Refuses<Subject> = Match<Pattern, Subject> extends Fail ? true : false

export type Verdict = Solved<Same<[Match<Pattern, [1, 2, 1, 2]>, Refuses<[1, 2, 2, 1]>], [{ Half: [1, 2] }, true]>>
