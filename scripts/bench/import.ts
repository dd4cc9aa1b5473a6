// What it costs to import the package and use nothing.

import { type Benchmark, measure } from '../lib/benchmark.js'

export default (async ({ compiler }) => {
  const added = async (skipLibCheck: boolean) => {
    const options = { compiler, compilerOptions: { skipLibCheck, skipDefaultLibCheck: true } }
    const empty = await measure('', options)
    const imported = await measure("import type {} from 'starshape'", options)
    return { count: imported.instantiations - empty.instantiations, seconds: imported.seconds - empty.seconds }
  }
  const skipped = await added(true)
  const checked = await added(false)
  return [
    { name: 'skipLibCheck on', value: skipped.count, unit: 'instantiations', target: 1000 },
    { name: 'skipLibCheck off', value: checked.count, unit: 'instantiations' },
    { name: 'time added with skipLibCheck off', value: checked.seconds, unit: 's' },
  ]
}) satisfies Benchmark
