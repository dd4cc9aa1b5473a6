// A share of the calls whose answers come from NumPy itself. numpy-calls.slow.ts has them all.

import { test } from 'node:test'
import { assertAgreement, judgeCalls, readCalls, shareOf } from './calls-harness.js'

test('a share of the recorded calls agrees with NumPy', async () => {
  const calls = [
    ...shareOf(readCalls('test-d/cases/numpy-calls.jsonl'), 12),
    ...shareOf(readCalls('test-d/differential/recorded/numpy-recorded.jsonl'), 16),
  ]
  assertAgreement(await judgeCalls('import numpy as np', calls), 0.9)
})
