// The types of `starshape/numpy-ts` against what the library really returns.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { assertFaithful, compareWithLibrary } from './library-harness.js'
import { drawCalls, numpyTs } from './numpy-ts-calls.js'

test('random calls have the shapes that their types say', async (context) => {
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(1500, 1), numpyTs)))
})

test("they do under nodenext too, where the library's own declarations are `any`", async (context) => {
  const compilerOptions = { module: 'nodenext', moduleResolution: 'nodenext' }
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(500, 2), numpyTs, { compilerOptions })))
})

test('without strict, a call that leaves its axis out is still no wrong shape', async () => {
  const calls = drawCalls(1500, 3).filter((call) => /undefined|\(\)$/.test(call))
  const comparisons = await compareWithLibrary(calls, numpyTs, { compilerOptions: { strict: false } })
  assert.ok(comparisons.length > 50)
  assert.deepEqual(
    comparisons.filter(({ verdict }) => verdict === 'wrong' || verdict === 'false alarm'),
    [],
  )
})
