// The tfjs examples run with the shapes that they were given, and each usual slip in them is a compile error on its line.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { run, script } from '../../scripts/lib/process.js'
import { assertSlipsCaught } from './mutation-harness.js'

test('npm start trains an ordinary program, finds its shapes, and shows the error', async () => {
  const { status, output } = await run(script('scripts/start.ts'))
  assert.equal(status, 0, output)
  assert.match(output, /loss 1\.31 -> 0\.01, 149 of 150 right/)
  assert.match(output, /features +\[150, 16\] +\[150, 16\]/)
  assert.match(output, /error TS2345: .*the inner sizes 16 and 4 differ/)
  assert.doesNotMatch(output, /Hi, looks like/)
})

test('the models give the shapes that their types say', async (context) => {
  context.mock.method(console, 'log', () => {})
  const [gpt2, uNet] = [await import('../../examples/gpt2.js'), await import('../../examples/u-net.js')]
  const types = ['gpt2.logits', 'uNet.scores', 'uNet.loss'].map((name) => `typeof ${name}.shape`)
  const inferred = await evaluate([...types, "ReturnType<typeof gpt2.fullSize>['shape']"], {
    prelude: "import * as gpt2 from '~/examples/gpt2.js'; import * as uNet from '~/examples/u-net.js'",
    compilerOptions: { types: ['node'] },
  })
  const real = [gpt2.logits, uNet.scores, uNet.loss].map(({ shape }) => `[${shape.join(', ')}]`)
  assert.deepEqual(inferred, [...real, '[8, 1024, 50257]'])
  assert.ok([...gpt2.logits.dataSync(), ...uNet.loss.dataSync()].every(Number.isFinite))
})

test('slips in the classifier are caught', () =>
  assertSlipsCaught('examples/classifier.ts', [
    { right: 'tf.matMul(x, w)', wrong: 'tf.matMul(w, x)', says: /inner sizes O and N differ/ },
    { right: 'tf.matMul(x, error, true)', wrong: 'tf.matMul(x, error)', says: /inner sizes I and N differ/ },
    { right: 'tf.sum(error, 0)', wrong: 'tf.sum(error, 1)', says: /N is not O/ },
    { right: 'dense(hidden, w2, b2)', wrong: 'dense(hidden, w1, b2)', says: /I is 16 .* but 4/ },
    { right: 'tf.sub(w1, dw1)', wrong: 'tf.sub(w1, dw2)', says: /cannot broadcast \[4, 16\] with \[16, 3\]/ },
    { right: '(targets, logits)', wrong: '(labels, logits)', says: /the labels \[150\] must have the shape/ },
    {
      right: 'tf.gather(centres, labels)',
      wrong: 'tf.gather(centres, labels, 1)',
      says: /cannot broadcast \[3, 150\]/,
    },
    { right: '(labels, guesses, 3)', wrong: '(tf.expandDims(labels, 1), guesses, 3)', says: /2 axes, not 1/ },
  ]))

test('slips in GPT-2 are caught', () =>
  assertSlipsCaught('examples/gpt2.ts', [
    { right: 'tf.matMul(x, weight)', wrong: 'tf.matMul(weight, x)', says: /inner sizes O and T differ/ },
    { right: 'tf.matMul(q, k, false, true)', wrong: 'tf.matMul(q, k)', says: /inner sizes K and T differ/ },
    {
      right: 'tf.expandDims(positions, 1)',
      wrong: 'tf.expandDims(positions, 2)',
      says: /axis 2 is out of range/,
    },
    { right: 'tf.expandDims(positions, 0)', wrong: 'positions', says: /grows both/ },
    { right: 'tf.where(isPast,', wrong: 'tf.where(positions,', says: /expected bool/ },
    { right: '-1e9)), v)', wrong: '-1e9), 2), v)', says: /last axis only/ },
    {
      right: 'tf.moments(x, -1, true)',
      wrong: 'tf.moments(x, 1, true)',
      says: /axis 1 .* depends on the length of \*B/,
    },
    { right: 'tf.sub(x, mean)', wrong: 'tf.sub(x, tf.mean(x, -1))', says: /cannot broadcast \[\*B, D\] with \[\*B\]/ },
    { right: 'heads, -1]), [0, 2, 1, 3])', wrong: 'heads, -1]), [0, 1, 2, 3])', says: /T is not H/ },
    { right: 'tf.split(project(x), 3, -1)', wrong: 'tf.split(project(x), 3, 1)', says: /split/ },
    { right: 'down(gelu(up(x)))', wrong: 'up(gelu(down(x)))', says: /4\*D/ },
    { right: 'tf.gather(words, ids)', wrong: 'tf.gather(ids, words)', says: /cannot|expected|is not/ },
    { right: 'words, false, true)', wrong: 'words)', says: /inner sizes H\*K and V differ/ },
    { right: 'heads: 12', wrong: 'heads: 10', says: /768/ },
    { right: "tf.zeros([8, 1024], 'int32')", wrong: 'tf.zeros([8, 1024])', says: /int32/ },
  ]))

test('slips in the U-Net are caught', () =>
  assertSlipsCaught('examples/u-net.ts', [
    { right: '[size, size, inputs, outputs]', wrong: '[outputs, inputs, size, size]', says: /O is not K/ },
    {
      right: "tf.conv2d(x, weights, 1, 'same')",
      wrong: "tf.conv2d(x, weights, 1, 'same', 'NCHW')",
      says: /takes I channels, but the input has H/,
    },
    { right: 'tf.batchNorm(y, mean,', wrong: 'tf.batchNorm(y, tf.mean(y, [1, 2, 3]),', says: /cannot stretch \[B\]/ },
    { right: 'tf.add(small, refine(small))', wrong: 'tf.add(x, refine(small))', says: /cannot broadcast/ },
    { right: 'skip.shape, 2,', wrong: 'skip.shape, 1,', says: /convolves back/ },
    { right: '[large, skip], 3)', wrong: '[large, skip], 1)', says: /2\*C/ },
    { right: 'up2(quarter, half)', wrong: 'up2(half, quarter)', says: /16 is not 32/ },
    { right: 'model(images)', wrong: 'model(tf.transpose(images, [0, 3, 1, 2]))', says: /3/ },
    { right: 'model(images)', wrong: 'model(tf.zeros([2, 18, 12, 3]))', says: /4\*H/ },
    { right: 'tf.argMax(scores, -1)', wrong: 'tf.argMax(scores, 1)', says: /cannot broadcast/ },
    { right: '-1), truth))', wrong: '-1), tf.expandDims(truth, -1)))', says: /cannot broadcast/ },
  ]))
