// What a model of 30 layers adds to a program that imports tfjs, built in each of the three ways and then used.

import { type Benchmark, type Figure, measure, times } from '../lib/benchmark.js'

const setup = `
import type { Sequential, Shaped } from 'starshape/tfjs'
declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
const [images, classes] = [tf.zeros([8, 224, 224, 3]), tf.zeros([8, 10])]`

// No two convolutions are alike, so that little comes from the compiler's cache.
const block = (index: number): string[] => [
  `conv2d({ filters: ${16 + index}, kernelSize: 3${index === 0 ? ', inputShape: [224, 224, 3]' : ''} })`,
  'batchNormalization()',
  `conv2d({ filters: ${32 + index}, kernelSize: 3, padding: 'same', activation: 'relu' })`,
  'maxPooling2d({ poolSize: 2 })',
  `dropout({ rate: 0.${index + 1} })`,
]
const head = ['flatten()', 'dense({ units: 256 })', 'reLU()', 'dense({ units: 64 })', 'dense({ units: 10 })']
const layers = [...times(5, block).flat(), ...head].map((layer) => `tf.layers.${layer}`)

const ways = {
  'from a list': [`const model = tf.sequential({ layers: [${layers.join(', ')}] })`],
  'by add': ['const model: Sequential = tf.sequential()', ...layers.map((layer) => `model.add(${layer})`)],
  'by apply': [
    'const x0 = tf.input({ shape: [224, 224, 3] })',
    ...layers.map((layer, index) => `const x${index + 1} = ${layer}.apply(x${index})`),
    `const model = tf.model({ inputs: x0, outputs: x${layers.length} })`,
  ],
}

// The result must be exact, and not `any` or `number`.
const use = `
model.compile({ optimizer: 'adam', loss: 'categoricalCrossentropy' })
await model.fit(images, classes)
const { shape } = model.predict(images)
const proof: [(typeof shape)[1], 0 extends (typeof shape)[1] ? 0 : 1] = [10, 1]`

export default (async ({ compiler }) => {
  const before = await measure(setup, { compiler })
  const figures: Figure[] = []
  for (const [way, lines] of Object.entries(ways)) {
    const { instantiations } = await measure([setup, ...lines, use].join('\n'), { compiler })
    const value = instantiations - before.instantiations
    figures.push({ name: `30 layers ${way}`, value, unit: 'instantiations', target: 100_000 })
  }
  return figures
}) satisfies Benchmark
