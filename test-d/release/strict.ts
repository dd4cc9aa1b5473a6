// A user's module on tfjs with `strict`, and on ONNX Runtime.

/// <reference types="starshape/tfjs/strict" />

import * as tf from '@tensorflow/tfjs'
import * as runtime from 'onnxruntime-web'
import type { Session, Shaped } from 'starshape/onnxruntime'

export const sum: [3, 4] = tf.add(tf.zeros([3, 4]), tf.zeros([4])).shape
// @ts-expect-error: the broadcast raises one rank and stretches the other operand
tf.add(tf.zeros([3, 1]), tf.zeros([3]))

const ort = runtime as unknown as Shaped<typeof runtime>
declare const session: Session<'(feeds: {x: Tensor[float32, B, 3]}) -> {y: Tensor[float32, B, 10]}'>
const outputs = session.run({ x: new ort.Tensor('float32', new Float32Array(6), [2, 3]) })
export const dims: Promise<readonly [2, 10]> = outputs.then(({ y }) => y.dims)
// @ts-expect-error: the last size must be 3
session.run({ x: new ort.Tensor('float32', new Float32Array(8), [2, 4]) })
