// Collecting diagnostics in any order, and listing them in line order.
//
// They are filed in a table under their line as four digits. Listing counts through those, so nothing is compared.

import type { Absent } from '../../support/absent.js'
import type { AnyTable, Fields } from '../scopes/fields.js'
import type { Append, ListAt } from './table.js'

/** Files a diagnostic once, although the expression that causes it may be visited again. */
export type File<Reports extends AnyTable, Found extends Fields> = Reports extends Absent
  ? Reports
  : Found extends ListAt<Reports, Padded<Found['line']>>[number]
    ? Reports
    : Append<Reports, Padded<Found['line']>, Found>

export type FileAll<Reports extends AnyTable, Diagnostics> = Diagnostics extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? FileAll<File<Reports, First>, Rest>
  : Reports

export type HasReportOn<Reports extends AnyTable, Line extends number> =
  Padded<Line> extends Reports['keys'] ? true : false

type Padded<Line extends number> = `${Line}` extends `${any}${any}${any}${any}${string}`
  ? `${Line}`
  : `${Line}` extends `${any}${any}${any}${string}`
    ? `0${Line}`
    : `${Line}` extends `${any}${any}${string}`
      ? `00${Line}`
      : `000${Line}`

/** The diagnostics in line order. On the lines in the union `Ignored`, only notes and reasons to stop remain. */
export type InLineOrder<Reports extends AnyTable, Ignored> = Below<Reports, Ignored, '', Reports['keys']>

/** The diagnostics of the lines that start with `Prefix`. `Ends` is the union of what follows it in those. */
type Below<Reports extends AnyTable, Ignored, Prefix extends string, Ends> = [Ends] extends ['']
  ? Heeded<ListAt<Reports, Prefix>, Ignored, []>
  : EachDigit<Reports, Ignored, Prefix, Ends, Ascending<FirstDigit<Ends>>, []>

type FirstDigit<Digits> = Digits extends `${infer First}${string}` ? First : never

type Ascending<Wanted, Digits = '0123456789', Found extends string = ''> = Digits extends `${infer Digit}${infer Rest}`
  ? Ascending<Wanted, Rest, Digit extends Wanted ? `${Found}${Digit}` : Found>
  : Found

type EachDigit<
  Reports extends AnyTable,
  Ignored,
  Prefix extends string,
  Ends,
  Digits,
  Done extends unknown[],
> = Digits extends `${infer Digit}${infer Rest}`
  ? Below<Reports, Ignored, `${Prefix}${Digit}`, Following<Ends, Digit>> extends infer Found extends unknown[]
    ? EachDigit<Reports, Ignored, Prefix, Ends, Rest, [...Done, ...Found]>
    : never
  : Done

type Following<Digits, First extends string> = Digits extends `${First}${infer Rest}` ? Rest : never

type Heeded<Diagnostics, Ignored, Kept extends unknown[]> = Diagnostics extends [infer First, ...infer Rest]
  ? Heeded<Rest, Ignored, IsIgnored<First, Ignored> extends true ? Kept : [...Kept, First]>
  : Kept

type IsIgnored<Found, Ignored> = Found extends { severity: 'note' } | { code: 'limit' | 'internal' }
  ? false
  : Found extends { line: Ignored }
    ? true
    : false

/** Whether an error has been filed after `Earlier`, a tail of the reports. */
export type HasErrorSince<Reports extends AnyTable, Earlier extends AnyTable> = Reports extends Absent
  ? false
  : Reports['height'] extends Earlier['height']
    ? false
    : Reports['value'] extends [...unknown[], { severity: 'error' }]
      ? true
      : HasErrorSince<Reports['rest'], Earlier>
