// What the checker reports.

import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { FirstMatch } from '../support/list.js'
import type { Fields } from './scopes/fields.js'

/**
 * One finding of `Check`. Lines count from 1. `reveal_type` gives a note whose message is the printed type.
 *
 * @example
 * type Severity = Diagnostic['severity']
 * //=> 'error' | 'warning' | 'note'
 */
export interface Diagnostic<Line = number, Severity = 'error' | 'warning' | 'note', Code = string, Message = string> {
  line: Line
  severity: Severity
  code: Code
  message: Message
}

export type Report<Line, Code, Message, Severity = 'error'> = Eager<Diagnostic<Line, Severity, Code, Message>>

/** A `Fail` as a diagnostic. What is valid but not modelled is only a warning. */
export type FailAt<Line, Failure> =
  Failure extends Fail<infer Code, infer Message>
    ? Report<Line, Code, Message, Code extends 'unsupported' ? 'warning' : 'error'>
    : never

/** The first error among diagnostics or problems as a `Fail`, or else `Otherwise`. */
export type FirstError<Found, Otherwise> =
  FirstMatch<Found, { severity: 'error' }, false> extends Fail<infer Code, infer Message>
    ? Fail<Code, Message>
    : Otherwise

/** A problem has a line only if it is not on `Line`, where its statement starts. */
export type ReportsOf<Problems, Line, Found extends unknown[] = []> = Problems extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ReportsOf<
      Rest,
      Line,
      [
        ...Found,
        Report<First['line'] extends number ? First['line'] : Line, First['code'], First['message'], First['severity']>,
      ]
    >
  : Found
