// One call: what the solver says of it, and the result that TypeScript is given.

import type { Recovered } from '../../shapes/items/exposed.js'
import type { Call, Called, CallFail } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { IsUnion } from '../../support/list.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { InUsersWords } from '../../support/users-words.js'
import type { Callable } from '../../terms/callable.js'
import type { NativeTerm } from '../../terms/native/from.js'
import type { Boxed, IsOpen } from '../../terms/native/open.js'
import type { SeveralIn } from '../../terms/native/several.js'
import type { ToNative } from '../../terms/native.js'
import type { Print } from '../../terms/print/print.js'
import type { Native } from '../../terms/term.js'
import type { CalleeOf, ReturnedBy } from '../callee.js'
import type { OrFailure, TooLong } from '../failure.js'
import type { FnFrom, IsSolved } from '../fn.js'
import type { IsSignedAs, Respelt } from '../respell.js'
import type { CallPlainly } from '../shortcuts/call.js'
import type { ArgumentsOf } from './arguments.js'
import type { Closed, ClosedArguments, MayHoldOpens, OpensIn, Reopened } from './generics.js'
import type { ObjectVariants } from './objects.js'
import type { Omissions } from './omissions.js'
import type { AnyPlan } from './plan.js'
import type { Retyped } from './retype.js'
import type { AreCovered, HasTooManyUnions, Variants } from './unions.js'

/** The solver's answer, or a union of them if the arguments stand for several calls. */
export type Outcome<Args, Plan extends AnyPlan> = Plan['isPlain'] extends false
  ? Solved<Args, Plan>
  : PlainOutcome<Args, Plan> extends Absent
    ? Solved<Args, Plan>
    : PlainOutcome<Args, Plan>

/** `Called` if the call needs no solver, and else `Absent`. */
export type PlainOutcome<Args, Plan extends AnyPlan> = Plan['isPlain'] extends true
  ? IsOpen<Boxed<Args, Plan>> extends true
    ? Absent
    : CallPlainly<Args, Plan['callee'], Plan['context']['rules']>
  : Absent

/** The result of a call that `PlainOutcome` has answered. */
export type PlainResult<Answer extends Called, Args, Plan extends AnyPlan> = Answer['returns'] extends Callable
  ? Returned<Answer, Args, Plan>
  : ToNative<Answer['returns']>

type Solved<Args, Plan extends AnyPlan> = Plan['hasSizes'] extends false
  ? Solve<Args, Plan>
  : MayHoldOpens<Args, Plan> extends false
    ? SolveEach<Args, Plan>
    : Reopened<ClosedOutcome<Args, Plan>, OpensIn<Args, Plan>>

/** The solver's answer, in which the user's type parameters still have the names that they were given for it. */
export type ClosedOutcome<Args, Plan extends AnyPlan> = Plan['hasSizes'] extends false
  ? Solve<Args, Plan>
  : ClosedArguments<Args, Plan> extends Closed<infer Named, unknown>
    ? SolveEach<Named, Plan>
    : never

type SolveEach<Args, Plan extends AnyPlan> = Plan['keys'] extends never
  ? true extends SeveralIn<Args>
    ? SolveVariants<Args, Plan>
    : Solve<Args, Plan>
  : SolveVariants<ObjectVariants<Args, Plan['keys']>, Plan>

type SolveVariants<Args, Plan extends AnyPlan> =
  true extends SeveralIn<Args>
    ? HasTooManyUnions<Args> extends true
      ? CallFail<'limit', PastLimit<'unions'>['message'], 0>
      : SolveTogether<Variants<Args>, Plan>
    : Solve<Args, Plan>

// Two unions may be one value, as in `add(w, w)`. So each member need only fit with some choice of the others.
type SolveTogether<Lists, Plan extends AnyPlan> =
  Solve<Lists, Plan> extends Called
    ? Solve<Lists, Plan>
    : AreCovered<Having<Lists, Fail, Plan>, Having<Lists, Called, Plan>> extends true
      ? Extract<Solve<Lists, Plan>, Called>
      : Solve<Lists, Plan>

type Having<Args, Answer, Plan extends AnyPlan> = Args extends unknown
  ? [Extract<Solve<Args, Plan>, Answer>] extends [never]
    ? never
    : Args
  : never

type Solve<Args, Plan extends AnyPlan> = Args extends TooLong
  ? CallFail<'limit', PastLimit<'items'>['message'], Limits['items']>
  : Call<Plan['callee'], ArgumentsOf<Recovered<Args>, Plan>, Plan['context']> extends infer Answer
    ? Answer extends Fail<'overload'>
      ? Omissions<Args, Plan> extends never
        ? Answer
        : Solve<Omissions<Args, Plan>, Plan>
      : Answer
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

type Retried<Args, Plan extends AnyPlan> =
  Succeeded<Outcome<Args, Plan>> extends true
    ? Returned<Outcome<Args, Plan>, Args, Plan>
    : Rejection<OrFailure<Outcome<Args, Plan>>, RejectedIn<Args>, OpensIn<Args, Plan>> & StillUsable<Plan>

// Other code knows nothing of `Rejected`, so for that code it is also the result, of unknown sizes.
type StillUsable<Plan extends AnyPlan> = [Plan['layout']['erasedResult']] extends [infer Result extends object]
  ? Result
  : unknown

type Rejection<Failure, Earlier, Opens> = ([Earlier] extends [never] ? Failure : Earlier) extends infer First extends
  Fail
  ? Rejected<First['code'], `${InUsersWords<First['message'], Opens>}`>
  : never

export type RejectedIn<Args> = Args extends readonly unknown[]
  ? { [Index in keyof Args]: RejectedTerm<NativeTerm<Args[Index], Args>> }[number]
  : never

type RejectedTerm<Term> = Term extends Native<infer Type extends Rejected<string, string>> ? Type : never

type Returned<Answer, Args, Plan extends AnyPlan, Whole = Answer> = Answer extends { returns: infer Term }
  ? [IsSolved<Term>, IsUnion<Whole>] extends [true, false]
    ? ReturnedFn<Term, Args, Plan>
    : ToNative<Term, 'given', PartChecker<Args, Plan>>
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

/** Gives `ToNative` the type of a function within a result. */
interface PartChecker<Args, Plan extends AnyPlan> extends TypeFn {
  result: PartFn<this['args'][0], ReturnedBy<Plan['source'], Args, Print<this['args'][0], 'brief'>>, Plan['options']>
}

// Where two parts print alike, only the term itself tells them apart.
type PartFn<Term, Source, Options> = FnFrom<
  Respelt<Term, Options, true extends IsUnion<CalleeOf<Source, Options>> ? Term : Source>,
  Options
>
