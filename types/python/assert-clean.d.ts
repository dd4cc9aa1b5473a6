// Turning diagnostics into a compile error.

import type { Fail } from '../support/fail.js'
import type { ReplaceAll } from '../support/text.js'
import type { Diagnostic } from './diagnostic.js'

/**
 * A compile error that lists the errors among the diagnostics, or quotes the `Fail` that `Check` gave. Warnings and
 * notes pass.
 *
 * @example
 * type Clean = AssertClean<Check<'size: int = 3'>>
 * //=> true
 */
export type AssertClean<Diagnostics extends Demand<Diagnostics>> = Diagnostics extends unknown ? true : never

/** No diagnostics are a string, so the compiler refuses them and prints the string. */
type Demand<Diagnostics> = Objection<Diagnostics> extends `${infer First}${infer Rest}` ? `${First}${Rest}` : unknown

type Objection<Diagnostics> = [Diagnostics] extends [Fail<string, infer Message>]
  ? Message
  : [Diagnostics] extends [readonly [] | readonly [Diagnostic, ...Diagnostic[]]]
    ? Listed<Diagnostics, '', []>
    : 'AssertClean takes the result of Check'

/** Double quotes become single ones, since the compiler would print a backslash before each. */
type Listed<Diagnostics, Text extends string, Errors extends unknown[]> = Errors['length'] extends 20
  ? `${Text} ...`
  : Diagnostics extends readonly [infer First extends Diagnostic, ...infer Rest]
    ? First['severity'] extends 'error'
      ? Listed<
          Rest,
          `${Text extends '' ? '' : `${Text}; `}line ${First['line']}: ${ReplaceAll<First['message'], '"', "'">}`,
          [...Errors, First]
        >
      : Listed<Rest, Text, Errors>
    : Text
