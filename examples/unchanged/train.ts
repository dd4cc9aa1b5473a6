/// <reference types="starshape/tfjs/auto" />
// An ordinary tfjs program: only the line above is starshape's. `npm start` checks it, runs it and then breaks it.

import * as tf from '@tensorflow/tfjs'

tf.enableProdMode()

// 150 points in 4 dimensions, around 3 centres.
const centres = tf.tensor2d([
  [2, 0, 0, 1],
  [0, 2, 0, -1],
  [0, 0, 2, 0],
])
export const labels = tf.range(0, 3, 1, 'int32').tile([50])
const noise = tf.randomNormal([150, 4], 0, 0.7, 'float32', 1)
export const points = centres.gather(labels).add(noise).as2D(-1, 4)

export const w1 = tf.variable(tf.randomNormal([4, 16], 0, 0.3, 'float32', 2))
export const w2 = tf.variable(tf.randomNormal([16, 3], 0, 0.3, 'float32', 3))
const b1 = tf.variable(tf.zeros([16]))
const b2 = tf.variable(tf.zeros([3]))

function predict(x: tf.Tensor2D) {
  const hidden = x.matMul(w1).add(b1).relu()
  return hidden.matMul(w2).add(b2)
}

const loss = (): tf.Scalar => tf.losses.softmaxCrossEntropy(tf.oneHot(labels, 3), predict(points))

const before = loss().arraySync()
const optimiser = tf.train.adam(0.05)
for (let step = 0; step < 60; step++) optimiser.minimize(loss)

export const features = points.matMul(w1).add(b1).relu()
export const hits = labels.equal(predict(points).argMax(1))
console.log(`loss ${before.toFixed(2)} -> ${loss().arraySync().toFixed(2)}, ${hits.sum().arraySync()} of 150 right`)
