// What the compiler prints when AssertClean refuses.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { compile } from '../../scripts/lib/compiler.js'

const cases = [
  [
    'Check<"a\\nreveal_type(1)\\nn: str = 1">',
    `line 1: 'a' is not defined; line 3: Cannot assign to 'n': Literal[1] is not assignable to str`,
  ],
  ['Check<string>', 'The source must be one string literal type, but it is typed as plain string'],
  ['"n = 1"', 'AssertClean takes the result of Check'],
  ['Diagnostic[]', 'AssertClean takes the result of Check'],
]

const { diagnostics } = await compile({
  'main.ts': [
    "import type { AssertClean, Check, Diagnostic } from 'starshape'",
    ...cases.map(([argument], index) => `export type Case${index} = AssertClean<${argument}>`),
  ].join('\n'),
})

for (const [index, [argument, said]] of cases.entries()) {
  test(`AssertClean<${argument}>`, () => {
    const quoted = diagnostics
      .filter(({ line }) => line === index + 2)
      .map(({ message }) => message.match(/does not satisfy the constraint '"(.*)"'/)?.[1])
    assert.deepEqual(quoted, [said])
  })
}
