// Named sizes (medium)
//
// Write one target for `Reshape` that cuts any of these into rows of 384. A named size is known only by its name.

import type { Dim, Reshape } from 'starshape'
import type { Fails, Same, Solved } from './solved.js'

// Your answer:
type Target = [2, 384]
// End of your answer.

export type Cases = [
  Solved<Same<Reshape<[768], Target>, [2, 384]>>,
  Solved<Same<Reshape<[Dim<'B'>, 384], Target>, [Dim<'B'>, 384]>>,
  Solved<Same<Reshape<[Dim<'B'>, Dim<'T'>, 768], Target>, [Dim<'2*B*T'>, 384]>>,
  Solved<Fails<Reshape<[100], Target>>>,
]
