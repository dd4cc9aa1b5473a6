// Bug hunt in attention (hard)
//
// This is the self-attention of a transformer, on tfjs. It has three slips, and each hides the next. Mend them.

import type * as library from '@tensorflow/tfjs-core'
import type { Define, Fn, Shaped } from 'starshape/tfjs'
import { got } from '../solved.js'

declare const tf: Shaped<typeof library>
declare const def: Define
declare const splitHeads: Fn<'(x: Tensor[B, T, H*K], heads: H) -> Tensor[B, H, T, K]'>

type Attention = '(x: Tensor[B, T, H*K], weights: Tensor[H*K, 3*H*K], heads: H) -> Tensor[B, T, H*K]'
declare const signature: Attention

const attend = def(signature, (x, weights, heads) => {
  // Your answer:
  const [q, k, v] = tf.split(tf.matMul(x, weights), 3, -1)
  const scores = tf.softmax(tf.matMul(splitHeads(q, heads), splitHeads(k, heads), false, true))
  const mixed = tf.transpose(tf.matMul(scores, splitHeads(v, heads)), [0, 2, 1, 3])
  // End of your answer.
  const [batch, , length] = splitHeads(x, heads).shape
  got(scores.shape).wanted<[typeof batch, typeof heads, typeof length, typeof length]>()
  got(mixed.shape[1]).wanted<typeof length>()
  got(mixed.shape[2]).wanted<typeof heads>()
  return tf.reshape(mixed, x.shape)
})

export function cases(): void {
  got(attend(tf.zeros([8, 10, 64]), tf.zeros([64, 192]), 4).shape).wanted<[8, 10, 64]>()
}
