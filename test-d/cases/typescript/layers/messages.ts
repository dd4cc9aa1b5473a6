/// <reference types="starshape/tfjs/auto" />
// Each error is on the layer or argument at fault, and says what to do.
import * as tf from '@tensorflow/tfjs'
import { shape } from '../expect.js'

const { layers } = tf

tf.sequential({
  layers: [
    layers.lstm({ inputShape: [10, 3], units: 4 }),
    layers.lstm({ units: 4 }), // E: [batch, 4] returnSequences: true
    layers.flatten(),
  ],
})
tf.sequential({ layers: [layers.dense({ units: 2 })] }) // E: first needs inputShape
tf.sequential({ layers: [layers.conv2d({ inputShape: [1, 8, 8, 3], filters: 2, kernelSize: 3 })] }) // E: leaves out batch
tf.sequential({ layers: [layers.gru({ inputShape: [5, 3], units: 2, returnState: true })] }) // E: one output tf.model
tf.sequential({ layers: [layers.flatten({ inputShape: [null, 3] })] }) // E: null pool globally
tf.sequential({ layers: [layers.dense({ inputShape: [3, null], units: 2 })] }) // E: size last axis

const [image, steps, row] = [tf.input({ shape: [4, 4, 3] }), tf.input({ shape: [null, 3] }), tf.input({ shape: [6] })]
layers.conv2d({ filters: 2, kernelSize: 5 }).apply(image) // E: window 5 only 4 'same'
layers.conv2d({ filters: 2, kernelSize: [3, 3, 3] }).apply(image) // E: list of 2
layers.conv2d({ filters: 2, kernelSize: 2, strides: 2, dilationRate: 2 }).apply(image) // E: either strides
layers.conv2d({ filters: 0, kernelSize: 2 }).apply(image) // E: filters at least 1
layers.dense({ units: 2.5 }).apply(row) // E: units whole 2.5
layers.conv1d({ filters: 2, kernelSize: 2, padding: 'causal' }).apply(steps) // E: no 'causal'
layers.cropping2D({ cropping: 2 }).apply(image) // E: takes 4 off
layers.reshape({ targetShape: [2, 2] }).apply(row) // E: 6 elements not 4
layers.permute({ dims: [0, 1] }).apply(steps) // E: from 1 to 2
layers.softmax().apply(steps) // E: axis: -1
layers.batchNormalization({ axis: 1 }).apply(steps) // E: size of axis 1
layers.embedding({ inputDim: 9, outputDim: 2, inputLength: 5 }).apply(row) // E: inputLength [batch, 5]
layers.timeDistributed({ layer: layers.dense({ units: 2 }) }).apply(row) // E: 3 axes
layers.add().apply(row) // E: two tensors
layers.dense({ units: 2 }).apply([row, row]) // E: one tensor given 2
layers.concatenate().apply([image, row]) // E: other sizes equal
layers.dot({ axes: -1 }).apply([steps, row]) // E: [batch, null, 3] differ
layers.dense({ units: 2 }).apply(tf.zeros([3])) // E: add a batch axis

const [, ...states] = layers.lstm({ units: 4, returnState: true }).apply(steps)
layers.lstm({ units: 4 }).apply(steps, { initialState: states })
layers.lstm({ units: 5 }).apply(
  steps,
  { initialState: states }, // E: initial state [batch, 5] [batch, 4]
)
layers.gru({ units: 4 }).apply([steps, ...states]) // E: initial state

// Several inputs and outputs, and a free size that the data fills in.
const tagged = layers.timeDistributed({ layer: layers.dense({ units: 2 }) }).apply(steps)
const model = tf.model({ inputs: [steps, row], outputs: [tagged, layers.dense({ units: 1 }).apply(row)] })
const [x, extra, tags, score] = [tf.zeros([8, 7, 3]), tf.zeros([8, 6]), tf.zeros([8, 7, 2]), tf.zeros([8])]
shape<[8, 7, 2]>()(model.predict([x, extra])[0])
model.predict(x) // E: 2 inputs given 1
model.predict([x, tf.zeros([8, 5])]) // E: input 1 [batch, 6]
model.predictOnBatch([x, tf.zeros([9, 6])]) // E: 8 samples 9
await model.trainOnBatch([x, extra], [tags, score])
await model.trainOnBatch([x, extra], tags) // E: 2 outputs
model.evaluate([x, extra], [tags, tf.zeros([8, 2])]) // E: output 1 [batch, 1] [8, 2]
await model.fit([x, extra], [tags, score], {
  validationData: [
    [x, extra],
    [tags, tf.zeros([7])], // E: 8 samples 7 targets
  ],
})

// A model as a layer.
const head = tf.sequential({ layers: [layers.dense({ inputShape: [6], units: 2 })] })
shape<[8, 2]>()(tf.model({ inputs: row, outputs: head.apply(row) }).predict(extra))
shape<[8, 5, 2]>()(layers.timeDistributed({ layer: head }).apply(tf.zeros([8, 5, 6])))
tf.sequential({ layers: [layers.flatten({ inputShape: [2, 2] }), head] }) // E: takes [batch, 6] [batch, 4]
const gray = tf.sequential({ layers: [layers.conv2d({ inputShape: [8, 8, 1], filters: 2, kernelSize: 3 })] })
gray.predict(tf.zeros([4, 8, 8])) // E: last axis of size 1
shape<[number, number, number, number]>()(gray.apply(tf.zeros([4, 16, 16, 1])))
shape<number[]>()(head.apply(tf.zeros([4, 1, 6])))
head.apply(tf.zeros([6])) // E: add a batch axis
