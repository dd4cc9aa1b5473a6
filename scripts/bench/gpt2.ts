// The whole compiler run on the GPT-2 example, against the same model on tfjs's own types.

import { type Benchmark, measure, sideBySide } from '../lib/benchmark.js'
import { readProjectFile } from '../lib/project.js'

const shaped = readProjectFile('examples/gpt2.ts')

/** The TypeScript function type that says what a signature does, but for its shapes. */
const withoutShapes = (signature: string): string =>
  signature
    .replace(/Tensor\[.*?\]/g, 'tf.Tensor')
    .replace(/(?<=: |-> )(?:int|[A-Z*]+)(?=[,)]|$)/g, 'number')
    .replace(/Callable\[\[(.*)\], (.*)\]/, '(x: $1) => $2')
    .replace(/^\(\*, (.*)\)$/m, '(options: { $1 })')
    .replace(/\s+->/, ' =>')

const plain = shaped
  .replace('* as core', '* as tf')
  .replace(/^import type .*|^const tf = .*/gm, '')
  .replace(/^const def = .*/m, 'const def = <Body>(body: Body) => body')
  .replace(/def\(\s*(['`])(.*?)\1,/gs, (_, __, signature) => `def<${withoutShapes(signature)}>(`)
  .replace(/\w+\.shape/g, '($& as number[])')

export default (async ({ compiler, runs }) => {
  const options = { compiler, compilerOptions: { types: ['node'] } }
  const timeOf = (code: string) => async () => (await measure(code, { ...options, parallel: true })).seconds
  const seconds = await sideBySide({ shaped: timeOf(shaped), plain: timeOf(plain) }, runs)
  const { instantiations, megabytes } = await measure(shaped, options)
  return [
    { name: 'with shapes', value: instantiations, unit: 'instantiations' },
    { name: 'memory with shapes', value: megabytes, unit: 'MB' },
    { name: 'whole run with shapes', value: seconds.shaped, unit: 's' },
    { name: "whole run on tfjs's own types", value: seconds.plain, unit: 's' },
    { name: 'with shapes against without', value: seconds.shaped / seconds.plain, unit: 'times', target: 1.5 },
  ]
}) satisfies Benchmark
