// Write the shape that the product has.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from '../solved.js'

declare const matmul: Fn<'(a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]'>
declare const a: Tensor<[2, 3]>
declare const b: Tensor<[3, 5]>
const product = matmul(a, b)

// Your answer:
type Answer = Tensor<[2, 5]>

export type Verdict = Solved<Same<typeof product, Answer>>
