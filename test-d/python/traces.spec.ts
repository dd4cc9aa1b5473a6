// What an error within a traced call says. test-d/cases/python/traces has the cases of what is followed.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { diagnose } from '../../scripts/check/diagnose.js'

const model = `import torch
from torch import nn

def project(x, weight):
    return x @ weight

class Head(nn.Module):
    def __init__(self, width):
        super().__init__()
        assert width % 2 == 0
        self.weight = nn.Parameter(torch.ones(width, 2))

    def forward(self, x):
        return project(x, self.weight)
`

const source = `import torch
from model import Head

def flat(x):
    rows, columns = x.shape
    return x

Head(4)(torch.ones(3, 6))
Head(5)
flat(torch.ones(2, 3, 4))
torch.nn.Linear(4, 2)(torch.ones(3, 6))
`

async function errorsIn(text: string, options: Record<string, unknown>): Promise<string[]> {
  const [{ diagnostics, failure }] = await diagnose([{ text, options }])
  assert.ok(diagnostics, failure)
  return diagnostics.map(({ line, code, message }) => `${line} ${code}: ${message}`)
}

test('an error stands on the call, and names each line within', async () => {
  assert.deepEqual(await errorsIn(source, { modules: { model } }), [
    '8 operator: In Head.forward at line 14 of model, in project at line 5 of model: "@" cannot be applied to Tensor[float32, 3, 6] and Tensor[float32, 4, 2]: cannot multiply [3, 6] by [4, 2]: the inner sizes 6 and 4 differ',
    '9 shape: In Head.__init__ at line 10 of model: The assertion width % 2 == 0 fails',
    '10 destructuring: In flat at line 5: 3 values cannot be unpacked into 2 targets',
    '11 shape: linear(): the input [3, 6] has 6 features, but the layer takes 4',
  ])
})

test('layers that fit for no size are named by their multiples', async () => {
  const mlp = `from torch import nn

class Mlp(nn.Module):
    def __init__(self, config):
        super().__init__()
        self.up, self.down = nn.Linear(config.width, 4 * config.width), nn.Linear(config.width, 1)

    def forward(self, x):
        return self.down(self.up(x))

nn.Conv2d(5, 4, 3, groups=2)
`
  assert.deepEqual(await errorsIn(mlp, {}), [
    '9 shape: linear(): the input [..., :] has 4*config.width features, but the layer takes config.width',
    '11 shape: Conv2d(): 5 does not divide by 2',
  ])
})

test('the dialect spec traces nothing', async () => {
  assert.deepEqual(await errorsIn(source, { dialect: 'spec', modules: { model } }), [])
})
