// The numpy-ts examples run and give the right answers, and each usual slip in them is a compile error on its line.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { run, script } from '../../../scripts/lib/process.js'
import { assertSlipsCaught } from '../mutation-harness.js'

test('least squares recovers its weights', async () => {
  const { stdout } = await run(script('examples/least-squares.ts'))
  assert.equal(stdout, 'weights [ 2.  -1.   0.5  4. ], error 0.10\nagrees with lstsq: true\n')
})

test('k-means finds its centres', async () => {
  const { stdout } = await run(script('examples/k-means.ts'))
  assert.equal(stdout, 'centres [[0,0],[8,0],[0,8]]\ncluster sizes [50. 50. 50.]\n')
})

test('slips in least squares are caught', () =>
  assertSlipsCaught('examples/least-squares.ts', [
    { right: '1])], 1)', wrong: '1])], 0)', says: /cannot concatenate \[N, D\] and \[N, 1\] along axis 0/ },
    { right: 'x.mean(0)', wrong: 'x.mean(1)', says: /cannot broadcast \[N, D\] with \[N\]/ },
    { right: 'design.T.matmul(design)', wrong: 'design.matmul(design)', says: /inner sizes D \+ 1 and N differ/ },
    { right: 'design.T.matmul(y)', wrong: 'y.matmul(design.T)', says: /inner sizes N and D \+ 1 differ/ },
    { right: 'solve(gram,', wrong: 'solve(design,', says: /expected a square matrix/ },
    { right: 'withBias(x).matmul(weights)', wrong: 'x.matmul(weights)', says: /inner sizes D and D \+ 1 differ/ },
    { right: 'predict(features, truth)', wrong: "predict(features, truth.slice(':3'))", says: /D \+ 1/ },
    { right: 'fit(features, targets)', wrong: 'fit(features.T, targets)', says: /N is 3 .* but 200/ },
    { right: 'targets.subtract(', wrong: 'targets.expand_dims(1).subtract(', says: /\[200, 200\]/ },
  ]))

test('slips in k-means are caught', () =>
  assertSlipsCaught('examples/k-means.ts', [
    { right: 'points.matmul(centres.T)', wrong: 'points.matmul(centres)', says: /inner sizes D and K differ/ },
    {
      right: 'points.square().sum(1, true)',
      wrong: 'points.square().sum(1)',
      says: /cannot broadcast \[N, K\] with \[N\]/,
    },
    {
      right: 'centres.square().sum(1)',
      wrong: 'centres.square().sum(0)',
      says: /cannot broadcast \[N, K\] with \[D\]/,
    },
    { right: '.expand_dims(1).equal', wrong: '.equal', says: /cannot broadcast \[K\] with \[1, N\]/ },
    { right: 'members.matmul(points)', wrong: 'points.matmul(members)', says: /inner sizes D and K differ/ },
    { right: '= step(points, centres)', wrong: '= step(centres, points)', says: /not assignable/ },
    { right: "samples.slice('::50')", wrong: "samples.slice('::50').T", says: /D is 2 .* but 3/ },
    { right: '[150, 2]', wrong: '[2, 150]', says: /cannot broadcast \[150, 2\] with \[2, 150\]/ },
  ]))
