// The types of layers and of the specialised functions, against what tfjs really returns.

import { test } from 'node:test'
import type { CompileOptions } from '../../scripts/lib/compiler.js'
import { assertFaithful } from '../differential/library-harness.js'
import { compareWithTfjs } from './library.js'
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
