// What a differential test cannot see: named and unknown sizes, and how shaped tensors meet plain ones.

import '@tensorflow/tfjs-core/dist/public/chained_ops/register_all_chained_ops.js'
import type * as core from '@tensorflow/tfjs-core'
import { expectTypeOf } from 'expect-type'
import type { Dim } from '../../index.js'
import type { DataType, Define, Fn, Shaped, Tensor, Type } from '../../tfjs.js'

declare const tf: Shaped<typeof core>
declare const plain: core.Tensor
declare const matrix: core.Tensor2D
declare const index: number

type N = Dim<'N'>
type D = Dim<'D'>
declare const data: Tensor<[N, D], 'float32'>
declare const images: Tensor<[N, Dim<'2*H'>, Dim<'W'>, 3], 'float32'>
const x = tf.ones([2, 3])
const weights = tf.variable(tf.zeros([3, 4]))
const filter = tf.ones([3, 3, 3, 8])

// Named sizes.
expectTypeOf(data.matMul(data, true).shape).toEqualTypeOf<[D, D]>()
expectTypeOf(tf.concat([data, data], 1).shape).toEqualTypeOf<[N, Dim<'2*D'>]>()
expectTypeOf(tf.range(0, data.shape[0]).shape).toEqualTypeOf<[N]>()
expectTypeOf(data.slice([1, 0]).shape).toEqualTypeOf<[Dim<'N - 1'>, D]>()
expectTypeOf(data.flatten().shape).toEqualTypeOf<[Dim<'N*D'>]>()
expectTypeOf(images.conv2d(filter, 1, 'valid').shape).toEqualTypeOf<[N, Dim<'2*H - 2'>, Dim<'W - 2'>, 8]>()
expectTypeOf(images.conv2d(filter, 2, 'same').shape).toEqualTypeOf<[N, Dim<'H'>, Dim<'(W + 1) // 2'>, 8]>()
expectTypeOf(images.maxPool(2, 2, 'valid').shape).toEqualTypeOf<[N, Dim<'H'>, Dim<'W // 2'>, 3]>()

// Sizes, axes and flags that are not literals.
expectTypeOf(tf.zeros([index, 3]).shape).toEqualTypeOf<[number, 3]>()
expectTypeOf(tf.tensor([[index]] as number[][]).shape).toEqualTypeOf<[number, number]>()
expectTypeOf(tf.tensor2d(new Float32Array(6), [2, 3]).shape).toEqualTypeOf<[2, 3]>()
expectTypeOf(x.sum(index).shape).toEqualTypeOf<[number]>()
expectTypeOf(x.slice([index, 0], [1, -1]).shape).toEqualTypeOf<[1, 3]>()
expectTypeOf(x.matMul(x, false, index > 0).shape).toEqualTypeOf<[2, number]>()
expectTypeOf(images.conv2d(filter, index, 'same').shape).toEqualTypeOf<[N, number, number, 8]>()

// Data types.
expectTypeOf(x.greater(0).dtype).toEqualTypeOf<'bool'>()
expectTypeOf(x.greater(0).sum().dtype).toEqualTypeOf<'int32'>()
expectTypeOf(x.argMax().add(x).dtype).toEqualTypeOf<'float32'>()
expectTypeOf(tf.concat([tf.zeros([0, 3], 'int32'), x]).dtype).toEqualTypeOf<'int32' | 'float32'>()
expectTypeOf(tf.add(plain, x).dtype).toEqualTypeOf<DataType>()

// A shaped tensor goes where the library's class does, and a plain one comes in with unknown sizes.
export const asPlain: core.Tensor = x
export const asRanked: core.Tensor2D = x
export const asScalar: core.Scalar = x.sum()
export const asVariable: core.Variable = weights
export const asTensor: Tensor<[3, 4]> = weights
export const vaguer: Tensor<[number, 3]> = x
tf.train.sgd(0.1).minimize(() => x.matMul(weights).mean(), false, [weights])
expectTypeOf(x.arraySync()).toEqualTypeOf<number[][]>()
expectTypeOf(tf.matMul(plain, weights).shape).toEqualTypeOf<[...number[], 4]>()
expectTypeOf(tf.matMul(matrix, weights).shape).toEqualTypeOf<[number, 4]>()
expectTypeOf(tf.matMul(plain as core.Tensor | core.TensorLike, weights).shape).toEqualTypeOf<[...number[], 4]>()
expectTypeOf(tf.ensureShape(plain, [2, null]).shape).toEqualTypeOf<[2, number]>()

// Variables and gradients.
expectTypeOf(weights.clone()).not.toHaveProperty('assign')
expectTypeOf(tf.tidy(() => x.transpose()).shape).toEqualTypeOf<[3, 2]>()
expectTypeOf(tf.grad((at) => at.sum())(x).shape).toEqualTypeOf<[2, 3]>()
expectTypeOf(tf.grads((a, b) => a.matMul(b).sum())([x, weights])[1].shape).toEqualTypeOf<[3, 4]>()

// What is not covered gives an unknown shape: never its input's, and never that of the variable.
expectTypeOf(tf.fused.matMul({ a: x, b: weights }).shape).toEqualTypeOf<[2, 4]>()
expectTypeOf(tf.customGrad(() => ({ value: x, gradFunc: () => x }))(x).shape).toEqualTypeOf<number[]>()
expectTypeOf(tf.memory().numTensors).toEqualTypeOf<number>()

// Plain generic functions keep their sizes, and are checked in the others.
export const swish = <Shape extends number[]>(values: Tensor<Shape>): Tensor<Shape> => values.mul(values.sigmoid())

export const project = <Rows extends number>(rows: Tensor<[Rows, 3]>): Tensor<[4, Rows]> => {
  return rows
    .matMul(weights)
    .add(tf.zeros([rows.shape[0], 1]))
    .transpose()
}

const total = <Values extends core.Tensor>(values: Values) => tf.sum(tf.add(values, 1), 0)
expectTypeOf(total(x).shape).toEqualTypeOf<number[]>()

// Signatures take and give the library's class.
declare const def: Define
declare const gram: Fn<'(x: Tensor[N, D]) -> Tensor[float32, D, D]'>
expectTypeOf(gram(x).relu().shape).toEqualTypeOf<[3, 3]>()
expectTypeOf(gram(x).dtype).toEqualTypeOf<'float32'>()
expectTypeOf(gram(plain).shape).toEqualTypeOf<[number, number]>()
expectTypeOf(gram(matrix).shape).toEqualTypeOf<[number, number]>()
expectTypeOf<Type<'Tensor[int32, "N", 2]'>['shape']>().toEqualTypeOf<[N, 2]>()

const centre = def('(x: Tensor[*B, D]) -> Tensor[*B, D]', (values) => values.sub(values.mean(-1, true)))
expectTypeOf(centre(images).shape).toEqualTypeOf<typeof images.shape>()
