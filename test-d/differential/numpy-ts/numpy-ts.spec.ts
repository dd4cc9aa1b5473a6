// The types of `starshape/numpy-ts` against what the library really returns. numpy-ts.slow.ts draws many more.

import { test } from 'node:test'
import { assertFaithful, compareWithLibrary } from '../library-harness.js'
import { assertSound } from '../loose-harness.js'
import { drawCalls } from './calls.js'
import { compareLooseCalls } from './loose.js'
import { versions } from './versions.js'

const [older, newer] = versions

test('random calls have the shapes and data types that their types say', async (context) => {
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(600, 1), older)))
})

test('so do calls with arrays of any data type and less certain arguments, on numpy-ts 1.7', async (context) => {
  context.diagnostic(assertSound(await compareLooseCalls(300, 2, newer)))
})

test("they do under nodenext too, where the library's own declarations are `any`", async (context) => {
  const compilerOptions = { module: 'nodenext', moduleResolution: 'nodenext' }
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(200, 3), older, { compilerOptions })))
})
