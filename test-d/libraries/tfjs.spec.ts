// Where tfjs's errors are reported and what they say, with and without the chained methods.

import { test } from 'node:test'
import { assertMistakes, type Mistake, resolutions } from './mistakes.js'

const prelude = `import type * as core from '@tensorflow/tfjs-core'
import type { Define, Fn, Shaped, Tensor, Variable } from 'starshape/tfjs'
declare const tf: Shaped<typeof core>, plain: core.Tensor
declare const x: Tensor<[2, 3], 'float32'>, v: Tensor<[4], 'int32'>, w: Variable<[3, 4], 'float32'>
declare const images: Tensor<[8, 28, 28, 3], 'float32'>, filter: Tensor<[5, 5, 3, 16], 'float32'>
declare const def: Define, rows: Fn<'(x: Tensor[N, 3]) -> Tensor[N]'>`

const chained = "import '@tensorflow/tfjs-core/dist/public/chained_ops/register_all_chained_ops.js'"

const inFunctions: Mistake[] = [
  ['tf.matMul(x, ^x)', 'cannot multiply [2, 3] by [2, 3]: the inner sizes 3 and 2 differ'],
  ['tf.matMul(^v, x)', 'expected at least two axes, but the shape is [4]'],
  ['tf.relu(tf.add(x, ^v))', 'cannot broadcast [2, 3] with [4]: sizes 3 and 4 differ, and neither is 1'],
  ['tf.matMul(tf.mul(x, ^new Date()), w)', "Argument of type 'Date' is not assignable"],
  ['tf.sum(x, ^2)', 'axis 2 is out of range for [2, 3]'],
  ['tf.reshape(x, ^[4, 2])', 'cannot reshape [2, 3] to [4, 2]: 6 elements are not 8'],
  ['tf.tensor(^[[1, 2], [3]])', 'the data is ragged'],
  ['tf.sqrt(^v)', 'expected float32, but the data type is int32'],
  ['tf.gather(x, ^x)', 'expected int32, but the data type is float32'],
  ['tf.stack(^[v, tf.ones([4])])', 'the data types must be equal'],
  ['tf.softmax(x, ^0)', 'tfjs takes a softmax over the last axis only, not axis 0 of [2, 3]'],
  ['tf.transpose(x, ^[-1, 0])', 'tfjs takes no negative axes in a permutation'],
  ['tf.transpose(x, ^[0, 0])', 'named twice'],
  ['tf.cumsum(x, ^-1)', 'tfjs gives a broken shape for the negative axis -1'],
  ['tf.pad(x, ^[[1, 1]])', 'each axis of [2, 3] needs one of the paddings, but there are 1'],
  ['tf.broadcastTo(tf.ones([1]), ^[0])', 'tfjs cannot stretch [1] to the empty [0]'],
  ['tf.slice(x, ^[3, 0])', 'cannot slice [2, 3]'],
  ['tf.split(x, ^[1, 1], 1)', 'the sizes [1, 1] do not add up to axis 1 of [2, 3]'],
  ["tf.einsum(^'ij,jk->k', x, w)", 'tfjs is unreliable when it sums i'],
  ["tf.conv2d(images, ^filter, 1, 'same', 'NCHW')", 'the filter takes 3 channels, but the input has 28'],
  ["tf.conv2d(images, ^filter, 2, 'same', 'NHWC', 2)", 'either the strides or the dilations must be 1'],
  ['tf.conv2d(images, ^tf.ones([1, 5, 3, 4]), 1, 0)', 'tfjs gets the width wrong'],
  ['tf.conv1d(x, ^tf.ones([1, 3, 4]), 1, 0)', 'tfjs gets the length wrong'],
  ["tf.maxPool(^x, 2, 2, 'valid')", 'expected an image or a batch of them, with 3 or 4 axes'],
  ["tf.conv2dTranspose(images, tf.ones([2, 2, 5, 3]), ^[8, 28, 28, 5], 2, 'same')", 'convolves back to [8, 14, 14, 3]'],
  ['tf.batchNorm(images, ^tf.ones([28]), [1])', 'cannot stretch [28] to [8, 28, 28, 3]'],
  ['tf.losses.meanSquaredError(v, ^tf.ones([4, 1]))', 'the labels [4] must have the shape of the predictions, [4, 1]'],
  ['w.assign(^x)', 'cannot assign [2, 3] to a variable of shape [3, 4]'],
  ['tf.grad((at: Tensor<[2, 3]>) => tf.sum(at))(^w)', 'cannot take the gradient at [3, 4] of a function of [2, 3]'],
  ['tf.relu(rows(^w))', 'x must be Tensor[N, 3]'],
  ['const ^a: Tensor<[2, 3]> = tf.transpose(x)', "'3' is not assignable to type '2'"],
]

const inMethods: Mistake[] = [
  ['x.matMul(^x).add(1)', 'cannot multiply [2, 3] by [2, 3]: the inner sizes 3 and 2 differ'],
  ['<N extends number>(y: Tensor<[N, 3]>) => y.matMul(^x)', 'the inner sizes 3 and 2 differ'],
  ['rows(^{ shape: [2, 3] })', 'x must be'],
  ["def('(y: Tensor[*B, D]) -> Tensor[*B, D]', (y) => y.sub(y.mean(^0, true)))", 'depends on the length of *B'],
  ['x.sum(^2)', 'axis 2 is out of range for [2, 3]'],
  ['^v.sqrt()', 'expected float32, but the data type is int32'],
  ['rows(^w).add(1).sum()', 'x must be Tensor[N, 3]'],
  ['const ^e: Tensor<[2, 3]> = x.slice(1)', "'1' is not assignable to type '2'"],
]

test('tfjs-core alone has no chained methods, and takes a plain tensor for one of unknown shape', () =>
  assertMistakes(`${prelude}\nconst unknown: Tensor = plain`, [['x.^add(1)', "Property 'add' does not exist"]], {}))

for (const [index, compiler] of (['7', '5.9'] as const).entries()) {
  const compilerOptions = resolutions[index]
  test(`each mistake is one error, in its place, on TypeScript ${compiler} under ${compilerOptions.moduleResolution}`, () =>
    assertMistakes(`${chained}\n${prelude}`, [...inFunctions, ...inMethods], { compiler, compilerOptions }))
}
