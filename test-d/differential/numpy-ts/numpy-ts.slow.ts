// numpy-ts.spec.ts with many more draws, on both versions of the library.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { assertFaithful, compareWithLibrary } from '../library-harness.js'
import { assertSound } from '../loose-harness.js'
import { drawCalls } from './calls.js'
import { compareLooseCalls, excuseNonsense } from './loose.js'
import { drawTypedCalls } from './typed-calls.js'
import { versions } from './versions.js'

for (const [index, version] of versions.entries()) {
  const { name, compilerOptions } = version

  test(`calls with literal arguments, on ${name}`, async (context) => {
    const comparisons = await compareWithLibrary(drawCalls(750, 10 + index), version, { compilerOptions, seconds: 600 })
    context.diagnostic(assertFaithful(comparisons.map(excuseNonsense)))
  })

  test(`calls with less certain arguments, on ${name}`, async (context) => {
    context.diagnostic(assertSound(await compareLooseCalls(2900, 20 + index, version)))
  })
}

test('without strict, a call that leaves its axis out is still no wrong shape', async () => {
  const calls = drawTypedCalls(1500, 3).filter((call) => /undefined|\(\)$/.test(call))
  const comparisons = await compareWithLibrary(calls, versions[0], { compilerOptions: { strict: false } })
  assert.ok(comparisons.length > 50)
  assert.deepEqual(
    comparisons.map(excuseNonsense).filter(({ verdict }) => verdict === 'wrong' || verdict === 'false alarm'),
    [],
  )
})
