// The library that drives the compiler for the other tests.

import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { test } from 'node:test'
import { compile, compilers } from '../../scripts/lib/compiler.js'
import { BrokenBatch, evaluate, tryEvaluate } from '../../scripts/lib/evaluate.js'
import { literalType, literalValue } from '../../scripts/lib/literal.js'
import { withFolder } from '../../scripts/lib/project.js'

const awkward = [
  '"\'`\\',
  '$' + '{x}',
  '\0\x001\v\b\f\r\n\t\x1b\x7f',
  '\u0085\u2028\u2029',
  'é😀',
  'a: b; }',
  "]' is not",
]

for (const compiler of compilers) {
  test(`TypeScript ${compiler} prints types in full, and text comes back as it went in`, async () => {
    const values = [awkward, { a: [1, -2.5, true], 'b c': {} }, Array.from({ length: 900 }, (_, n) => `item ${n}`)]
    const printed = await evaluate(['any', 'never', "Fail<'a',\n'b'>", ...values.map(literalType)], {
      compiler,
      prelude: "import type { Fail } from 'starshape'",
    })
    assert.deepEqual(printed.slice(0, 3), ['any', 'never', 'Fail<"a", "b">'])
    assert.deepEqual(printed.slice(3).map(literalValue), values)
  })
}

test('a type that is not data has no value', () => {
  assert.deepEqual(['number', '[1, any]', '1 | 2'].map(literalValue), [undefined, undefined, undefined])
})

test('diagnostics have their place, and instantiations are counted', async () => {
  const { diagnostics, instantiations } = await compile({ 'a.ts': 'type Id<T> = [T]\nconst a: Id<1> = [2]' })
  const message = "Type '2' is not assignable to type '1'."
  assert.deepEqual(diagnostics, [{ file: 'a.ts', line: 2, column: 19, code: 2322, message }])
  assert.ok(instantiations > 0)
})

test('an expression that is too deep spoils no other', async () => {
  const prelude = 'type Loop<T> = T extends 0 ? 0 : Loop<T>\ntype Outer<T> = T extends 1 ? Loop<T> : T'
  const results = await tryEvaluate(['Outer<2>', 'Outer<1>', 'Outer<1>', 'Outer<3>'], { prelude })
  assert.deepEqual(
    results.map(({ printed, error }) => printed ?? /excessively deep|infinitely circular/.test(error)),
    ['2', true, true, '3'],
  )
  await assert.rejects(evaluate(['Outer<1>'], { prelude }), /Outer<1>\nTS\d+/)
})

test('the time limit is an answer', async () => {
  const error = 'TypeScript 7 did not finish in 0.001 s'
  assert.deepEqual(await tryEvaluate(['1', '2'], { seconds: 0.001 }), [{ error }, { error }])
})

test('so is the memory limit', async () => {
  const results = await tryEvaluate(['1'], { compiler: '5.9', megabytes: 8 })
  assert.deepEqual(results, [{ error: 'TypeScript 5.9 needed more than 8 MB' }])
})

test('a wrong prelude or bad syntax is thrown', async () => {
  await assert.rejects(tryEvaluate(['1'], { prelude: "import type { Nothing } from 'starshape'" }), BrokenBatch)
  await assert.rejects(tryEvaluate(['1', '<']), BrokenBatch)
})

test('temporary folders are removed', async () => {
  assert.equal(existsSync(await withFolder({ 'a/b.txt': '' }, async (folder) => folder)), false)
})
