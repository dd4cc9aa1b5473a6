// Attention scores (medium)
//
// Write the einsum that scores each query against each key, for every batch.

import type { Einsum } from 'starshape'
import type { Fails, Same, Solved } from '../solved.js'

// Your answer:
type Pattern = 'bqd,bkd->bqk'
// End of your answer.

export type Cases = [
  Solved<Same<Einsum<Pattern, [[8, 10, 64], [8, 20, 64]]>, [8, 10, 20]>>,
  Solved<Same<Einsum<Pattern, [[2, 1, 16], [2, 300, 16]]>, [2, 1, 300]>>,
  Solved<Fails<Einsum<Pattern, [[8, 10, 64], [8, 20, 32]]>>>,
  Solved<Fails<Einsum<Pattern, [[8, 10, 64], [4, 20, 64]]>>>,
]
