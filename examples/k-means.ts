// Lloyd's k-means, on numpy-ts: N points in D dimensions, K centres.

import * as numpy from 'numpy-ts'
import type { Define, Shaped } from 'starshape/numpy-ts'

const np = numpy as unknown as Shaped<typeof numpy>
const def = ((_signature: string, body: unknown) => body) as Define

const squaredDistances = def('(points: NDArray[N, D], centres: NDArray[K, D]) -> NDArray[N, K]', (points, centres) => {
  const crossed = points.matmul(centres.T).multiply(-2)
  return crossed.add(points.square().sum(1, true)).add(centres.square().sum(1))
})

/** The index of each point's nearest centre. */
const assign = def('(points: NDArray[N, D], centres: NDArray[K, D]) -> NDArray[N]', (points, centres) =>
  squaredDistances(points, centres).argmin(1),
)

/** Each centre moves to the mean of its points, and stays if it has none. */
const step = def('(points: NDArray[N, D], centres: NDArray[K, D]) -> NDArray[K, D]', (points, centres) => {
  const labels = assign(points, centres)
  const members = np.arange(centres.shape[0]).expand_dims(1).equal(labels.expand_dims(0)).astype('float64')
  const counts = members.sum(1, true)
  const means = members.matmul(points).divide(np.maximum(counts, 1))
  return np.asarray(np.where(counts.greater(0), means, centres))
})

const kMeans = def('(points: NDArray[N, D], start: NDArray[K, D]) -> NDArray[K, D]', (points, start) => {
  let centres = start
  for (let round = 0; round < 10; round++) centres = step(points, centres)
  return centres
})

np.random.seed(1)
const truth = np.array([
  [0, 0],
  [8, 0],
  [0, 8],
])
const samples = truth.repeat(50, 0).add(np.random.normal(0, 0.5, [150, 2]))
const found = kMeans(samples, samples.slice('::50'))

console.log(`centres ${JSON.stringify(found.round().absolute().toArray())}`)
console.log(`cluster sizes ${np.bincount(assign(samples, found))}`)
