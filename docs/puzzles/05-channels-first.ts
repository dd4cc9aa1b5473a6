// Channels first (easy)
//
// Write the signature that moves the channels of an image in front of its height and width. Any number of batch
// axes may come first.

import type { Fn, Tensor } from 'starshape'
import { got, tensor } from './solved.js'

// Your answer:
type Signature = '(x: Tensor[H, W, C]) -> Tensor[C, H, W]'
// End of your answer.

export function cases(channelsFirst: Fn<Signature>): void {
  got(channelsFirst(tensor(48, 64, 3))).wanted<Tensor<[3, 48, 64]>>()
  got(channelsFirst(tensor(8, 28, 28, 1))).wanted<Tensor<[8, 1, 28, 28]>>()
  got(channelsFirst(tensor(2, 16, 48, 64, 3))).wanted<Tensor<[2, 16, 3, 48, 64]>>()
  // @ts-expect-error: there are no channels
  channelsFirst(tensor(48, 64))
}
