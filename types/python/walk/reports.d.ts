// Collecting diagnostics in any order, and listing them in line order.
//
// They are filed in a table under their line as four digits. Listing counts through those, so nothing is compared.

import type { Absent } from '../../terms/term.js'
import type { Fields } from '../scopes/fields.js'
import type { Append, ListAt } from './table.js'

/** Files a diagnostic once, although the expression that causes it may be visited again. */
export type File<Reports extends Fields, Found extends Fields> = Reports extends Absent
  ? Reports
  : Found extends ListAt<Reports, Padded<Found['line']>>[number]
    ? Reports
    : Append<Reports, Padded<Found['line']>, Found>

export type FileAll<Reports extends Fields, Diagnostics> = Diagnostics extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? FileAll<File<Reports, First>, Rest>
  : Reports

type Padded<Line extends number> = `${Line}` extends `${infer _}${infer _}${infer _}${infer _}${string}`
  ? `${Line}`
  : `${Line}` extends `${infer _}${infer _}${infer _}${string}`
    ? `0${Line}`
    : `${Line}` extends `${infer _}${infer _}${string}`
      ? `00${Line}`
      : `000${Line}`

/** The diagnostics in line order. On the lines in the union `Ignored`, only notes and limits remain. */
export type InLineOrder<Reports extends Fields, Ignored> = Below<Reports, Ignored, '', '....'>

type Below<Reports extends Fields, Ignored, Prefix extends string, Missing> = Missing extends `.${infer Fewer}`
  ? [Reports['keys'] & `${Prefix}${string}`] extends [never]
    ? []
    : EachDigit<Reports, Ignored, Prefix, Fewer, '0123456789', []>
  : Prefix extends Reports['keys']
    ? Heeded<ListAt<Reports, Prefix>, Ignored, []>
    : []

type EachDigit<
  Reports extends Fields,
  Ignored,
  Prefix extends string,
  Missing,
  Digits,
  Done extends unknown[],
> = Digits extends `${infer Digit}${infer Rest}`
  ? Below<Reports, Ignored, `${Prefix}${Digit}`, Missing> extends infer Found extends unknown[]
    ? EachDigit<Reports, Ignored, Prefix, Missing, Rest, [...Done, ...Found]>
    : never
  : Done

type Heeded<Diagnostics, Ignored, Kept extends unknown[]> = Diagnostics extends [infer First, ...infer Rest]
  ? Heeded<Rest, Ignored, IsIgnored<First, Ignored> extends true ? Kept : [...Kept, First]>
  : Kept

type IsIgnored<Found, Ignored> = Found extends { severity: 'note' } | { code: 'limit' }
  ? false
  : Found extends { line: Ignored }
    ? true
    : false
