// One call in a chain of 500 matrix products, with new sizes each time.

import { type Benchmark, costOfEach, times } from '../lib/benchmark.js'

const calls = 500

// The weights are declared here, so that only the calls are counted.
const setupFor = (signature: string): string => `
import type { Fn, Tensor } from 'starshape'
declare const matmul: Fn<'${signature}'>
${times(calls, (index) => `declare const w${index}: Tensor<[${index + 3}, ${index + 4}]>`).join('\n')}
declare const input: Tensor<[8, 2, 1]>, first: Tensor<[1, 3]>
const x0 = matmul(input, first)`

const chain = times(calls, (index) => `const x${index + 1} = matmul(x${index}, w${index})`)
// The chain must end in the right size, and not in `any` or `number`.
const proof = `const size: [(typeof x${calls})['shape'][2], 0 extends (typeof x${calls})['shape'][2] ? 0 : 1] = [${calls + 3}, 1]`
const steps = chain.with(-1, `${chain.at(-1)}\n${proof}`)

export default (async ({ compiler }) => {
  const cost = (parameters: string): Promise<number> =>
    costOfEach(setupFor(`(${parameters}) -> Tensor[..., I, K]`), steps, compiler)
  const operands = 'a: Tensor[..., I, J], b: Tensor[..., J, K]'
  return [
    { name: 'one call', value: await cost(operands), unit: 'instantiations', target: 1500 },
    // An option keeps the call from taking the shortcut.
    { name: 'one call in the solver', value: await cost(`${operands}, *, name: str = ...`), unit: 'instantiations' },
  ]
}) satisfies Benchmark
