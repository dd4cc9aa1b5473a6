// `tfjs.spec.ts` at length.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { assertSound, compareLoosely, loosenAll } from './loose-harness.js'
import { drawCalls, takesSizes, tfjs } from './tfjs-calls.js'

test('5,000 calls with an uncertain argument have no wrong shape and no false alarm', async (context) => {
  const calls = loosenAll(drawCalls(5800, 11), tfjs, { seed: 11, takesSizes })
  const comparisons = await compareLoosely(calls, tfjs, { seconds: 600 })
  assert.ok(comparisons.length >= 5000)
  context.diagnostic(assertSound(comparisons))
})
