// Attention, checked once for all sizes.

/// <reference types="starshape/tfjs/auto" />
import * as tf from '@tensorflow/tfjs'
import type { Define } from 'starshape/tfjs'

const def = ((_signature: string, body: unknown) => body) as Define

const attend = def('(q: Tensor[B, T, K], k: Tensor[B, S, K], v: Tensor[B, S, V]) -> Tensor[B, T, V]', (q, k, v) => {
  const scores = tf.matMul(q, k, false, true)
  const weights = tf.softmax(scores)
  const mixed = tf.matMul(weights, v)
  return mixed
})

export const result = attend(tf.zeros([8, 10, 64]), tf.zeros([8, 20, 64]), tf.zeros([8, 20, 32]))
