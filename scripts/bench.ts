// `npm run bench`: runs the files of scripts/bench/, and holds their instantiation counts to the recorded budgets.

import { existsSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { basename, join } from 'node:path'
import { type Benchmark, type Conditions, type Figure, Skipped } from './lib/benchmark.js'
import { count, indent, main, oneOf, UsageError } from './lib/cli.js'
import { type Compiler, compilers } from './lib/compiler.js'
import { projectFiles, readProjectFile, root, writeFiles } from './lib/project.js'

const names = projectFiles('scripts/bench', /\.ts$/).map((file) => basename(file, '.ts'))

const usage = `Usage: npm run bench -- [OPTION…] [NAME…]

Benchmarks: ${names.join(', ')}.

  --compiler V   only TypeScript 7, 6 or 5.9 (default: 7 and 5.9)
  --quick        time everything once, not three times
  --record       set the budgets to 5% over today's counts

Exits with 1 if a count is over its budget. Times and missed targets are only reported.`

const flags = { compiler: { type: 'string' }, quick: { type: 'boolean' }, record: { type: 'boolean' } } as const

/** Compiler -> figure -> instantiations. */
type Budgets = Partial<Record<Compiler, Record<string, number>>>

const budgetFile = (name: string): string => `scripts/bench/budgets/${name}.json`

const readBudgets = (name: string): Budgets =>
  existsSync(join(root, budgetFile(name))) ? JSON.parse(readProjectFile(budgetFile(name))) : {}

const isCount = ({ unit }: Figure): boolean => unit === 'instantiations' || unit === 'files'

function record(name: string, compiler: Compiler, figures: Figure[]): void {
  const budgets = figures.filter(isCount).map((figure) => [figure.name, Math.ceil(figure.value * 1.05)])
  const all = { ...readBudgets(name), [compiler]: Object.fromEntries(budgets) }
  writeFiles(root, { [budgetFile(name)]: `${JSON.stringify(all, null, 2)}\n` })
}

const format = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 2 })

/** Prints a figure, and says whether it is within its budget. */
function report(figure: Figure, budget: number | undefined): boolean {
  const { name, value, unit, target } = figure
  const holds = !isCount(figure) || (budget !== undefined && value <= budget)
  const remarks = [
    target !== undefined && `${value <= target ? 'meets' : 'misses'} the target of ${format(target)}`,
    budget !== undefined && `${holds ? 'budget' : 'OVER THE BUDGET of'} ${format(budget)}`,
    budget === undefined && !holds && 'NO BUDGET: run with --record',
  ]
  const line = `  ${name.padEnd(48)}${format(value).padStart(11)} ${unit.padEnd(16)}${remarks.filter(Boolean).join('; ')}`
  console.log(line.trimEnd())
  return holds
}

/** Gives the number of failures. */
async function runBenchmark(name: string, conditions: Conditions, recording: boolean): Promise<number> {
  console.log(`\n${name}, TypeScript ${conditions.compiler}`)
  try {
    const benchmark: Benchmark = (await import(`./bench/${name}.js`)).default
    const figures = await benchmark(conditions)
    if (recording) record(name, conditions.compiler, figures)
    const budgets = readBudgets(name)[conditions.compiler]
    return figures.filter((figure) => !report(figure, budgets?.[figure.name])).length
  } catch (error) {
    console.log(error instanceof Skipped ? `  skipped: ${error.message}` : indent(`FAILED: ${error}`))
    return error instanceof Skipped ? 0 : 1
  }
}

await main(usage, flags, async ({ values, positionals }) => {
  const unknown = positionals.find((name) => !names.includes(name))
  if (unknown !== undefined) throw new UsageError(`There is no benchmark '${unknown}'`)
  const chosen: Compiler[] = values.compiler ? [oneOf('compiler', values.compiler, compilers)] : ['7', '5.9']

  console.log(`${cpus()[0]?.model}, ${count(availableParallelism(), 'core')}, Node ${process.version}`)
  let failures = 0
  for (const name of positionals.length > 0 ? positionals : names) {
    for (const compiler of chosen) {
      failures += await runBenchmark(name, { compiler, runs: values.quick ? 1 : 3 }, values.record ?? false)
    }
  }
  console.log(`\n${failures > 0 ? count(failures, 'failure') : 'Every count is within its budget'}`)
  return failures > 0 ? 1 : 0
})
