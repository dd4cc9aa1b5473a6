// What it costs to import the package and use nothing.

import { type Benchmark, type Figure, measure } from '../lib/benchmark.js'
import { type Compiler, compilerCommand, withProject } from '../lib/compiler.js'
import { run } from '../lib/process.js'
import { entryPoints } from '../lib/project.js'

/** The files of the Python face that the compiler loads for an entry. */
async function pythonFiles(entry: string, compiler: Compiler): Promise<number> {
  const { stdout, status, output } = await withProject({ 'bench.ts': `import type {} from '${entry}'` }, {}, (cwd) =>
    run([...compilerCommand(compiler), '--project', 'tsconfig.json', '--listFilesOnly'], { cwd }),
  )
  if (status !== 0 || !stdout.includes('/types/shapes/')) throw new Error(`${entry} does not load: ${output}`)
  return stdout.split('\n').filter((file) => file.includes('/types/python/')).length
}

export default (async ({ compiler }) => {
  const added = async (skipLibCheck: boolean) => {
    const options = { compiler, compilerOptions: { skipLibCheck, skipDefaultLibCheck: true } }
    const empty = await measure('', options)
    const imported = await measure("import type {} from 'starshape'", options)
    return { count: imported.instantiations - empty.instantiations, seconds: imported.seconds - empty.seconds }
  }
  const skipped = await added(true)
  const checked = await added(false)
  const loaded: Figure[] = []
  for (const entry of Object.keys(entryPoints()).filter((name) => name !== 'starshape')) {
    loaded.push({
      name: `Python face in ${entry}`,
      value: await pythonFiles(entry, compiler),
      unit: 'files',
      target: 0,
    })
  }
  return [
    ...loaded,
    { name: 'skipLibCheck on', value: skipped.count, unit: 'instantiations', target: 1000 },
    { name: 'skipLibCheck off', value: checked.count, unit: 'instantiations' },
    { name: 'time added with skipLibCheck off', value: checked.seconds, unit: 's' },
  ]
}) satisfies Benchmark
