// Predict the result. Only one of the two numbers is used as a size.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from './solved.js'

declare const fill: Fn<'(n: N, value: T) -> tuple[Tensor[N], T]'>
const filled = fill(3, 7)

// Your answer:
type Answer = [Tensor<[number]>, 7]

export type Verdict = Solved<Same<typeof filled, Answer>>
