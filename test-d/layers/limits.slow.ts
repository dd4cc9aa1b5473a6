// Long models keep their shapes, and past the limit comes our own error.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { times } from '../../scripts/lib/benchmark.js'
import { type Compiler, compile } from '../../scripts/lib/compiler.js'
import { probedType, probeOf } from '../../scripts/lib/evaluate.js'

const layersOf = (count: number): string[] =>
  times(count, (index) => `tf.layers.dense({ units: ${index + 1}${index === 0 ? ', inputShape: [4]' : ''} })`)

const ways = {
  listed: (layers: string[]) => [`const model = tf.sequential({ layers: [${layers.join(', ')}] })`],
  added: (layers: string[]) => [
    'const model: Sequential = tf.sequential()',
    ...layers.map((layer) => `model.add(${layer})`),
  ],
  applied: (layers: string[]) => [
    'const x0 = tf.input({ shape: [4] })',
    ...layers.map((layer, index) => `const x${index + 1} = ${layer}.apply(x${index})`),
    `const model = tf.model({ inputs: x0, outputs: x${layers.length} })`,
  ],
}

const program = (way: keyof typeof ways, count: number): string =>
  [
    "import type { Sequential, Shaped } from 'starshape/tfjs'",
    "declare const tf: Shaped<typeof import('@tensorflow/tfjs')>",
    ...ways[way](layersOf(count)),
    'export const { shape } = model.predict(tf.zeros([8, 4]))',
    probeOf('typeof shape', 'probe'),
  ].join('\n')

test('models of 256 layers are exact, and a sequential one of 260 gets one error', async () => {
  const cases = [
    ['listed', 256, ['[8, 256]']],
    ['added', 256, ['[8, 256]']],
    ['applied', 260, ['[8, 260]']],
    ['listed', 260, ['past the limit of 256 layers', 'number[]']],
    ['added', 260, ['past the limit of 256 layers', 'number[]']],
  ] as const
  const files = Object.fromEntries(cases.map(([way, count]) => [`${way}-${count}.ts`, program(way, count)]))
  const { diagnostics } = await compile(files, { compiler: process.env.COMPILER as Compiler, seconds: 600 })
  for (const [way, count, expected] of cases) {
    const said = diagnostics
      .filter(({ file }) => file === `${way}-${count}.ts`)
      .map(({ message }) => probedType(message) ?? message.match(/past the limit of \d+ layers/)?.[0] ?? message)
    assert.deepEqual(said, expected, `${way}, ${count} layers`)
  }
})
