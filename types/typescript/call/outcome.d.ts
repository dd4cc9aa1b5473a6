// One call: what the solver says of it, and the result that TypeScript is given.

import type { Call } from '../../solver/call.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion } from '../../support/list.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { SeveralIn } from '../../terms/native/several.js'
import type { ToNative } from '../../terms/native.js'
import type { ReturnedBy } from '../callee.js'
import type { OrFailure } from '../failure.js'
import type { Checker, FnFrom } from '../fn.js'
import type { ArgumentsOf } from './arguments.js'
import type { AnyPlan } from './plan.js'
import type { Variants } from './unions.js'

/** The solver's answer, or a union of them if the arguments stand for several calls. */
export type Outcome<Args, Plan extends AnyPlan> = true extends (
  true extends Plan['layout']['hasSizes']
    ? SeveralIn<Args>
    : false
)
  ? Solve<Variants<Args>, Plan>
  : OrByMembers<Solve<Args, Plan>, Args, Plan>

type Solve<Args, Plan extends AnyPlan> = Args extends unknown
  ? Call<Plan['callee'], ArgumentsOf<Args, Plan>, Plan['context']>
  : never

// `int | str` fits no one overload, and tuples of two lengths no one pattern, though each member may.
type OrByMembers<Whole, Args, Plan extends AnyPlan> = Whole extends Fail
  ? true extends IsUnion<Variants<Args>>
    ? Solve<Variants<Args>, Plan>
    : Whole
  : Whole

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

export type ResultOf<Answer, Args, Plan extends AnyPlan> = [Extract<Answer, Fail>] extends [never]
  ? Returned<Answer, Args, Plan>
  : [RejectedIn<Args>] extends [never]
    ? Rejection<OrFailure<Answer>>
    : RejectedIn<Args>

type Rejection<Failure> = Failure extends Fail ? Rejected<Failure['code'], Failure['message']> : never

export type RejectedIn<Args> = Args extends readonly unknown[]
  ? {
      [Index in keyof Args]: 0 extends 1 & Args[Index] ? never : Extract<Args[Index], Rejected<string, string>>
    }[number]
  : never

type Returned<Answer, Args, Plan extends AnyPlan, Whole = Answer> = Answer extends { returns: infer Term }
  ? [Term, IsUnion<Whole>] extends [Callable<any, any, [unknown, ...unknown[]]> | Overloaded, false]
    ? FnFrom<ReturnedBy<Plan['source'], Args>, Plan['options']>
    : ToNative<Term, 'given', Checker<Plan['options']>>
  : never
