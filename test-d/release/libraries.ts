// A user's module on both array libraries. What it exports is inferred, so the emitted declarations must name it.

import * as core from '@tensorflow/tfjs-core'
import type { Define as DefineNumpy, NDArray, Shaped as ShapedNumpy } from 'starshape/numpy-ts'
import type { Define, Shaped, Tensor } from 'starshape/tfjs'

declare const np: ShapedNumpy<typeof import('numpy-ts', { with: { 'resolution-mode': 'import' }})>
export const tf = core as unknown as Shaped<typeof core>
const def = ((_signature: string, body: unknown) => body) as Define

export const dense = def('(inputs: I, outputs: O) -> Callable[[Tensor[N, I]], Tensor[N, O]]', (inputs, outputs) => {
  const weights = tf.variable(tf.zeros([inputs, outputs]))
  return (x) => tf.matMul(x, weights)
})
export const layer = dense(3, 4)
export const hidden = layer(tf.ones([2, 3]))
export const best = tf.argMax(hidden, 1)
export const total: Tensor<[], 'float32'> = tf.sum(tf.ones([2, 3]))
export const exact: Tensor<[2], 'int32'> = best
// @ts-expect-error: the inner sizes differ
tf.matMul(hidden, hidden)

declare const defNumpy: DefineNumpy
export const gramOf = defNumpy('(x: NDArray[N, D]) -> NDArray[D, D]', (x) => x.T.matmul(x))
export const gram = gramOf(np.ones([5, 3]))
export const square: NDArray<[3, 3]> = gram
// @ts-expect-error: there is no such axis
gram.sum(2)
