// Adding, multiplying and dividing, against the cheaper of two other type-level libraries.

import { type Benchmark, costOfEach, type Figure, times } from '../lib/benchmark.js'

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

/** Up to four digits and three, no pair twice. Division is exact, so that all three do the same job. */
function question(operation: string, index: number): [left: number, right: number, answer: number] {
  const left = 11 + ((index * 7919) % 9973)
  const right = 2 + ((index * 613) % 997)
  if (operation === 'divide') return [left * right, right, left]
  return [left, right, operation === 'add' ? left + right : left * right]
}

export default (async ({ compiler }) => {
  const figures: Figure[] = []
  for (const [operation, spellings] of Object.entries(operations)) {
    const cost = (library: keyof typeof imports): Promise<number> => {
      const [first, ...steps] = times(101, (index) => {
        const [left, right, answer] = question(operation, index)
        return `const n${index}: ${spellings[library]}${left}, ${right}> = ${answer}`
      })
      return costOfEach(`${imports[library]}\n${first}`, steps, compiler)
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
