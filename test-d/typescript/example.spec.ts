// The example of variadics runs, and each slip in it is a compile error on its line.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { run, script } from '../../scripts/lib/process.js'
import { assertSlipsCaught } from '../differential/mutation-harness.js'

test('zip, map, gather and retry run', async () => {
  const { stdout } = await run(script('examples/variadics.ts'))
  assert.deepEqual(stdout.trimEnd().split('\n'), [
    ...['1.0 la', '2.0 DO', '3.0 re'],
    'la dodo rerere',
    '8 5',
    ...['attempt 1 failed: Error: busy', 'attempt 2 failed: Error: busy', '/items?page=2'],
    '[ 3, 2 ]',
  ])
})

test('slips in them are caught', () =>
  assertSlipsCaught('examples/variadics.ts', [
    { right: 'count.toFixed(1)', wrong: 'word.toFixed(1)', says: /'toFixed' does not exist on type 'string'/ },
    { right: 'zip(counts, words,', wrong: "zip(counts, 'abc',", says: /argument 2 must be list/ },
    { right: 'counts, words).join', wrong: 'words, counts).join', says: /'repeat' does not exist on type 'number'/ },
    { right: 'Promise.resolve(7)', wrong: '7', says: /argument 1 must be Awaitable/ },
    { right: 'name.length', wrong: 'id.length', says: /'length' does not exist on type 'number'/ },
    { right: '      return f(...args)', wrong: '      return f()', says: /Expected 1 arguments/ },
    { right: "fetchPage('/items', 2)", wrong: "fetchPage('/items', '2')", says: /'string' is not assignable/ },
    { right: 'shape: [n, m]', wrong: 'shape: [m, n]', says: /the result must be Tensor\[N, M\]/ },
    { right: 'shape: [2, 3]', wrong: 'shape: [2, 3, 4]', says: /it has 3 axes, not 2/ },
  ]))
