// Trains a convolutional net to tell upright bars from level ones. Each `add` is checked against the layers before it.

import * as library from '@tensorflow/tfjs'
import type { Sequential, Shaped } from 'starshape/tfjs'

const tf = library as unknown as Shaped<typeof library, { strict: true }>
tf.enableProdMode()

const SIDE = 8

/** 16 noisy pictures: a level bar in each row, then an upright bar in each column. */
function pictures(seed: number) {
  const level = tf.tile(tf.expandDims(tf.eye(SIDE), 2), [1, 1, SIDE])
  const bars = tf.concat([level, tf.transpose(level, [0, 2, 1])])
  const images = bars.add(tf.randomNormal(bars.shape, 0, 0.1, 'float32', seed)).expandDims(-1)
  const kinds = tf.concat([tf.zeros([SIDE], 'int32'), tf.ones([SIDE], 'int32')])
  return { images, kinds, targets: tf.oneHot(kinds, 2) }
}

const seeded = (seed: number) => ({ kernelInitializer: tf.initializers.glorotUniform({ seed }) })

// The annotation lets the compiler follow the model from one statement to the next.
const model: Sequential = tf.sequential()
model.add(tf.layers.conv2d({ inputShape: [SIDE, SIDE, 1], filters: 4, kernelSize: 3, padding: 'same', ...seeded(1) }))
model.add(tf.layers.reLU())
model.add(tf.layers.maxPooling2d({ poolSize: 2 }))
model.add(tf.layers.flatten())
model.add(tf.layers.dense({ units: 2, activation: 'softmax', ...seeded(2) }))
model.compile({ optimizer: tf.train.adam(0.05), loss: 'categoricalCrossentropy' })

const [training, held] = [pictures(3), pictures(4)]
await model.fit(training.images, training.targets, {
  epochs: 15,
  shuffle: false,
  verbose: 0,
  validationData: [held.images, held.targets],
})

export const scores = model.predict(held.images)
export const right = scores.argMax(-1).equal(held.kinds).sum().arraySync()
console.log(`${right} of ${scores.shape[0]} new pictures right`)
