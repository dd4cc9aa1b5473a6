// Where numpy-ts's errors are reported and what they say, whether or not its own declarations resolve.

import { test } from 'node:test'
import { assertMistakes, type Mistake, resolutions } from './mistakes.js'

const prelude = `import type { Fn, NamedSize, NDArray, Shaped } from 'starshape/numpy-ts'
declare const np: Shaped<typeof import('numpy-ts')>, x: NDArray<[2, 3]>, v: NDArray<[4]>
declare const batch: NDArray<[NamedSize<'*B@f'>]>, gram: Fn<'(x: NDArray[N, D]) -> NDArray[D, D]'>
declare const plain: import('numpy-ts').NDArray`

const mistakes: Mistake[] = [
  ['np.matmul(x, ^x)', 'cannot multiply [2, 3] by [2, 3]: the inner sizes 3 and 2 differ'],
  ['x.add(^v)', 'cannot broadcast [2, 3] with [4]: sizes 3 and 4 differ, and neither is 1'],
  ['x.sum(^2)', 'axis 2 is out of range for [2, 3]'],
  ['x.reshape(^4, 2)', 'cannot reshape [2, 3] to [4, 2]: 6 elements are not 8'],
  ['np.stack(^[x, x.T])', 'cannot stack [2, 3] and [3, 2]: sizes 2 and 3 differ'],
  ['np.array(^[[1, 2], [3]])', 'the data is ragged'],
  ['np.linalg.inv(^x)', 'expected a square matrix, but the shape is [2, 3]'],
  ['np.linalg.lstsq(x, ^v)', '[2, 3] and [4] differ in their number of rows'],
  ["x.slice(^'1:, :')", 'numpy-ts takes one text for each axis'],
  ["v.slice(^'9::-1')", 'numpy-ts miscounts a slice that runs backwards from outside its axis'],
  ["np.einsum(^'...i->i', x)", 'the einsum of numpy-ts has no ellipsis'],
  ['np.max(x, 0).^flatten()', "Property 'flatten' does not exist"],
  ['const ^c: NDArray<[2, 3]> = np.gradient(x)', 'is not assignable'],
  ['const ^a: NDArray<[2, 3]> = np.delete(x, 0, 0)', "'NDArray<[1, 3]>' is not assignable"],
  ['const ^b: NDArray<[2, 3]> = np.fft.rfft(x)', "'NDArray<[2, 2]>' is not assignable"],
  ['const ^e: NDArray<[4, 2, 3]> = x.add(1)', "'NDArray<[2, 3]>' is not assignable"],
  ['const ^f: [9] = np.concatenate([plain, plain]).shape', "'number[]' is not assignable"],
  ['np.vindex(x, ^[0, 1], [0, 1, 2])', 'the index arrays [2] and [3] do not broadcast'],
  ['np.fft.fft(x, 8, ^2)', 'axis 2 is out of range for [2, 3]'],
  ["np.pad(x, 1, ^'edge')", "numpy-ts pads with constants only, and throws on 'edge'"],
  ['np.hypot(v, ^np.ones([2, 4]))', 'numpy-ts does not stretch the first operand of this function: [4] against [2, 4]'],
  ['x.sum(^2).sqrt().matmul(x)', 'axis 2 is out of range'],
  ['Math.sqrt(np.dot(v, ^np.ones([3])))', 'the inner sizes [4] and [3] differ'],
  ['np.vstack(^[batch, batch])', 'the answer depends on the rank of [*B]'],
  ['(<N extends number>(rows: NDArray<[N, 3]>) => rows.matmul(^x))', 'the inner sizes 3 and 2 differ'],
  ['gram(^np.linalg.inv(np.eye(3)))', 'x must be NDArray[N, D]'],
  ['np.cov(^np.ones([2, 3, 4]))', 'expected a vector or a matrix, but the shape is [2, 3, 4]'],
  ["const ^d: NDArray<[2, 3]> = x.slice('1:')", "'NDArray<[1, 3]>' is not assignable"],
]

for (const compilerOptions of resolutions) {
  test(`each mistake is one error, in its place, under ${compilerOptions.moduleResolution}`, () =>
    assertMistakes(prelude, mistakes, { compilerOptions }))
}
