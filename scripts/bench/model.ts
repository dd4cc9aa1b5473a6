// A 300-line model in Python: the GPT and the two ResNets of examples/ as one source, each followed through its passes.

import { type Benchmark, clean, sideBySide } from '../lib/benchmark.js'
import { compile } from '../lib/compiler.js'
import { literalType } from '../lib/literal.js'
import { readProjectFile } from '../lib/project.js'

const source = ['gpt', 'resnet'].map((name) => readProjectFile(`examples/${name}.py`)).join('\n')

// The last shape must come out, so that no cost is that of giving up.
const last = 'Tensor[float32, Literal[2], Literal[2048], Literal[7], Literal[7]]'
const modules = {
  'model.ts': `import type { Check } from 'starshape'
const found: readonly [unknown, unknown, unknown, { message: '${last}' }] = null! as Check<${literalType(source)}>`,
}

export default (async ({ compiler, runs }) => {
  const { instantiations, megabytes } = clean(await compile(modules, { compiler }))
  const { ours } = await sideBySide(
    { ours: async () => clean(await compile(modules, { compiler, parallel: true })).seconds },
    runs,
  )
  return [
    { name: 'the model', value: instantiations, unit: 'instantiations' },
    { name: 'memory', value: megabytes, unit: 'MB' },
    { name: 'the whole compiler run', value: ours, unit: 's', target: compiler === '7' ? 3 : undefined },
  ]
}) satisfies Benchmark
