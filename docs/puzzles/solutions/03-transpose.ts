// Write the signature of a function that transposes any matrix.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from '../solved.js'

// Your answer:
declare const transpose: Fn<'(x: Tensor[R, C]) -> Tensor[C, R]'>

const wide = transpose({} as Tensor<[7, 2]>)
const tall = transpose({} as Tensor<[1, 9]>)

export type Verdict = Solved<Same<[typeof wide, typeof tall], [Tensor<[2, 7]>, Tensor<[9, 1]>]>>
