// The whole compiler run on unchanged tfjs code, with `starshape/tfjs/auto` against without.

import { type Benchmark, type Figure, measure, sideBySide, times } from '../lib/benchmark.js'
import { readProjectFile } from '../lib/project.js'

const line = '/// <reference types="starshape/tfjs/auto" />\n'

/** Eight calls, as in a model's pre- and post-processing. Its sizes are its own, so no two functions share their work. */
const step = (index: number): string => `
export function step${index}(image: tf.Tensor3D, filter: tf.Tensor4D, scale: number): tf.Tensor2D {
  return tf.tidy(() => {
    const resized = tf.image.resizeBilinear(image, [${index + 8}, 32])
    const batch: tf.Tensor4D = tf.expandDims(tf.div(resized, scale), 0)
    const features = tf.relu(tf.conv2d(batch, filter, 2, 'same'))
    return features.mean([1, 2]).reshape([-1, ${index + 1}]).softmax() as tf.Tensor2D
  })
}`

const programs = {
  'the program of npm start': readProjectFile('examples/unchanged/train.ts').replace(line, ''),
  '800 calls': ["import * as tf from '@tensorflow/tfjs'", ...times(100, step)].join('\n'),
}

export default (async ({ compiler, runs }) => {
  const options = { compiler, compilerOptions: { lib: ['es2022', 'dom'] } }
  const timeOf = (code: string) => async () => (await measure(code, { ...options, parallel: true })).seconds
  const figures: Figure[] = []
  for (const [name, plain] of Object.entries(programs)) {
    const seconds = await sideBySide({ checked: timeOf(line + plain), plain: timeOf(plain) }, runs)
    const { instantiations } = await measure(line + plain, options)
    figures.push(
      { name, value: instantiations, unit: 'instantiations' },
      { name: `${name}, against without`, value: seconds.checked / seconds.plain, unit: 'times', target: 1.5 },
    )
  }
  return figures
}) satisfies Benchmark
