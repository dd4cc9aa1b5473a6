// Write the einsum that scores each query against each key, for every batch.

import type { Einsum } from 'starshape'
import type { Same, Solved } from '../solved.js'

// Your answer:
type Scores = Einsum<'bqd,bkd->bqk', [[8, 10, 64], [8, 20, 64]]>

export type Verdict = Solved<Same<Scores, [8, 10, 20]>>
