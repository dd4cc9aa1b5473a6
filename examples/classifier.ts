// Trains a two-layer classifier on tfjs, with the gradients written out.

import '@tensorflow/tfjs-backend-cpu'
import * as core from '@tensorflow/tfjs-core'
import type { Define, Fn, Shaped } from 'starshape/tfjs'

const tf = core as unknown as Shaped<typeof core, { strict: true }>
const def = ((_signature: string, body: unknown) => body) as Define<{ strict: true }>
// `Fn` gives a signature to a function that exists already.
const confusionMatrix = core.math
  .confusionMatrix as unknown as Fn<'(truth: Tensor[int32, N], guess: Tensor[int32, N], classes: K) -> Tensor[int32, K, K]'>

tf.enableProdMode()

// `Define` checks a body once, for all sizes.
const dense = def('(x: Tensor[N, I], w: Tensor[I, O], b: Tensor[O]) -> Tensor[N, O]', (x, w, b) =>
  tf.add(tf.matMul(x, w), b),
)

/** From the gradient at a dense layer's output, those at its input, weights and bias. */
const backward = def(
  '(x: Tensor[N, I], w: Tensor[I, O], error: Tensor[N, O]) -> tuple[Tensor[N, I], Tensor[I, O], Tensor[O]]',
  (x, w, error) => [tf.matMul(error, w, false, true), tf.matMul(x, error, true), tf.sum(error, 0)],
)

// 150 points in 4 dimensions, around 3 centres.
const centres = tf.tensor([
  [2, 0, 0, 1],
  [0, 2, 0, -1],
  [0, 0, 2, 0],
])
export const labels = tf.tile(tf.range(0, 3, 1, 'int32'), [50])
export const points = tf.add(tf.gather(centres, labels), tf.randomNormal([150, 4], 0, 0.7, 'float32', 1))
const targets = tf.oneHot(labels, 3)

export const w1 = tf.variable(tf.randomNormal([4, 16], 0, 0.3, 'float32', 2))
export const w2 = tf.variable(tf.randomNormal([16, 3], 0, 0.3, 'float32', 3))
const [b1, b2] = [tf.variable(tf.zeros([16])), tf.variable(tf.zeros([3]))]

function forward() {
  const hidden = tf.relu(dense(points, w1, b1))
  return { hidden, logits: dense(hidden, w2, b2) }
}

const before = tf.losses.softmaxCrossEntropy(targets, forward().logits)
for (let step = 0; step < 60; step++) {
  tf.tidy(() => {
    const { hidden, logits } = forward()
    // The gradient of the mean loss, times a learning rate of 0.5.
    const error = tf.mul(tf.sub(tf.softmax(logits), targets), 0.5 / 150)
    const [hiddenError, dw2, db2] = backward(hidden, w2, error)
    const [, dw1, db1] = backward(points, w1, tf.mul(hiddenError, tf.step(hidden)))
    w1.assign(tf.sub(w1, dw1))
    b1.assign(tf.sub(b1, db1))
    w2.assign(tf.sub(w2, dw2))
    b2.assign(tf.sub(b2, db2))
  })
}

export const { hidden, logits } = forward()
export const loss = tf.losses.softmaxCrossEntropy(targets, logits)
export const guesses = tf.argMax(logits, -1)
export const confusion = confusionMatrix(labels, guesses, 3)

const right = tf.sum(tf.equal(labels, guesses)).arraySync()
console.log(`loss ${before.arraySync().toFixed(2)} -> ${loss.arraySync().toFixed(2)}, ${right} of 150 right`)
