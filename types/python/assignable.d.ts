// Whether one annotation fits another.

import type { Annotate } from '../annotations/annotate.js'
import type { Nothing } from '../options.js'
import type { Assign } from '../solver/relate/assign.js'
import type { Deferred } from '../support/deferred.js'
import type { Fail } from '../support/fail.js'
import type { FirstError } from './diagnostic.js'
import type { AnyScope, Fields } from './scopes/fields.js'
import type { Load, Parsed } from './source.js'

/**
 * `true` if a value of the type `From` may be assigned where `To` is declared, and otherwise a `Fail` with the reason.
 *
 * @example
 * type Fits = Assignable<'tuple[int, bool]', 'tuple[float, *tuple[int, ...]]'>
 * //=> true
 */
export type Assignable<From, To, Options = Nothing> = Deferred<From | To, Comparing<From, To, Options>>

interface Comparing<in out From, in out To, in out Options> {
  name: 'Assignable'
  result: Compared<Parsed<From, 'first annotation'>, Parsed<To, 'second annotation'>, Load<'', Options>>
}

type Compared<From, To, Program> = From extends Fail
  ? From
  : To extends Fail
    ? To
    : Program extends { scope: infer Scope extends Fields }
      ? Judged<Annotate<From, Scope>, Annotate<To, Scope>, Scope>
      : Program

type Judged<From, To, Scope extends AnyScope> = [From, To] extends [
  infer Source extends Fields,
  infer Target extends Fields,
]
  ? FirstError<[...Source['problems'], ...Target['problems']], true> extends infer Failure extends Fail
    ? Failure
    : Assign<Source['term'], Target['term'], Scope['context']> extends Fail<infer Code, infer Message>
      ? Fail<Code, Message>
      : true
  : never
