// `npm test`: runs every suite, or the parts that the filters name, on all cores.

import { indent, main, oneOf, UsageError } from './lib/cli.js'
import { type Compiler, compilers } from './lib/compiler.js'
import { mapInParallel } from './lib/process.js'
import { type Suite, suites, type Tally } from './test/suites.js'

const usage = `Usage: npm test -- [--compiler V] [FILTER…]

A filter is part of a file's path, or the name of a suite:
${suites.map(({ name }) => name).join(', ')}.

  --compiler V   the TypeScript that checks types: 7 (default), 6 or 5.9; tsd brings its own`

interface Job {
  suite: Suite
  files: string[]
}

function jobsFor(filters: string[]): Job[] {
  const isSuite = (filter: string): boolean => suites.some(({ name }) => name === filter)
  const paths = filters.filter((filter) => !isSuite(filter))
  const unmatched = paths.find((path) => !suites.some(({ files }) => files.some((file) => file.includes(path))))
  if (unmatched !== undefined) throw new UsageError(`No suite or file matches '${unmatched}'`)

  return suites.flatMap((suite) => {
    const whole = (filters.length === 0 && !suite.onRequest) || filters.includes(suite.name)
    const files = suite.files.filter((file) => whole || paths.some((path) => file.includes(path)))
    const { batch = files.length } = suite
    return files.flatMap((_, index) =>
      index % batch === 0 ? [{ suite, files: files.slice(index, index + batch) }] : [],
    )
  })
}

async function runJob({ suite, files }: Job, compiler: Compiler): Promise<Tally> {
  const started = performance.now()
  const tally = await suite.run(files, compiler).catch((error): Tally => ({ passed: 0, failed: 1, report: `${error}` }))
  const seconds = ((performance.now() - started) / 1000).toFixed(1)
  const subject = files.length === 1 ? files[0] : `${files.length} files`
  console.log(`${tally.failed > 0 ? 'FAIL' : 'ok  '} ${suite.name}: ${subject} (${seconds} s)`)
  if (tally.failed > 0) console.log(indent(tally.report))
  return tally
}

await main(usage, { compiler: { type: 'string', default: '7' } }, async ({ values, positionals }) => {
  const compiler = oneOf('compiler', values.compiler, compilers)
  const tallies = await mapInParallel(jobsFor(positionals), (job) => runJob(job, compiler))
  const sum = (key: 'passed' | 'failed'): number => tallies.reduce((total, tally) => total + tally[key], 0)
  console.log(`${sum('passed')} passed, ${sum('failed')} failed`)
  return sum('failed') > 0 ? 1 : 0
})
