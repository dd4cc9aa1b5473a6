// A convolutional net, layer by layer.

/// <reference types="starshape/tfjs/auto" />
import * as tf from '@tensorflow/tfjs'

const model = tf.sequential({
  layers: [
    tf.layers.conv2d({ inputShape: [28, 28, 1], filters: 8, kernelSize: 3, activation: 'relu' }),
    tf.layers.maxPooling2d({ poolSize: 2 }),
    tf.layers.flatten(),
    tf.layers.dense({ units: 10, activation: 'softmax' }),
  ],
})

const digit = tf.zeros([28, 28, 1])
const batch = digit.expandDims(0)
export const scores = model.predict(batch)

// A model takes a batch, even of one.
model.predict(digit)
