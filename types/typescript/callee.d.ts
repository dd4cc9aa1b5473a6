// The term behind a function type.
//
// A function type holds only its source: text, or how it came of other text. So it is short in a hover, and the
// compiler can write it into a declaration file. The term is worked out from the source once, and cached.

import type { Settings } from '../options.js'
import type { Absent } from '../support/absent.js'
import type { Fail } from '../support/fail.js'
import type { Callable, OneOrOverloaded, Overloaded } from '../terms/callable.js'
import type { Within } from '../terms/children.js'
import type { Print } from '../terms/print/print.js'
import type { ClosedOutcome, Outcome, PlainOutcome } from './call/outcome.js'
import type { Plan } from './call/plan.js'
import type { NoSignature } from './failure.js'
import type { SettingsOf } from './open-scope.js'
import type { ReadSignature } from './read.js'
import type { Subscripted } from './subscript.js'

/**
 * The source of a generic function that a call returned, with its printed form if it is only part of the result.
 * Write `Fn` yourself: this is exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Arguments = ReturnedBy<'(n: int) -> Callable[[T], T]', [1]>['args']
 * //=> [1]
 */
export interface ReturnedBy<Source, Args, Part = 'all'> {
  readonly returnedBy: Source
  readonly args: Args
  readonly part: Part
}

/**
 * The source of a function that `Subscript` made, exported for the same reason as `ReturnedBy`.
 *
 * @example
 * type Subscripts = SubscriptOf<'(tp: type[T]) -> T', [Date]>['args']
 * //=> [Date]
 */
export interface SubscriptOf<Source, Args> {
  readonly subscriptOf: Source
  readonly args: Args
}

/** A `Callable`, an `Overloaded` or a `Fail`. */
export type CalleeOf<Source, Options> =
  SettingsOf<Options> extends infer Given ? (Given extends Settings ? Read<Source, Options, Given> : Given) : never

type Read<Source, Options, Given extends Settings> = Source extends string
  ? ReadOne<Source, Given>
  : Source extends readonly unknown[]
    ? ReadOverloads<Source, Given, []>
    : Source extends ReturnedBy<infer Origin, infer Args, infer Part>
      ? (
          Part extends 'all'
            ? PlainOutcome<Args, Plan<Origin, Options>> extends Absent
              ? ClosedOutcome<Args, Plan<Origin, Options>>
              : PlainOutcome<Args, Plan<Origin, Options>>
            : Outcome<Args, Plan<Origin, Options>>
        ) extends { returns: infer Returns }
        ? Part extends 'all'
          ? Returns
          : PrintedAs<Extract<Within<Returns>, Callable | Overloaded>, Part>
        : never
      : Source extends SubscriptOf<infer Origin, infer Args>
        ? Subscripted<Origin, Args, Given>
        : Source extends Callable | Overloaded | Fail
          ? Source
          : NoSignature

type PrintedAs<Term, Text> = Term extends unknown ? (Print<Term, 'brief'> extends Text ? Term : never) : never

type ReadOne<Text, Given extends Settings> =
  ReadSignature<Text, Given> extends infer Read ? (Read extends { callable: infer Term } ? Term : Read) : never

type ReadOverloads<Texts, Given extends Settings, Done extends unknown[]> = Texts extends readonly [
  infer Text,
  ...infer Rest,
]
  ? (Text extends Fail ? Text : Text extends string ? ReadOne<Text, Given> : NoSignature) extends infer Term
    ? Term extends Fail
      ? Term
      : ReadOverloads<Rest, Given, [...Done, Term]>
    : never
  : [Texts, Done] extends [readonly [], [unknown, ...unknown[]]]
    ? OneOrOverloaded<Done>
    : NoSignature

/** The signatures of a callee, as a union. */
export type SignaturesOf<Callee> = Callee extends Overloaded ? Callee['signatures'][number] : Callee
