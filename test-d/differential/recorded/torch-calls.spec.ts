// A share of the calls whose answers come from PyTorch itself. torch-calls.slow.ts has them all.

import { test } from 'node:test'
import { assertAgreement, judgeCalls, readCalls, shareOf } from './calls-harness.js'

test('a share of the recorded calls agrees with PyTorch', async () => {
  const imports = 'import einops, numpy as np, torch, torch.nn as nn, torch.nn.functional as F'
  const calls = shareOf(readCalls('test-d/differential/recorded/torch-recorded.jsonl'), 32)
  assertAgreement(await judgeCalls(imports, calls), 0.9)
})
