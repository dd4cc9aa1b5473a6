// The function type for a signature without callbacks: one type parameter takes all the arguments.

import type { Blamed, Blaming, Checked, Passed, Verdict } from './blame.js'
import type { Outcome, ResultOf } from './outcome.js'
import type { AnyPlan, Plan } from './plan.js'

// Editors show an interface by the name it was declared with, so this one is declared as `Fn`.
/**
 * What `Fn` evaluates to, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const same: SolvedFn<'(x: T) -> T', {}>
 * const text = same('a')
 * //=> string
 */
export interface Fn<in out Source, in out Options> {
  <Args extends Plan<Source, Options>['hints']>(
    ...args: Checked<Args, Demand<Args, Plan<Source, Options>>>
  ): Result<Args, Plan<Source, Options>>
  readonly '~signature'?: Plan<Source, Options>['callee']
}

/** `Passed`, or the parameters that refuse the arguments. */
type Demand<Args, Of extends AnyPlan> = Args extends unknown[]
  ? IsUninferred<Args, Of> extends true
    ? Of['layout']['erased']
    : Refusal<Verdict<Outcome<Args, Of>, Args>, Args, Of>
  : never

/** `Parameters`, `ReturnType` and casts look at the function without arguments, and get the erased signature. */
type IsUninferred<Args extends unknown[], Of extends AnyPlan> = number extends Args['length']
  ? Of['hints'] extends Args
    ? true
    : false
  : false

// The compiler's own words for a wrong number of arguments are good, and it says them for the erased parameters.
type Refusal<Found, Args extends unknown[], Of extends AnyPlan> =
  Found extends Blamed<infer Position, infer Sentence>
    ? IsTooLong<Args, Of['layout']['erased']> extends true
      ? Shortened<Args, Of>
      : IsTooShort<Args, Of['layout']['erased']> extends true
        ? Of['layout']['erased']
        : Blaming<Args, Position, Sentence>
    : Passed

// A function that is passed on, as in `tensors.map(relu)`, is given more arguments than it takes.
type Shortened<Args extends unknown[], Of extends AnyPlan> = Args extends [...infer Front, unknown]
  ? Demand<Front, Of> extends infer Demanded
    ? Demanded extends Passed
      ? Front
      : Demanded
    : never
  : never

type Result<Args, Of extends AnyPlan> = Args extends unknown[]
  ? IsUninferred<Args, Of> extends true
    ? Of['layout']['erasedResult']
    : IsTooLong<Args, Of['layout']['erased']> extends true
      ? Result<Args extends [...infer Front, unknown] ? Front : never, Of>
      : ResultOf<Outcome<Args, Of>, Args, Of>
  : never

type IsTooLong<Args extends unknown[], Erased extends unknown[]> = Args['length'] extends Erased['length']
  ? false
  : Args extends [unknown, ...infer Rest]
    ? number extends Rest['length']
      ? false
      : `${Rest['length']}` extends PositionsIn<Erased>
        ? false
        : true
    : false

type PositionsIn<List> = List extends unknown ? keyof List : never

type IsTooShort<Args extends unknown[], Erased> = number extends Args['length']
  ? false
  : Erased extends unknown[]
    ? [...{ [Index in keyof Args]: never }, ...never[]] extends [...Erased, ...unknown[]]
      ? false
      : true
    : never
