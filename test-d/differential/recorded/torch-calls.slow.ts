// Every call whose answer comes from PyTorch itself.

import { test } from 'node:test'
import { assertAgreement, judgeCalls, readCalls, summaryOf } from './calls-harness.js'

const imports = 'import einops, numpy as np, torch, torch.nn as nn, torch.nn.functional as F'

const lists = [
  { path: 'test-d/cases/torch-calls.jsonl', share: 1 },
  // PyTorch refuses some of these for a reason that is not modelled, as when a kernel lacks a data type.
  { path: 'test-d/differential/recorded/torch-recorded.jsonl', share: 0.95 },
]

for (const { path, share } of lists) {
  test(`${path} agrees with PyTorch`, async (context) => {
    const outcomes = await judgeCalls(imports, readCalls(path))
    context.diagnostic(summaryOf(outcomes))
    assertAgreement(outcomes, share)
  })
}
