// Reads what `Check` gave back from the compiler's print of it.

import { literalValue } from './compiler/literal.js'

/** @typedef {{ line: number, severity: string, code: string, message: string }} Diagnostic */

/** @typedef {[line: number, severity: string, code: string, message: string]} Row */

/** Rows print as plain data, whatever type carried the fields. */
export const rowTypes = `
type Rows<Result> = Result extends readonly unknown[] ? { [Index in keyof Result]: Row<Result[Index]> } : Result
type Row<Entry> = Entry extends { line: infer Line; severity: infer Severity; code: infer Code; message: infer Message }
  ? [Line, Severity, Code, Message]
  : Entry`

/**
 * @param {unknown} row
 * @returns {row is Row}
 */
export const isRow = (row) =>
  Array.isArray(row) && row.map((field) => typeof field).join() === 'number,string,string,string'

/** @type {(row: Row) => Diagnostic} */
export const diagnosticOf = ([line, severity, code, message]) => ({ line, severity, code, message })

/**
 * The diagnostics, or why there are none.
 * @typedef {{ diagnostics: Diagnostic[], failure?: undefined } | { diagnostics?: undefined, failure: string }} Verdict
 */

/** @type {(evaluation: import('./compiler/evaluate.js').Evaluation) => Verdict} */
export function verdictOf({ printed, error }) {
  if (printed === undefined) return { failure: `the compiler could not finish this file: ${error}` }
  const value = literalValue(printed)
  if (!Array.isArray(value) || !value.every(isRow)) {
    return { failure: `the checker gave no list of diagnostics, but ${printed.slice(0, 2000)}` }
  }
  return { diagnostics: value.map(diagnosticOf) }
}
