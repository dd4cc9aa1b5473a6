// The types of layers and of the specialised functions, against what tfjs really returns.

import { test } from 'node:test'
import type { CompileOptions } from '../../scripts/lib/compiler.js'
import { assertFaithful } from '../differential/library-harness.js'
import { assertSound, compareLoosely, loosenAll } from '../differential/loose-harness.js'
import { compareWithTfjs, tfjs } from './library.js'
import { drawCalls } from './random-calls.js'
import { drawModels } from './random-models.js'

const runs: [name: string, calls: () => string[], options?: CompileOptions][] = [
  ['700 random models', () => drawModels(700, 2)],
  ['1,300 random calls', () => drawCalls(1300, 2)],
  ['both without strict', () => [...drawModels(210, 3), ...drawCalls(390, 3)], { compilerOptions: { strict: false } }],
  ['both on TypeScript 5.9', () => [...drawModels(140, 4), ...drawCalls(260, 4)], { compiler: '5.9' }],
]

for (const [name, calls, options] of runs) {
  test(`the types give the shapes of ${name}`, async (context) => {
    context.diagnostic(assertFaithful(await compareWithTfjs(calls(), options)))
  })
}

test('calls with an uncertain argument have no wrong shape and no false alarm', async (context) => {
  const calls = drawCalls(1040, 5).filter((call) => !call.startsWith('await'))
  const loose = loosenAll(calls, tfjs, { seed: 5, takesSizes: /\b(ones|zeros|Window)\b/ })
  const comparisons = await compareLoosely(loose, tfjs, { seconds: 600 })
  // A named size is taken to have room for a window or a crop. Where it has none, these functions leave the axis empty.
  context.diagnostic(assertSound(comparisons.filter(({ detail }) => !/Dim<"[^"]* - .*; ran .*[[ ]0[,\]]/.test(detail))))
})
