// Cut into patches (medium)
//
// Write the einops pattern that cuts a batch of images into a sequence of flat patches, `p` high and `q` wide.

import type { Rearrange } from 'starshape'
import type { Fails, Same, Solved } from '../solved.js'

// Your answer:
type Pattern = 'b (h p) (w q) c -> b (h w) (p q c)'
// End of your answer.

export type Cases = [
  Solved<Same<Rearrange<Pattern, [8, 224, 224, 3], { p: 16; q: 16 }>, [8, 196, 768]>>,
  Solved<Same<Rearrange<Pattern, [1, 6, 8, 1], { p: 2; q: 4 }>, [1, 6, 8]>>,
  Solved<Fails<Rearrange<Pattern, [8, 30, 32, 3], { p: 16; q: 16 }>>>,
]
