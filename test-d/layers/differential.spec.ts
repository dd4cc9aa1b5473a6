// The types of layers and of the specialised functions, against what tfjs really returns. This is the quick share.

import { test } from 'node:test'
import { assertFaithful } from '../differential/library-harness.js'
import { compareWithTfjs } from './library.js'
import { drawCalls } from './random-calls.js'
import { drawModels } from './random-models.js'

test('random models and calls give the shapes that their types say', async (context) => {
  context.diagnostic(assertFaithful(await compareWithTfjs([...drawModels(70, 1), ...drawCalls(130, 1)])))
})
