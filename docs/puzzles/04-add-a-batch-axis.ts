// Write the signature of a function that puts an axis of size 1 in front, whatever the rank.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from './solved.js'

// Your answer:
declare const batched: Fn<'(x: Tensor[N]) -> Tensor[1, N]'>

const scalar = batched({} as Tensor<[]>)
const image = batched({} as Tensor<[28, 28, 3]>)

export type Verdict = Solved<Same<[typeof scalar, typeof image], [Tensor<[1]>, Tensor<[1, 28, 28, 3]>]>>
