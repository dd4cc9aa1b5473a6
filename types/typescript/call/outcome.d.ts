// One call: what the solver says of it, and the result that TypeScript is given.

import type { Call, Called, CallFail } from '../../solver/call.js'
import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { IsUnion } from '../../support/list.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { NativeTerm } from '../../terms/native/from.js'
import type { SeveralIn } from '../../terms/native/several.js'
import type { ToNative } from '../../terms/native.js'
import type { Native } from '../../terms/term.js'
import type { ReturnedBy } from '../callee.js'
import type { OrFailure, TooLong } from '../failure.js'
import type { Checker, FnFrom, IsSolved } from '../fn.js'
import type { IsSignedAs, Respelt } from '../respell.js'
import type { ArgumentsOf } from './arguments.js'
import type { Closed, ClosedArguments, HasOpenSizes, Reopened } from './generics.js'
import type { AnyPlan } from './plan.js'
import type { CallRenumbered } from './renumber.js'
import type { Retyped } from './retype.js'
import type { Variants } from './unions.js'

/** The solver's answer, or a union of them if the arguments stand for several calls. */
export type Outcome<Args, Plan extends AnyPlan> = true extends Plan['layout']['hasSizes']
  ? HasOpenSizes<Args> extends true
    ? ClosedArguments<Args, Plan> extends Closed<infer Named, infer Opens>
      ? Reopened<SolveEach<Named, Plan>, Opens>
      : never
    : SolveEach<Args, Plan>
  : Solve<Args, Plan>

type SolveEach<Args, Plan extends AnyPlan> = Solve<true extends SeveralIn<Args> ? Variants<Args> : Args, Plan>

type Solve<Args, Plan extends AnyPlan> = Args extends unknown
  ? CallRenumbered<Args, Plan> extends infer Answer extends Called
    ? Answer
    : Args extends TooLong
      ? CallFail<'limit', PastLimit<'items'>['message'], Limits['items']>
      : Call<Plan['callee'], ArgumentsOf<Args, Plan>, Plan['context']>
  : never

export type Succeeded<Answer> = [Answer] extends [Called] ? true : false

/**
 * The result of a call that has been reported as wrong. Further calls pass it on, so one mistake is one error.
 *
 * @example
 * type IsFail = Rejected<'argument', 'N is 2 in a but 3 in b'> extends Fail ? true : false
 * //=> true
 */
export interface Rejected<Code extends string, Message extends string> extends Fail<Code, Message> {
  readonly '~reported': true
}

export type ResultOf<Args, Plan extends AnyPlan> =
  Succeeded<Outcome<Args, Plan>> extends true
    ? Returned<Outcome<Args, Plan>, Args, Plan>
    : Retried<Retyped<Args, Plan>, Plan>

type Retried<Args, Plan extends AnyPlan, Answer = Outcome<Args, Plan>> =
  Succeeded<Answer> extends true
    ? Returned<Answer, Args, Plan>
    : Rejection<OrFailure<Answer>, RejectedIn<Args>> & StillUsable<Plan>

// A library's functions and methods know nothing of `Rejected`, so for them it is also the result, of unknown sizes.
type StillUsable<Plan extends AnyPlan> = [Plan['options'], Plan['layout']['erasedResult']] extends [
  { scope: { Tensor: TypeFn } | { NDArray: TypeFn } },
  infer Result extends object,
]
  ? Result
  : unknown

type Rejection<Failure, Earlier> = [Earlier] extends [never]
  ? Failure extends Fail
    ? Rejected<Failure['code'], Failure['message']>
    : never
  : Earlier

export type RejectedIn<Args> = Args extends readonly unknown[]
  ? { [Index in keyof Args]: RejectedTerm<NativeTerm<Args[Index], Args>> }[number]
  : never

type RejectedTerm<Term> = Term extends Native<infer Type extends Rejected<string, string>> ? Type : never

type Returned<Answer, Args, Plan extends AnyPlan, Whole = Answer> = Answer extends { returns: infer Term }
  ? [IsSolved<Term>, IsUnion<Whole>] extends [true, false]
    ? ReturnedFn<Term, Args, Plan>
    : ToNative<Term, 'given', Checker<Plan['options']>>
  : never

/** A decorator that changes nothing gives back the very type that it was given. */
type ReturnedFn<Term, Args, Plan extends AnyPlan> = Args extends [infer Given]
  ? IsSignedAs<Given, Term> extends true
    ? Given
    : NewFn<Term, Args, Plan>
  : NewFn<Term, Args, Plan>

type NewFn<Term, Args, Plan extends AnyPlan> = FnFrom<
  Respelt<Term, Plan['options'], ReturnedBy<Plan['source'], Args>>,
  Plan['options']
>
