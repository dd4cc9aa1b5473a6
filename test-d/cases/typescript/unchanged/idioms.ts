/// <reference types="starshape/tfjs/auto" />
// More of what programs on the library's own types do.
import * as tf from '@tensorflow/tfjs'
import type { StrictVariable, Tensor, Variable } from 'starshape/tfjs'
import { is, shape } from '../expect.js'

const x = tf.zeros([2, 3])

export function residual<R extends tf.Rank>(input: tf.Tensor<R>): tf.Tensor<R> {
  tf.buffer<R>(input.shape)
  const active = input.relu()
  return input.size > 1 ? tf.add(active, tf.zeros(input.shape)) : tf.zeros<R>(input.shape)
}
shape<[number, number]>()(residual(x))

export function blur<T extends tf.Tensor3D | tf.Tensor4D>(image: T, filter: tf.Tensor4D): T {
  const scaled = tf.cast(image, 'float32')
  return image.size > 1 ? tf.conv2d(scaled, filter, 1, 'same') : scaled
}
const whole = <T extends tf.Tensor>(values: T) => tf.cast(values, 'int32')
is<'int32'>()(whole(x).dtype)
shape<[2, 3]>()(whole(x))
export const columns = <T extends tf.Tensor2D>(rows: T) => rows.sum(2) // E: range

// A test of the rank rules out members of a union in a way that types do not follow.
export function batched(image: tf.Tensor3D | tf.Tensor4D, filter: tf.Tensor4D) {
  return tf.conv2d(image.rank === 3 ? image.expandDims(0) : image, filter, 1, 'same')
}

export function narrow(value: tf.Tensor2D | number[], any: tf.Tensor) {
  if (value instanceof tf.Tensor) shape<[number, number]>()(value)
  if (any instanceof tf.Variable) any.assign(x)
}

export const lists = (all: tf.Tensor[]) => all.map(tf.relu).reduce((sum, each) => sum.add(each))
export const forward = (...args: Parameters<typeof tf.add>) => tf.add(...args)
export const spread = <Args extends [tf.Tensor, tf.Tensor]>(...args: Args) => tf.add(...args)
export const parts: tf.Tensor2D[] = tf.split<tf.Tensor2D>(x, 2)
export const cost: tf.Scalar = tf.losses.meanSquaredError<tf.Tensor2D, tf.Scalar>(x, x)
export const callback: (input: tf.Tensor) => tf.Tensor = tf.sigmoid

// A union keeps its vaguer member, although each fits the other.
export const either = (flag: boolean, rows: Tensor<[number, 3]>) => shape<[number, 3]>()(flag ? x : rows)
declare const last: Tensor<[...number[], 4]>
export const cube: tf.Tensor3D = last
export const clash: Tensor<[2, 3]> = last // E: 4 3

// A `let` whose shape changes, and its cure.
let tokens = tf.zeros([1, 1], 'int32')
tokens = tf.concat([tokens, tokens], 1) // E: shape
let grown: tf.Tensor2D = tf.zeros([1, 1], 'int32')
for (let step = 0; step < 3; step++) grown = tf.concat([grown, tf.zeros([1, 1], 'int32')], 1)

// One mistake is one error.
tf.split(tf.matMul(x, x).add(1), 2).map((part) => part.sum(0)) // E: inner
export const { mean } = tf.moments(x, 5) // E: range
mean.matMul(x)

tf.image.nonMaxSuppressionWithScore(tf.zeros([9, 4]), tf.zeros([8]), 3) // E: [8] [9]
shape<[number]>()(tf.image.nonMaxSuppressionWithScore(tf.zeros([9, 4]), tf.zeros([9]), 3).selectedScores)
tf.browser.toPixels(tf.zeros([8, 8, 2])) // E: channels
shape<[number, number, 1]>()(await tf.browser.fromPixelsAsync({ width: 1, height: 1, data: new Uint8Array(4) }, 1))

// A variable is a tensor, in what is unknown of it too.
export function weigh(loose: tf.Tensor, weights: tf.Variable<tf.Rank.R2>, strict: StrictVariable<[2, 3]>) {
  const exact: Tensor<[2, 3]> = weights
  const rows: tf.Tensor2D = tf.variable(loose)
  const either: Variable<[2, 3]> = strict
  const turned: Variable<[3, 2]> = strict // E: shape
  const fixed: tf.Variable = loose // E: trainable
}

// What the library declares to give its operand's type passes for it, and callers get the true one.
export function shrink<T extends tf.Tensor3D | tf.Tensor4D>(image: T, filter: tf.Tensor4D): T[] {
  const small = tf.image.resizeBilinear(image, [8, 8])
  const pooled = tf.maxPool(tf.conv2d(small, filter, 1, 'same'), 2, 2, 'valid')
  return [tf.concat([pooled, small]), ...tf.split(tf.transpose(pooled), 2)]
}
const corner = <T extends tf.Tensor2D>(rows: T) => tf.slice(rows, [0, 0], [1, 2])
shape<[1, 2]>()(corner(x))
