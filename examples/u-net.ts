// A U-Net on tfjs. It halves an image twice with strided convolutions, doubles it back, and gives each pixel a score
// for each class. Its signature says which images it takes: those whose sides are multiples of 4.

import '@tensorflow/tfjs-backend-cpu'
import * as core from '@tensorflow/tfjs-core'
import type { Arithmetic, Define, Shaped } from 'starshape/tfjs'

const tf = core as unknown as Shaped<typeof core, { strict: true }>
const def = ((_signature: string, body: unknown) => body) as Define<{ strict: true }>

tf.enableProdMode()

const { mul: times } = { mul: (a, b) => a * b } as Arithmetic

const filter = def('(size: K, inputs: I, outputs: O) -> Tensor[K, K, I, O]', (size, inputs, outputs) =>
  tf.variable(tf.randomNormal([size, size, inputs, outputs], 0, Math.sqrt(2 / (size * size * inputs)))),
)

/** A convolution, normalised over the batch. */
const conv = def('(inputs: I, outputs: O) -> Callable[[Tensor[B, H, W, I]], Tensor[B, H, W, O]]', (inputs, outputs) => {
  const weights = filter(3, inputs, outputs)
  const [offset, scale] = [tf.variable(tf.zeros([outputs])), tf.variable(tf.ones([outputs]))]
  return (x) => {
    const y = tf.conv2d(x, weights, 1, 'same')
    const { mean, variance } = tf.moments(y, [0, 1, 2])
    return tf.relu(tf.batchNorm(y, mean, variance, offset, scale))
  }
})

const down = def('(channels: C) -> Callable[[Tensor[B, 2*H, 2*W, C]], Tensor[B, H, W, 2*C]]', (channels) => {
  const weights = filter(3, channels, times(2, channels))
  const refine = conv(times(2, channels), times(2, channels))
  return (x) => {
    const small = tf.relu(tf.conv2d(x, weights, 2, 'same'))
    return tf.add(small, refine(small))
  }
})

/** Doubles the image, and joins it to the one of that size from the way down. */
const up = def(
  '(channels: C) -> Callable[[Tensor[B, H, W, 2*C], Tensor[B, 2*H, 2*W, C]], Tensor[B, 2*H, 2*W, C]]',
  (channels) => {
    const weights = filter(2, channels, times(2, channels))
    const merge = conv(times(2, channels), channels)
    return (x, skip) => {
      const large = tf.conv2dTranspose(x, weights, skip.shape, 2, 'valid')
      return merge(tf.concat([large, skip], 3))
    }
  },
)

const uNet = def(
  '(colours: C, classes: K) -> Callable[[Tensor[B, 4*H, 4*W, C]], Tensor[B, 4*H, 4*W, K]]',
  (colours, classes) => {
    const [stem, down1, down2] = [conv(colours, 8), down(8), down(16)]
    const [up2, up1, head] = [up(16), up(8), filter(1, 8, classes)]
    return (images) => {
      const whole = stem(images)
      const half = down1(whole)
      const quarter = down2(half)
      return tf.conv2d(up1(up2(quarter, half), whole), head, 1, 'valid')
    }
  },
)

const model = uNet(3, 5)
const images = tf.randomUniform([2, 16, 12, 3])
const truth = tf.randomUniformInt([2, 16, 12], 0, 5)

export const scores = model(images)
export const loss = tf.losses.softmaxCrossEntropy(tf.oneHot(truth, 5), scores)
export const accuracy = tf.mean(tf.equal(tf.argMax(scores, -1), truth))
console.log(`scores [${scores.shape.join(', ')}]`)
