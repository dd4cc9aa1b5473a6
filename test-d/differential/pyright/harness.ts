// Has Pyright and `Check` judge the same Python sources, and lines up what they say.
import { basename } from 'node:path'
import { type Diagnostic, diagnose } from '../../../scripts/check/diagnose.js'
import type { Compiler } from '../../../scripts/lib/compiler.js'
import { runPyright } from '../../../scripts/lib/pyright.js'

/** What one checker says of one line. */
export interface Opinion {
  errors: string[]
  revealed?: string
}

export interface Line {
  source: string
  number: number
  text: string
  pyright: Opinion
  ours: Opinion
}

type Finding = Omit<Diagnostic, 'code'>

async function askPyright(sources: string[]): Promise<Finding[][]> {
  const { findings } = await runPyright(Object.fromEntries(sources.map((text, index) => [`p${index}.py`, text])))
  return sources.map((_, index) =>
    findings
      .filter(({ file }) => basename(file) === `p${index}.py`)
      .flatMap(({ range, severity, message }) => {
        const line = range.start.line + 1
        if (severity !== 'information') return { line, severity, message }
        const type = message.match(/^Type of ".*" is "(.*)"$/s)?.[1]
        return type === undefined ? [] : { line, severity: 'note', message: type.replace(/@\w+/g, '') }
      }),
  )
}

async function askCheck(sources: string[], compiler: Compiler): Promise<Finding[][]> {
  const verdicts = await diagnose(
    sources.map((text) => ({ text, options: { dialect: 'spec' } })),
    { compiler, seconds: 500 },
  )
  return verdicts.map(({ diagnostics, failure }, index) => {
    if (diagnostics) return diagnostics
    throw new Error(`${failure}\n${sources[index]}`)
  })
}

function opinionOn(line: number, findings: Finding[]): Opinion {
  const messages = (wanted: string) =>
    findings.filter((found) => found.line === line && found.severity === wanted).map(({ message }) => message)
  return { errors: messages('error'), revealed: messages('note')[0] }
}

/** Every line of each source, with both opinions. */
export async function compare(sources: string[], compiler: Compiler = '7'): Promise<Line[][]> {
  const [theirs, ours] = await Promise.all([askPyright(sources), askCheck(sources, compiler)])
  return sources.map((source, index) =>
    source.split('\n').map((text, at) => ({
      source,
      number: at + 1,
      text: text.trim(),
      pyright: opinionOn(at + 1, theirs[index]),
      ours: opinionOn(at + 1, ours[index]),
    })),
  )
}

export const isRefused = ({ errors }: Opinion): boolean => errors.length > 0

export const verdictsDiffer = ({ pyright, ours }: Line): boolean => isRefused(pyright) !== isRefused(ours)

/** After an error, the type is a guess on both sides. */
export const hasTypes = ({ pyright, ours }: Line): boolean =>
  !isRefused(pyright) && !isRefused(ours) && (pyright.revealed ?? ours.revealed) !== undefined

export const typesDiffer = (line: Line): boolean => hasTypes(line) && line.pyright.revealed !== line.ours.revealed

export const summary = ({ errors, revealed }: Opinion): string =>
  errors.length > 0 ? `error: ${errors[0].replace(/\s*\n\s*/g, ' / ')}` : (revealed ?? 'no error')
