// Right for every size (medium)
//
// This body is right only when the matrix is square. Make it right for every size.

import type { Define, Fn, Tensor } from 'starshape'
import { got, tensor } from '../solved.js'

declare const def: Define
declare const matmul: Fn<'(a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]'>
declare const transpose: Fn<'(x: Tensor[R, C]) -> Tensor[C, R]'>

const gram = def('(x: Tensor[N, D]) -> Tensor[D, D]', (x) => {
  const width = x.shape[1]
  // Your answer:
  const product = matmul(transpose(x), x)
  // End of your answer.
  got(product).wanted<Tensor<[typeof width, typeof width]>>()
  return product
})

export function cases(): void {
  got(gram(tensor(100, 3))).wanted<Tensor<[3, 3]>>()
  got(gram(tensor(2, 5))).wanted<Tensor<[5, 5]>>()
}
