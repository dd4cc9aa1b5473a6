// What NumPy costs in Python: the import with one array, and each line of a small training step.

import { type Benchmark, measure, times } from '../lib/benchmark.js'
import { literalType } from '../lib/literal.js'

const first = ['import numpy as np', 'x = np.zeros((64, 12))']

const step = `x$ = np.zeros((ROWS, 12))
w$ = np.random.randn(12, WIDTH)
b$ = np.ones(WIDTH, dtype=np.float32)
labels$ = np.arange(ROWS)
h$ = x$ @ w$ + b$
h$ = np.maximum(h$, 0)
top$ = h$.max(axis=1, keepdims=True)
e$ = np.exp(h$ - top$)
p$ = e$ / e$.sum(axis=1, keepdims=True)
picked$ = p$[labels$, 0]
loss$ = -np.log(picked$).mean()
grad$ = np.dot(x$.T, p$)
w$ -= 0.1 * grad$
rows$, columns$ = w$.shape
flat$ = w$.reshape(rows$ * columns$)
both$ = np.concatenate([flat$, b$])
p$[:, 0] = picked$
tail$ = both$[1:, None]
mask$ = tail$ > 0.5
size$ = np.linalg.norm(grad$, axis=0)`

/** Twenty lines. Each step has its own names and sizes, so that no line repeats another. */
const stepAt = (index: number): string[] =>
  step
    .replaceAll('$', `${index}`)
    .replaceAll('ROWS', `${60 + index}`)
    .replaceAll('WIDTH', `${7 + index}`)
    .split('\n')

export default (async ({ compiler }) => {
  // The last line must have its error, so that no cost is that of giving up.
  const cost = async (lines: string[]): Promise<number> => {
    const source = literalType([...lines, 'missing'].join('\n'))
    const code = `import type { Check } from 'starshape'\nconst line: Check<${source}>[0]['line'] = ${lines.length + 1}`
    return (await measure(code, { compiler })).instantiations
  }
  const [nothing, imported] = [await cost([]), await cost(first)]
  const costOfLine = async (steps: number): Promise<number> => {
    const lines = times(steps, stepAt).flat()
    return Math.round(((await cost([...first, ...lines])) - imported) / lines.length)
  }
  return [
    { name: 'the import and one array', value: imported - nothing, unit: 'instantiations', target: 30000 },
    { name: 'a line among 100', value: await costOfLine(5), unit: 'instantiations', target: 6000 },
    // Nearly each of these is the first to read a part of the stub.
    { name: 'a line among the first 20', value: await costOfLine(1), unit: 'instantiations' },
  ]
}) satisfies Benchmark
