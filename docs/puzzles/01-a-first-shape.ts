// A first shape (easy)
//
// Write the type of a matrix product, in terms of the sizes I, J and K.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Result = 'Tensor[I, J]'
// End of your answer.

export function cases(matmul: Fn<`(a: Tensor[I, J], b: Tensor[J, K]) -> ${Result}`>): void {
  got(matmul(tensor(2, 3), tensor(3, 5))).wanted<Tensor<[2, 5]>>()
  got(matmul(tensor(1, 9), tensor(9, 1))).wanted<Tensor<[1, 1]>>()
  got(matmul(tensor(32, 784), tensor(784, 10))).wanted<Tensor<[32, 10]>>()
}
