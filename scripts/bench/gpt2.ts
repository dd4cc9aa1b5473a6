// The whole compiler run on the GPT-2 example, against the same model on tfjs's own types.

import { type Benchmark, measure, sideBySide } from '../lib/benchmark.js'
import { withPlainTypes } from '../lib/plain-types.js'
import { readProjectFile } from '../lib/project.js'

const shaped = readProjectFile('examples/gpt2.ts')

const plain = withPlainTypes(shaped)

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
    { name: 'with shapes against without', value: seconds.shaped / seconds.plain, unit: 'times', target: 2 },
  ]
}) satisfies Benchmark
