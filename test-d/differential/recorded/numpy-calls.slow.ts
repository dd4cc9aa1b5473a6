// Every call whose answer comes from NumPy itself.

import { test } from 'node:test'
import { assertAgreement, judgeCalls, readCalls, summaryOf } from './calls-harness.js'

const lists = [
  { path: 'test-d/cases/numpy-calls.jsonl', share: 1 },
  // Some of these have a size that is in the data, as `np.unique` does.
  { path: 'test-d/differential/recorded/numpy-recorded.jsonl', share: 0.95 },
]

for (const { path, share } of lists) {
  test(`${path} agrees with NumPy`, async (context) => {
    const outcomes = await judgeCalls('import numpy as np', readCalls(path))
    context.diagnostic(summaryOf(outcomes))
    assertAgreement(outcomes, share)
  })
}
