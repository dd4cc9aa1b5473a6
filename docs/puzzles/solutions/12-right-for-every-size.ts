// This body is right only when the matrix is square. Make it right for every size.

import type { Define, Fn } from 'starshape'

declare const def: Define
declare const matmul: Fn<'(a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]'>
declare const transpose: Fn<'(x: Tensor[R, C]) -> Tensor[C, R]'>

// Your answer:
export const gram = def('(x: Tensor[N, D]) -> Tensor[D, D]', (x) => matmul(transpose(x), x))
