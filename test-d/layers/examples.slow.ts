// The examples of layers learn their tasks with the shapes that their types say, and each usual slip is caught.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { assertSlipsCaught } from '../differential/mutation-harness.js'

test('both nets learn', async (context) => {
  context.mock.method(console, 'log', () => {})
  const pictures = await import('../../examples/convolutional-net.js')
  const texts = await import('../../examples/recurrent-net.js')
  const inferred = await evaluate(['typeof pictures.shape', 'typeof texts.shape'], {
    prelude: `import { scores as pictures } from '~/examples/convolutional-net.js'
      import { scores as texts } from '~/examples/recurrent-net.js'`,
    compilerOptions: { types: ['node'] },
  })
  assert.deepEqual(
    inferred,
    [pictures, texts].map(({ scores }) => `[${scores.shape.join(', ')}]`),
  )
  assert.equal(pictures.right, 16)
  assert.deepEqual(texts.echo, [0, 3, 1, 2, 2, 0, 3, 1])
})

test('slips in the convolutional net are caught', () =>
  assertSlipsCaught('examples/convolutional-net.ts', [
    { right: '[SIDE, SIDE, 1]', wrong: '[SIDE, SIDE]', says: /conv2d takes \[batch, height, width/ },
    { right: 'poolSize: 2', wrong: 'poolSize: 9', says: /9 wide, but only 8 is left/ },
    { right: 'training.targets', wrong: 'training.kinds', says: /encode them with oneHot/ },
    { right: '[held.images, held.targets]', wrong: '[held.targets, held.images]', says: /takes \[batch, 8, 8, 1\]/ },
    { right: 'predict(held.images)', wrong: 'predict(held.images.unstack()[0])', says: /add a batch axis/ },
    { right: 'argMax(-1).equal', wrong: 'argMax(-1).expandDims(1).equal', says: /\[16, 1\].*\[16\]/ },
  ]))

test('slips in the recurrent net are caught', () =>
  assertSlipsCaught('examples/recurrent-net.ts', [
    { right: 'memory.apply(vectors)', wrong: 'memory.apply(ids)', says: /simpleRNN takes \[batch, time, features\]/ },
    {
      right: 'tf.oneHot(late, TOKENS)',
      wrong: 'late',
      says: /gives \[batch, null, 4\], but the targets are \[32, 7\]/,
    },
    { right: 'predict(longer)', wrong: 'predict(tf.oneHot(longer, TOKENS))', says: /takes \[batch, null\]/ },
  ]))
