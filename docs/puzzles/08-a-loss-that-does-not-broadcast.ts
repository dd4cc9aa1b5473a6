// Broadcasting hides a bug here. Change the signature so that both shapes must be equal.

import type { Fn, Tensor } from 'starshape'

// Your answer:
declare const loss: Fn<'(guess: Tensor[...], truth: Tensor[...]) -> Tensor[()]'>

loss({} as Tensor<[8]>, {} as Tensor<[8]>)
loss({} as Tensor<[8, 3]>, {} as Tensor<[8, 3]>)
// @ts-expect-error: a column is not a row
loss({} as Tensor<[8, 1]>, {} as Tensor<[8]>)
