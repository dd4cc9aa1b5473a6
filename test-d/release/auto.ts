// A user's module whose imports of both array libraries stay as they are.

/// <reference types="starshape/tfjs/auto" />
/// <reference types="starshape/numpy-ts/auto" />

import * as tf from '@tensorflow/tfjs'
import * as np from 'numpy-ts'

const weights = tf.zeros([3, 4])
export const hidden: [2, 4] = tf.matMul(tf.ones([2, 3]), weights).shape
// @ts-expect-error: the inner sizes differ
tf.matMul(weights, weights)
// Only `strict` refuses this broadcast.
tf.add(tf.zeros([3, 1]), tf.zeros([3]))

const rows = np.ones([5, 3])
export const gram: readonly [3, 3] = np.matmul(rows.T, rows).shape
// @ts-expect-error: the inner sizes differ
np.matmul(rows, rows)
