// Predict the sum of a row and a column.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from '../solved.js'

declare const add: Fn<'(a: Tensor[...], b: Tensor[...]) -> Tensor[...]'>
const sum = add({} as Tensor<[5]>, {} as Tensor<[5, 1]>)

// Your answer:
type Answer = Tensor<[5, 5]>

export type Verdict = Solved<Same<typeof sum, Answer>>
