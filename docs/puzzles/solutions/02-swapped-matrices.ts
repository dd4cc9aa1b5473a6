// Fix the shape bug. The compiler's message names the two sizes that clash.

import type { Fn, Tensor } from 'starshape'
import type { Same, Solved } from '../solved.js'

declare const matmul: Fn<'(a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]'>
declare const images: Tensor<[32, 784]>
declare const weights: Tensor<[784, 10]>

// Your answer:
const logits = matmul(images, weights)

export type Verdict = Solved<Same<typeof logits, Tensor<[32, 10]>>>
