// Linear regression by the normal equations, on numpy-ts. Each function is checked once, for all N and D.

import * as numpy from 'numpy-ts'
import type { Define, Shaped } from 'starshape/numpy-ts'

const np = numpy as unknown as Shaped<typeof numpy>
const def = ((_signature: string, body: unknown) => body) as Define

/** A column of ones, whose weight is the intercept. */
const withBias = def('(x: NDArray[N, D]) -> NDArray[N, D + 1]', (x) => np.concatenate([x, np.ones([x.shape[0], 1])], 1))

const standardise = def('(x: NDArray[N, D]) -> NDArray[N, D]', (x) => x.subtract(x.mean(0)).divide(x.std(0)))

const fit = def('(x: NDArray[N, D], y: NDArray[N]) -> NDArray[D + 1]', (x, y) => {
  const design = withBias(x)
  const gram = design.T.matmul(design)
  return np.asarray(np.linalg.solve(gram, design.T.matmul(y)))
})

const predict = def('(x: NDArray[N, D], weights: NDArray[D + 1]) -> NDArray[N]', (x, weights) =>
  withBias(x).matmul(weights),
)

const rootMeanSquare = def('(errors: NDArray[N]) -> float', (errors) => Math.sqrt(errors.square().mean()))

np.random.seed(1)
const features = standardise(np.random.normal(5, 2, [200, 3]))
const truth = np.array([2, -1, 0.5, 4])
const targets = predict(features, truth).add(np.random.normal(0, 0.1, [200]))

const weights = fit(features, targets)
const error = rootMeanSquare(targets.subtract(predict(features, weights)))
const reference = np.linalg.lstsq(withBias(features), targets).x

console.log(`weights ${weights.round(1)}, error ${error.toFixed(2)}`)
console.log(`agrees with lstsq: ${np.allclose(weights, reference)}`)
