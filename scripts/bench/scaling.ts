// How the cost of `Check` grows with the length of a source.

import { type Benchmark, measure, sideBySide } from '../lib/benchmark.js'
import type { Compilation } from '../lib/compiler.js'
import { literalType } from '../lib/literal.js'
import { sampleModule } from '../lib/sample-module.js'

const program = (lines: number): string => `import type { Check } from 'starshape'
const found: [] = null! as Check<${literalType(sampleModule(lines))}>`

export default (async ({ compiler, runs }) => {
  const last: Record<number, Compilation> = {}
  const time = (lines: number) => async (): Promise<number> => {
    last[lines] = await measure(program(lines), { compiler, seconds: 300 })
    return last[lines].checkSeconds
  }
  const seconds = await sideBySide({ short: time(100), long: time(1000) }, runs)
  const [short, long] = [last[100], last[1000]] as [Compilation, Compilation]
  return [
    { name: '100 lines', value: short.instantiations, unit: 'instantiations' },
    { name: '1,000 lines', value: long.instantiations, unit: 'instantiations' },
    { name: '1,000 lines against 100', value: long.instantiations / short.instantiations, unit: 'times', target: 12 },
    { name: '100 lines, check time', value: seconds.short, unit: 's' },
    { name: '1,000 lines, check time', value: seconds.long, unit: 's' },
    { name: 'check time, 1,000 lines against 100', value: seconds.long / seconds.short, unit: 'times', target: 15 },
    { name: '1,000 lines, memory', value: long.megabytes, unit: 'MB', target: 1024 },
  ]
}) satisfies Benchmark
