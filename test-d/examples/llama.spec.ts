// The Llama example runs, its cache changes no answer, and each usual slip in it is a compile error on its line.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { assertSlipsCaught } from '../differential/mutation-harness.js'

test('reading token by token gives the logits of reading all at once', async (context) => {
  context.mock.method(console, 'log', () => {})
  const { tiny } = await import('../../examples/llama.js')
  const whole = tiny.start(2)([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ])
  assert.deepEqual(whole.shape, [2, 4, 50])

  const read = tiny.start(2)
  read([
    [1, 2],
    [5, 6],
  ])
  read([[3], [7]])
  const stepped = read([[4], [8]])
    .arraySync()
    .flat(2)
  const expected = whole.arraySync().flatMap((row) => row[3])
  assert.equal(stepped.length, 100)
  assert.ok(expected.every((logit, index) => Math.abs(logit - stepped[index]) < 1e-4))
})

test('slips in the Llama are caught', () =>
  assertSlipsCaught('examples/llama.ts', [
    {
      right: 'tf.matMul(x, this.weight)',
      wrong: 'tf.matMul(x, this.weight, false, true)',
      says: /\$\{In\} and \$\{Out\} differ/,
    },
    {
      right: 'tf.mul(x, tf.rsqrt(tf.add(power, 1e-5)))',
      wrong: 'tf.mul(x, tf.rsqrt(tf.mean(tf.square(x), -1)))',
      says: /cannot broadcast \[B, T, D\] with \[B, T\]/,
    },
    { right: 'this.up.forward(x)', wrong: 'x', says: /cannot broadcast \[B, T, M\] with \[B, T, D\]/ },
    { right: 'tf.expandDims(rates, 0)', wrong: 'rates', says: /\[T, 1\] with \[F\] grows both/ },
    { right: 'turnedSecond], -1)', wrong: 'turnedSecond], -2)', says: /2\*T/ },
    { right: '[past, fresh], 2)', wrong: '[past, fresh], 1)', says: /P and T differ/ },
    {
      right: 'this.key.forward(x), [batch, length, kvHeads,',
      wrong: 'this.key.forward(x), [batch, length, heads,',
      says: /cannot reshape/,
    },
    { right: 'cache.values.append(v)', wrong: 'cache.values.append(q)', says: /G\*R/ },
    {
      right: 'tf.matMul(grouped, keys, false, true)',
      wrong: 'tf.matMul(grouped, keys)',
      says: /inner sizes 2\*F and P \+ T differ/,
    },
    { right: 'products.shape), values)', wrong: 'products.shape), v)', says: /inner sizes P \+ T and T differ/ },
  ]))
