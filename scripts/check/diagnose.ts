// Hands Python sources to `Check` and reads its diagnostics back. No rule of Python lives here.

import { type EvaluateOptions, type Evaluation, tryEvaluate } from '../lib/evaluate.js'
import { literalType, literalValue } from '../lib/literal.js'
import type { Source } from './sources.js'

export interface Diagnostic {
  line: number
  severity: string
  code: string
  message: string
}

/** The diagnostics, or why there are none. */
export type Verdict = { diagnostics: Diagnostic[]; failure?: undefined } | { diagnostics?: undefined; failure: string }

/** Rows print as plain data, whatever type carried the fields. */
const rows = `
type Rows<Result> = Result extends readonly unknown[] ? { [Index in keyof Result]: Row<Result[Index]> } : Result
type Row<Entry> = Entry extends { line: infer Line; severity: infer Severity; code: infer Code; message: infer Message }
  ? [Line, Severity, Code, Message]
  : Entry`

type Row = [line: number, severity: string, code: string, message: string]

const isRow = (row: unknown): row is Row =>
  Array.isArray(row) && row.map((field) => typeof field).join() === 'number,string,string,string'

function verdictOf({ printed, error }: Evaluation): Verdict {
  if (printed === undefined) return { failure: `the compiler could not finish this file: ${error}` }
  const value = literalValue(printed)
  if (!Array.isArray(value) || !value.every(isRow)) {
    return { failure: `the checker gave no list of diagnostics, but ${printed.slice(0, 2000)}` }
  }
  return { diagnostics: value.map(([line, severity, code, message]) => ({ line, severity, code, message })) }
}

/** One verdict for each source, from one compiler run if all goes well. The prelude supplies `Check`. */
export async function diagnose(sources: readonly Source[], options: EvaluateOptions = {}): Promise<Verdict[]> {
  const { prelude = "import type { Check } from 'starshape'" } = options
  const checks = sources.map((source) => `Rows<Check<${literalType(source.text)}, ${literalType(source.options)}>>`)
  return (await tryEvaluate(checks, { ...options, prelude: prelude + rows })).map(verdictOf)
}
