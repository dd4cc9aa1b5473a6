// Write the signature that splits the last axis among `h` heads, and refuses a count that does not divide it.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from './solved.js'

// Your answer:
declare const heads: Fn<'(x: Tensor[T, W], h: H) -> Tensor[H, T, W]'>

const split = heads({} as Tensor<[100, 768]>, 12)
// @ts-expect-error: 7 does not divide 768
heads({} as Tensor<[100, 768]>, 7)

export type Verdict = Solved<Same<typeof split, Tensor<[12, 100, 64]>>>
