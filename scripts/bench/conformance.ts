// The variadic files of the typing conformance suite through the command, against Pyright on the same files.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Benchmark, clean, Skipped, sideBySide } from '../lib/benchmark.js'
import { userPath } from '../lib/cli.js'
import { timeCommand } from '../lib/command.js'
import { compile } from '../lib/compiler.js'
import { literalType } from '../lib/literal.js'
import type { Files } from '../lib/project.js'
import { runPyright } from '../lib/pyright.js'

/** The files on TypeVarTuple and ParamSpec, and those on tuples that they build on. */
const variadic = /^(?:generics_(?:paramspec|typevartuple)_\w+|tuples_(?:type_\w+|unpacked))\.py$/

function readSuite(): Files {
  const suite = process.env.CONFORMANCE && userPath(process.env.CONFORMANCE)
  if (!suite || !existsSync(suite))
    throw new Skipped('set CONFORMANCE to the folder conformance/tests of python/typing')
  const names = readdirSync(suite).filter((name) => variadic.test(name))
  if (names.length !== 16) throw new Error(`${suite} has ${names.length} of the 16 variadic files`)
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
      ours: async () => (await timeCommand(files, compiler, 'spec')).seconds,
      pyright: async () => (await runPyright(files)).seconds,
    },
    runs,
  )
  return [
    { name: 'the suite', value: instantiations, unit: 'instantiations' },
    { name: 'memory', value: megabytes, unit: 'MB' },
    { name: 'the whole command', value: ours, unit: 's' },
    { name: 'the whole Pyright run', value: pyright, unit: 's' },
    { name: 'against Pyright', value: ours / pyright, unit: 'times', target: compiler === '7' ? 0.7 : undefined },
  ]
}) satisfies Benchmark
