// Prints the findings, for people and for tools.

import { count } from './cli.js'
import { linesOf } from './decode.js'
import { describeMismatches, mismatches } from './markers.js'

/** @import { Compilation } from './compiler/compile.js' */
/** @import { Findings, Outcome } from './project.js' */

/** @typedef {{ text: string, json: object, isClean: boolean }} Report */

/**
 * A terminal would obey the control characters in a file's text or name.
 * @type {(text: string) => string}
 */
const printable = (text) =>
  text.replace(/(?![\t\n])\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)

/** @type {(outcome: Outcome, showsSource?: boolean) => string[]} */
function describe({ path, text = '', diagnostics }, showsSource = false) {
  const lines = showsSource && diagnostics.length > 0 ? linesOf(text) : []
  return diagnostics.flatMap(({ line, severity, message }) => {
    const source = severity !== 'note' && lines[line - 1]?.trim()
    const quoted = source ? [`    | ${source.length > 200 ? `${source.slice(0, 200)}…` : source}`] : []
    return [`${path}:${line}: ${severity}: ${message}`, ...quoted]
  })
}

/** @type {(findings: Findings, showsSource: boolean) => Report} */
export function reportDiagnostics({ checked, unread, unknownImports }, showsSource) {
  const outcomes = [...checked, ...unread]
  const diagnostics = outcomes.flatMap(({ path, diagnostics }) =>
    diagnostics.map((found) => ({ file: path, ...found })),
  )
  /** @type {(wanted: string) => number} */
  const total = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).length
  const [errors, warnings] = [total('error'), total('warning')]
  const lines = [
    ...outcomes.flatMap((outcome) => describe(outcome, showsSource)),
    ...(unknownImports.length > 0
      ? [`Unknown imports, whose uses were not checked: ${unknownImports.join(', ')}`]
      : []),
    `${count(errors, 'error')}, ${count(warnings, 'warning')} in ${count(checked.length, 'file')}`,
  ]
  return {
    text: printable(lines.join('\n')),
    json: { diagnostics, unknownImports, files: checked.length, errors, warnings },
    isClean: errors === 0,
  }
}

/** @type {(findings: Findings) => Report} */
export function reportScores({ checked }) {
  const scores = checked.map((outcome) => {
    const { path, text, diagnostics } = outcome
    return { path, problems: text === undefined ? describe(outcome) : describeMismatches(path, text, diagnostics) }
  })
  const failed = scores.filter(({ problems }) => problems.length > 0).length
  const passed = checked.length - failed
  const lines = scores.flatMap(({ path, problems }) => [
    `${problems.length > 0 ? 'FAIL' : 'ok  '} ${path}`,
    ...problems,
  ])
  const found = checked.flatMap(({ path, text, diagnostics }) =>
    (text === undefined
      ? diagnostics.map(({ line, message }) => ({ line, problem: message }))
      : mismatches(text, diagnostics)
    ).map((mismatch) => ({ file: path, ...mismatch })),
  )
  return {
    text: printable([...lines, `${passed} passed, ${failed} failed`].join('\n')),
    json: { mismatches: found, passed, failed },
    isClean: failed === 0,
  }
}

/** @type {(compilation: Compilation) => string} */
export const describeRun = ({ instantiations, checkSeconds, seconds, megabytes }) =>
  `${count(instantiations, 'instantiation')}, ${checkSeconds.toFixed(2)} s checking, ${seconds.toFixed(2)} s in all, ${megabytes} MB`
