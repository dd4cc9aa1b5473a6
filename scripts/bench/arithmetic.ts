// Adding, multiplying and dividing, against the cheaper of two other type-level libraries.

import fc from 'fast-check'
import { type Benchmark, costOfEach, type Figure } from '../lib/benchmark.js'

const imports = {
  starshape: "import type { Add, FloorDiv, Mul } from 'starshape'",
  hotscript: "import type { Call, Numbers } from 'hotscript'",
  'ts-arithmetic': "import type { Add, Divide, Multiply } from 'ts-arithmetic'",
}

/** Each library's spelling, up to its operands. */
const operations = {
  add: { starshape: 'Add<', hotscript: 'Call<Numbers.Add, ', 'ts-arithmetic': 'Add<' },
  multiply: { starshape: 'Mul<', hotscript: 'Call<Numbers.Mul, ', 'ts-arithmetic': 'Multiply<' },
  divide: { starshape: 'FloorDiv<', hotscript: 'Call<Numbers.Div, ', 'ts-arithmetic': 'Divide<' },
}

const upTo = (max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min: 1, max }))

/** Two operands of tensor size and the answer. Division is exact, so that all three do the same job. */
const questions = {
  add: fc.tuple(upTo(4096), upTo(4096)).map(([a, b]) => [a, b, a + b]),
  multiply: fc.tuple(upTo(4096), upTo(1024)).map(([a, b]) => [a, b, a * b]),
  divide: fc.tuple(upTo(4096), upTo(512)).map(([a, b]) => [a * b, b, a]),
}

export default (async ({ compiler }) => {
  const figures: Figure[] = []
  for (const [operation, spellings] of Object.entries(operations)) {
    const drawn = fc.sample(questions[operation as keyof typeof questions], { seed: 646, numRuns: 200 })
    const cost = (library: keyof typeof imports): Promise<number> => {
      const steps = drawn.map(
        ([left, right, answer], index) => `const n${index}: ${spellings[library]}${left}, ${right}> = ${answer}`,
      )
      return costOfEach(imports[library], steps, compiler)
    }
    const ours = await cost('starshape')
    const peer = Math.min(await cost('hotscript'), await cost('ts-arithmetic'))
    figures.push(
      { name: operation, value: ours, unit: 'instantiations' },
      { name: `${operation}, the cheaper peer`, value: peer, unit: 'instantiations' },
      { name: `${operation}, against that peer`, value: ours / peer, unit: 'times', target: 0.5 },
    )
  }
  return figures
}) satisfies Benchmark
