// Write the signature of a function that joins two tensors along their first axis.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from './solved.js'

// Your answer:
declare const concat: Fn<'(a: Tensor, b: Tensor) -> Tensor'>

const joined = concat({} as Tensor<[2, 4, 4]>, {} as Tensor<[3, 4, 4]>)
// @ts-expect-error: the other axes differ
concat({} as Tensor<[2, 4]>, {} as Tensor<[2, 5]>)

export type Verdict = Solved<Same<typeof joined, Tensor<[5, 4, 4]>>>
