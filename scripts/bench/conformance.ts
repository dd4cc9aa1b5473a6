// The variadic files of the typing conformance suite in one compiler run, against Pyright on the same files.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Benchmark, clean, Skipped, sideBySide } from '../lib/benchmark.js'
import { compile } from '../lib/compiler.js'
import { literalType } from '../lib/literal.js'
import { type Files, root } from '../lib/project.js'
import { runPyright } from '../lib/pyright.js'

const suite = join(root, '../shared/conformance')

function readSuite(): Files {
  if (!existsSync(suite)) throw new Skipped('../shared/conformance is not there')
  const names = readdirSync(suite).filter((name) => name.endsWith('.py'))
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(suite, name), 'utf8')]))
}

/** The assignment has the compiler work out every diagnostic, message and all. */
const check = (source: string): string =>
  `import type { Check, Diagnostic } from 'starshape'
const found: readonly Diagnostic[] = null! as Check<${literalType(source)}, { dialect: 'spec' }>`

export default (async ({ compiler, runs }) => {
  const files = readSuite()
  const modules = Object.fromEntries(Object.entries(files).map(([name, source]) => [`${name}.ts`, check(source)]))
  const { instantiations, megabytes } = clean(await compile(modules, { compiler }))
  const { ours, pyright } = await sideBySide(
    {
      ours: async () => clean(await compile(modules, { compiler, parallel: true })).seconds,
      pyright: async () => (await runPyright(files)).seconds,
    },
    runs,
  )
  return [
    { name: 'the suite', value: instantiations, unit: 'instantiations' },
    { name: 'memory', value: megabytes, unit: 'MB' },
    { name: 'the whole compiler run', value: ours, unit: 's' },
    { name: 'the whole Pyright run', value: pyright, unit: 's' },
    { name: 'against Pyright', value: ours / pyright, unit: 'times', target: compiler === '7' ? 1 : undefined },
  ]
}) satisfies Benchmark
