// The printed type of an expression.

import type { Nothing } from '../options.js'
import type { Absent } from '../support/absent.js'
import type { Deferred } from '../support/deferred.js'
import type { Fail } from '../support/fail.js'
import type { Holding } from '../support/text.js'
import type { InvalidNode } from '../syntax/tree/statement.js'
import type { Checked } from './check.js'
import type { FirstError } from './diagnostic.js'
import type { Evaluate } from './expressions/evaluate.js'
import type { Fields } from './scopes/fields.js'
import type { Load, Parsed } from './source.js'
import type { Execute } from './statements/execute.js'
import type { IsUnreachable } from './walk/flow.js'
import type { Run, Step, Then } from './walk/machine.js'
import type { InLineOrder } from './walk/reports.js'
import type { Start, WithFlow, WithReports } from './walk/state.js'
import type { EmptyTable } from './walk/table.js'
import type { Shown } from './walk/words.js'

/**
 * The type that an expression has after a source, as Pyright prints it. An error in the expression gives a `Fail`.
 * Errors in the source are for `Check` to find.
 *
 * @example
 * type Swapped = Reveal<'def rotate[T, *Ts](t: tuple[T, *Ts]) -> tuple[*Ts, T]: ...\nx: tuple[int, str]', 'rotate(x)'>
 * //=> 'tuple[str, int]'
 */
export type Reveal<Source, Expression, Options = Nothing> = Deferred<
  Source | Expression,
  Revealing<Source, Expression, Options>
>

interface Revealing<in out Source, in out Expression, in out Options> {
  name: 'Reveal'
  result: Revealed<Load<Source, Options>, Parsed<Expression, 'expression'>>
}

type Revealed<Program, Node> = Program extends Fail
  ? Program
  : Node extends Fail
    ? Node
    : [Program, Node] extends [infer Loaded extends Fields, infer Asked extends Fields]
      ? Loaded['body'] extends { statement: InvalidNode<'limit', infer Message extends string> }
        ? Fail<'limit', Message>
        : UnlessCutShort<
            Printed<Run<[Execute<Loaded['body']>, Listen, Evaluate<Asked>], Start<Loaded['scope'], Absent>>>,
            Loaded
          >
      : never

/** What is past a limit is unknown, so only such an answer makes it worth checking the whole source. */
type UnlessCutShort<Answer, Program> = Answer extends Holding<'Unknown'> | Fail<'undefined-name'>
  ? Checked<Program> extends (infer Found)[]
    ? [Extract<Found, { code: 'limit' }>] extends [never]
      ? Answer
      : FirstLimit<Checked<Program>, Answer>
    : Answer
  : Answer

type FirstLimit<Found, Otherwise> = Found extends [infer First extends Fields, ...infer Rest]
  ? First['code'] extends 'limit'
    ? Fail<'limit', `Line ${First['line']}: ${First['message']}`>
    : FirstLimit<Rest, Otherwise>
  : Otherwise

/** Turns the diagnostics on. */
interface Listen extends Step {
  next: Then<
    [],
    WithReports<
      IsUnreachable<this['flow']> extends true ? WithFlow<this['state'], EmptyTable> : this['state'],
      EmptyTable
    >
  >
}

type Printed<Ended> = Ended extends Fields
  ? FirstError<InLineOrder<Ended['state']['reports'], never>, Shown<Ended['value'], Ended['state']['scope']>>
  : never
