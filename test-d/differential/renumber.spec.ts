// A call that takes the short cut for tensors, against the same call solved in full.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'

const signatures = [
  ['a: Tensor[..., I, J], b: Tensor[..., J, K]', 'Tensor[..., I, K]'],
  ['a: Tensor[...], b: Tensor[...]', 'Tensor[..., 1]'],
  ['a: Tensor[*S, N], b: Tensor[N, *T]', 'Tensor[*S, *T]'],
  ['a: Tensor[*A, N, *B], b: Tensor[*C, N]', 'Tensor[*B, N, *A, :]'],
  ['a: Tensor[*S, :], b: Tensor[1, *S]', 'Tensor[*S, *S]'],
]

const size = fc.constantFrom('0', '1', '1', '2', '2', '7', '7', '7', '768', '-3', 'number', "Dim<'N'>", 'Even')
const shape = fc.oneof(
  { weight: 12, arbitrary: fc.array(size, { minLength: 1, maxLength: 3 }).map((sizes) => `[${sizes}]`) },
  { weight: 1, arbitrary: fc.constantFrom('[]', 'number[]', '[7, ...number[]]', 'readonly [2, 7]', '[2 | 7, 7]') },
)
const call = fc.record({ signature: fc.nat(signatures.length - 1), a: shape, b: shape })

// A parameter that is no tensor rules the short cut out.
const declarations = signatures.map(
  ([parameters, result], index) => `
    declare const short${index}: Fn<'(${parameters}) -> ${result}'>
    declare const full${index}: Fn<'(${parameters}, unused: str = ...) -> ${result}'>`,
)

test('renumbering sizes changes no result', async () => {
  const calls = fc.sample(call, { seed: 1000, numRuns: 250 })
  const questions = calls.flatMap(({ signature, a, b }) =>
    ['short', 'full'].map((form) => `ReturnType<typeof ${form}${signature}<[Tensor<${a}>, Tensor<${b}>]>>`),
  )
  const prelude = `import type { Dim, Fn, Tensor } from 'starshape'\ntype Even = 2 & { even: true }${declarations.join('')}`
  const answers = await evaluate(questions, { prelude })
  assert.ok(answers.filter((answer) => answer.startsWith('Tensor<[')).length >= 120, 'too few of the calls pass')
  // Which of two equal sizes is kept decides only whether its brand is.
  const plain = answers.map((answer) => answer.replaceAll('Even', '2'))
  for (const [index, asked] of calls.entries())
    assert.deepEqual([asked, plain[2 * index]], [asked, plain[2 * index + 1]])
})
