// Scores diagnostics against the `# E`, `# W` and `# R:` comments of a source.

import { linesOf } from './decode.js'
import { stringOrComment } from './source.js'

/** @import { Diagnostic } from './verdict.js' */

/** @typedef {{ line: number, problem: string }} Mismatch */

/**
 * @typedef {object} Markers
 * @property {'required' | 'optional'} [error]
 * @property {string} [tag] Lines with one tag share an error.
 * @property {boolean} [warning]
 * @property {string} [reveal]
 */

/** @type {(comment: string) => Markers} */
function markersIn(comment) {
  const error = comment.match(/#\s*E(?:(\?)|\[([^\]]+)\])?(?=[:\s]|$)/)
  return {
    error: error ? (error[1] || error[2] ? 'optional' : 'required') : undefined,
    tag: error?.[2],
    warning: /#\s*W(?=[:\s]|$)/.test(comment),
    reveal: comment.match(/#\s*R:\s*(.*?)\s*(?:\s#\s.*)?$/s)?.[1],
  }
}

/**
 * From a line's number to its markers. A line that is only a comment has none.
 * @type {(lines: string[]) => Map<number, Markers>}
 */
function readMarkers(lines) {
  const text = lines.join('\n')
  /** @type {Map<number, Markers>} */
  const markers = new Map()
  let line = 1
  let position = 0
  for (const { 0: token, index } of text.matchAll(stringOrComment)) {
    line += text.slice(position, index).split('\n').length - 1
    position = index
    if (token.startsWith('#') && lines[line - 1]?.trimStart() !== token) markers.set(line, markersIn(token))
  }
  return markers
}

/** @type {(markers: Markers, reported: Diagnostic[]) => string[]} */
function problemsOn({ error, warning, reveal }, reported) {
  /** @type {(severity: string) => boolean} */
  const has = (severity) => reported.some((diagnostic) => diagnostic.severity === severity)
  const isRevealed = reported.some(({ severity, message }) => severity === 'note' && message === reveal)
  return [
    error === undefined && has('error') && 'expected no error',
    error === 'required' && !has('error') && 'expected an error',
    warning === true && !has('warning') && 'expected a warning',
    reveal !== undefined && !isRevealed && `expected the revealed type ${reveal}`,
  ].filter((problem) => problem !== false)
}

/** @type {(markers: Map<number, Markers>, diagnostics: Diagnostic[]) => Mismatch[]} */
function tagMismatches(markers, diagnostics) {
  const errorLines = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line))
  const tags = new Set([...markers.values()].flatMap(({ tag }) => tag ?? []))
  return [...tags].flatMap((tag) => {
    const lines = [...markers.keys()].filter((line) => markers.get(line)?.tag === tag)
    const hits = lines.filter((line) => errorLines.has(line))
    const allowsMore = tag.endsWith('+')
    if (hits.length === 1 || (allowsMore && hits.length > 1)) return []
    const problem = `expected an error on ${allowsMore ? 'at least' : 'exactly'} one of lines ${lines.join(', ')}`
    return (hits.length > 0 ? hits : lines.slice(0, 1)).map((line) => ({ line, problem }))
  })
}

/**
 * In line order.
 * @type {(text: string, diagnostics: Diagnostic[]) => Mismatch[]}
 */
export function mismatches(text, diagnostics) {
  const markers = readMarkers(linesOf(text))
  const lines = new Set([...markers.keys(), ...diagnostics.map(({ line }) => line)])
  const single = [...lines].flatMap((line) => {
    const reported = diagnostics.filter((diagnostic) => diagnostic.line === line)
    return problemsOn(markers.get(line) ?? {}, reported).map((problem) => ({ line, problem }))
  })
  return [...single, ...tagMismatches(markers, diagnostics)].sort((a, b) => a.line - b.line)
}

/**
 * Each mismatch with its source line and what was reported there. `offset` lines of the file precede the text.
 * @type {(path: string, text: string, diagnostics: Diagnostic[], offset?: number) => string[]}
 */
export function describeMismatches(path, text, diagnostics, offset = 0) {
  const lines = linesOf(text)
  return mismatches(text, diagnostics).map(({ line, problem }) => {
    const reported = diagnostics
      .filter((diagnostic) => diagnostic.line === line)
      .map(({ severity, code, message }) => `    reported ${severity}: ${message} [${code}]`)
    return [
      `${path}:${line + offset}: mismatch: ${problem}`,
      `    | ${lines[line - 1]?.trim() ?? ''}`,
      ...(reported.length > 0 ? reported : ['    reported nothing']),
    ].join('\n')
  })
}
