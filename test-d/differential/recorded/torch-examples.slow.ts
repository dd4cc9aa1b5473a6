// The Python examples reveal the shapes that they assert when they run, and a slip in a layer is an error on its call.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { type Diagnostic, diagnose } from '../../../scripts/check/diagnose.js'
import { readProjectFile } from '../../../scripts/lib/project.js'

async function diagnosticsOf(text: string): Promise<Diagnostic[]> {
  const [{ diagnostics, failure }] = await diagnose([{ text, options: {} }])
  assert.ok(diagnostics, failure)
  return diagnostics
}

const examples = [
  {
    path: 'examples/gpt.py',
    right: 'key.transpose(-2, -1)',
    wrong: 'key',
    says: /^In Gpt.forward at line \d+, in Block.forward at line \d+, in Attention.forward at line \d+: .*cannot multiply/,
  },
  {
    path: 'examples/resnet.py',
    right: 'convolution(inputs, outputs, 1, stride)',
    wrong: 'convolution(inputs, outputs, 1)',
    says: /in Residual.forward at line \d+: .*cannot broadcast/,
  },
]

for (const { path, right, wrong, says } of examples) {
  const text = readProjectFile(path)

  test(`${path} has the shapes of its markers`, async () => {
    const marked = [...text.matchAll(/# R: (.*)/g)].map(([, type]) => type)
    assert.equal(marked.length, 2)
    assert.deepEqual(
      (await diagnosticsOf(text)).map(({ message }) => message),
      marked,
    )
  })

  test(`a slip in ${path} is found`, async () => {
    const errors = (await diagnosticsOf(text.replace(right, wrong))).filter(({ severity }) => severity === 'error')
    assert.ok(
      errors.some(({ message }) => says.test(message)),
      JSON.stringify(errors),
    )
  })
}
