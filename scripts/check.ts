// `npm run check`: prints what `Check` says of Python files, or scores it against their markers.

import { BadFile } from './check/decode.js'
import { type Diagnostic, diagnose } from './check/diagnose.js'
import { describeMismatches } from './check/markers.js'
import { dialects, findFiles, readSource, type Source } from './check/sources.js'
import { count, main, oneOf, UsageError } from './lib/cli.js'
import { type Compilation, compilers } from './lib/compiler.js'
import type { EvaluateOptions } from './lib/evaluate.js'

const usage = `Usage: npm run check -- [OPTION…] PATH…

Checks Python files, and the .py and .pyi files under folders.

  --dialect D    extended (default), spec, draft-2021 or draft-2020
  --markers      score each file against its # E, # E?, # E[tag], # W and # R: comments
  --compiler V   TypeScript 7 (default), 6 or 5.9
  --timeout S    seconds for one compiler run (default 120)
  --stats        show each compiler run's instantiations, time and memory
  --help         show this

A line '# options: {…}' in a file gives further options as JSON.
Exits with 0 if all is well, 1 for an error or a mismatch, and 2 for a wrong command.`

const flags = {
  dialect: { type: 'string', default: 'extended' },
  markers: { type: 'boolean' },
  compiler: { type: 'string', default: '7' },
  timeout: { type: 'string', default: '120' },
  stats: { type: 'boolean' },
} as const

interface Outcome {
  path: string
  /** Absent if the file was not checked; the one diagnostic then says why. */
  text?: string
  diagnostics: Diagnostic[]
}

const unchecked = (path: string, line: number, message: string): Outcome => ({
  path,
  diagnostics: [{ line, severity: 'error', code: 'unchecked', message }],
})

async function checkFiles(paths: string[], dialect: string, options: EvaluateOptions): Promise<Outcome[]> {
  const outcomes = new Map<string, Outcome>()
  const sources: (Source & { path: string })[] = []
  for (const path of paths) {
    try {
      sources.push({ path, ...readSource(path, { dialect }) })
    } catch (error) {
      if (!(error instanceof BadFile)) throw error
      outcomes.set(path, unchecked(path, error.line, error.message))
    }
  }
  const verdicts = await diagnose(sources, options)
  for (const [index, { path, text }] of sources.entries()) {
    const { diagnostics, failure = '' } = verdicts[index] ?? {}
    outcomes.set(path, diagnostics ? { path, text, diagnostics } : unchecked(path, 1, failure))
  }
  return paths.flatMap((path) => outcomes.get(path) ?? [])
}

const describe = ({ path, diagnostics }: Outcome): string[] =>
  diagnostics.map(({ line, severity, message }) => `${path}:${line}: ${severity}: ${message}`)

function printDiagnostics(outcomes: Outcome[]): number {
  for (const line of outcomes.flatMap(describe)) console.log(line)
  const all = outcomes.flatMap(({ diagnostics }) => diagnostics)
  const total = (wanted: string): number => all.filter(({ severity }) => severity === wanted).length
  console.log(
    `${count(total('error'), 'error')}, ${count(total('warning'), 'warning')} in ${count(outcomes.length, 'file')}`,
  )
  return total('error') > 0 ? 1 : 0
}

function printScores(outcomes: Outcome[]): number {
  let failed = 0
  for (const outcome of outcomes) {
    const { path, text, diagnostics } = outcome
    const problems = text === undefined ? describe(outcome) : describeMismatches(path, text, diagnostics)
    console.log([`${problems.length > 0 ? 'FAIL' : 'ok  '} ${path}`, ...problems].join('\n'))
    if (problems.length > 0) failed++
  }
  console.log(`${outcomes.length - failed} passed, ${failed} failed`)
  return failed > 0 ? 1 : 0
}

function printStats({ instantiations, checkSeconds, seconds, megabytes }: Compilation): void {
  const times = `${checkSeconds.toFixed(2)} s checking, ${seconds.toFixed(2)} s in all`
  console.error(`${count(instantiations, 'instantiation')}, ${times}, ${megabytes} MB`)
}

await main(usage, flags, async ({ values, positionals }) => {
  const dialect = oneOf('dialect', values.dialect, dialects)
  const compiler = oneOf('compiler', values.compiler, compilers)
  const seconds = Number(values.timeout)
  if (!(seconds > 0 && seconds <= 86_400)) {
    throw new UsageError(`--timeout must be a number of seconds, up to 86400, not '${values.timeout}'`)
  }
  if (positionals.length === 0) throw new UsageError('Name at least one file or folder')

  const options = { compiler, seconds, onCompiled: values.stats ? printStats : undefined }
  const outcomes = await checkFiles(findFiles(positionals), dialect, options)
  return values.markers ? printScores(outcomes) : printDiagnostics(outcomes)
})
