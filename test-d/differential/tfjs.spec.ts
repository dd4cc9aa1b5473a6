// The types of `starshape/tfjs` against what the library really returns: shapes and data types.

import { test } from 'node:test'
import { assertFaithful, compareWithLibrary } from './library-harness.js'
import { assertSound, compareLoosely, loosenAll } from './loose-harness.js'
import { drawCalls, takesSizes, tfjs } from './tfjs-calls.js'

test('random calls have the shapes and data types that their types say', async (context) => {
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(1500, 1), tfjs)))
})

test('they are sound where an argument is optional, a union, a number, a type parameter or a rigid size', async (context) => {
  const calls = loosenAll(drawCalls(300, 4), tfjs, { seed: 4, takesSizes })
  context.diagnostic(assertSound(await compareLoosely(calls, tfjs)))
})

test('they are exact without strict, where `undefined` fits every type', async (context) => {
  context.diagnostic(
    assertFaithful(await compareWithLibrary(drawCalls(500, 3), tfjs, { compilerOptions: { strict: false } })),
  )
})

test('they are exact on TypeScript 5.9 under nodenext too', async (context) => {
  const options = { compiler: '5.9', compilerOptions: { module: 'nodenext', moduleResolution: 'nodenext' } } as const
  context.diagnostic(assertFaithful(await compareWithLibrary(drawCalls(300, 2), tfjs, options)))
})
