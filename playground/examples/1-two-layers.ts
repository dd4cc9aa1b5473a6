// Two layers, and a slip.

/// <reference types="starshape/tfjs/auto" />
import * as tf from '@tensorflow/tfjs'

const images = tf.zeros([32, 28, 28, 1])
const flat = images.reshape([-1, 784])

const first = tf.randomNormal([784, 128])
const second = tf.randomNormal([10, 128])

const hidden = flat.matMul(first).relu()

// Swap the two sizes of `second` to mend this.
export const logits = hidden.matMul(second)
