// The parameters of a function that takes callbacks.
//
// The compiler infers nothing for a tuple that holds a lambda without annotations. So each leading argument has a
// type parameter of its own, which is `Waiting` until the lambda has been checked. The parameter of a waiting
// argument is the type that the solver expects there, given the others, and that types the lambda.

import type { Argument, ExpectedArgument } from '../../solver/call.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { Unbounded } from '../../terms/run.js'
import type { Gradual, Postponed } from '../../terms/term.js'
import type { ParamSpec } from '../../terms/variable.js'
import type { ArgumentsOf, Waiting } from './arguments.js'
import type { Blamed, Blaming, Checked, Passed, Refusing, Slot, Verdict } from './blame.js'
import type { Anything, Hint } from './hints.js'
import type { Outcome, ResultOf } from './outcome.js'
import type { AnyPlan } from './plan.js'

/**
 * `Pool` has the types of the arguments with a slot, and `Rest` those of the others. While a lambda keeps `Rest`
 * waiting, `Seen` has what is known of it: the compiler does infer through a mapped type in part.
 */
export type Slots<Of extends AnyPlan, Pool, Rest extends unknown[], Seen> = [
  ...EachSlot<Of['slots'], Of, Pool, Rest, Seen>,
  ...(Of['hasTail'] extends true ? Tail<Rest, Seen, TailDemand<Of, Pool, Rest, Seen>> : []),
]

type EachSlot<Places, Of extends AnyPlan, Pool, Rest, Seen> = Places extends unknown[]
  ? {
      [Position in keyof Places]: Slot<Pool[Position & keyof Pool], DemandAt<Position, Of, Pool, Rest, Seen>>
    } extends infer List extends unknown[]
    ? List
    : never
  : never

type Tail<Rest extends unknown[], Seen, Demanded> = [Demanded] extends [never]
  ? Mirror<Seen> & unknown[]
  : Checked<Rest, Demanded>

type Mirror<List> = { [Index in keyof List]: List[Index] }

type DemandAt<Position, Of extends AnyPlan, Pool, Rest, Seen> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? ErasedAt<Of['layout']['erased'], Position>
    : IsWaiting<Pool, Position> extends true
      ? ExpectedAt<Position, [...Taken<Of['slots'], Pool>, ...KnownOfRest<Of, Rest, Seen>], Of> | Anything
      : VerdictOn<Of, Pool, Rest> extends Blamed<Position, infer Sentence>
        ? Refusing<Pool[Position & keyof Pool], Sentence, Rest>
        : Passed
  : never

type ErasedAt<Erased, Position> = Erased extends unknown[]
  ? Extract<Erased[Position & keyof Erased], Anything> extends infer Type
    ? unknown extends Erased[Position & keyof Erased]
      ? Anything
      : Type
    : never
  : never

type TailDemand<Of extends AnyPlan, Pool, Rest, Seen> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? any[]
    : IsUnseen<Rest> extends true
      ? (ExpectedInTail<[...Taken<Of['slots'], Pool>, ...KnownOfRest<Of, Rest, Seen>], Of> | Anything)[]
      : VerdictOn<Of, Pool, Rest> extends Blamed<infer Position, infer Sentence>
        ? Position extends keyof Of['slots'] & string
          ? Passed
          : After<Of['slots'], Blaming<ArgsOf<Of, Pool, Rest>, Position, Sentence>>
        : Passed
  : never

type After<Places, List> = [Required<Places>, List] extends [[unknown, ...infer Others], [unknown, ...infer Later]]
  ? After<Others, Later>
  : List

export type SlotsResult<Of extends AnyPlan, Pool, Rest> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? Of['layout']['erasedResult']
    : ResultOf<Outcome<ArgsOf<Of, Pool, Rest>, Of>, ArgsOf<Of, Pool, Rest>, Of>
  : never

/** `Parameters`, `ReturnType` and casts look at the function without arguments: `Rest` is then its constraint. */
type IsErased<Rest extends unknown[], Of extends AnyPlan> = Of['tailHints'] extends Rest ? true : false

type IsUnseen<Rest extends unknown[]> = Waiting[] extends Rest ? (Rest extends Waiting[] ? true : false) : false

// The element is wrapped, so that a user's own type parameter does not keep the test unresolved.
type IsWaiting<Pool, Position> =
  Holds<Boxed<Pool[Position & keyof Pool], Pool>, Waiting> extends true
    ? Holds<Boxed<Waiting, Pool>, Pool[Position & keyof Pool]> extends true
      ? Holds<Boxed<0, Pool>, Pool[Position & keyof Pool]> extends true
        ? false
        : true
      : false
    : false

type VerdictOn<Of extends AnyPlan, Pool, Rest extends unknown[]> = [Of['hasTail'], IsUnseen<Rest>] extends [true, true]
  ? Passed
  : Verdict<Outcome<ArgsOf<Of, Pool, Rest>, Of>, ArgsOf<Of, Pool, Rest>>

/** All arguments. An optional one at the end that still waits may as well be missing. */
type ArgsOf<Of extends AnyPlan, Pool, Rest extends unknown[]> = [IsUnseen<Rest>, Rest['length']] extends
  | [true, unknown]
  | [false, 0]
  ? Trimmed<Taken<Of['slots'], Pool>, Of['slots']>
  : [...Taken<Of['slots'], Pool>, ...Rest]

type Taken<Places, Pool> = Extract<{ [Position in keyof Places]-?: Pool[Position & keyof Pool] }, unknown[]>

type Trimmed<Args, Places> = Args extends [...infer Front, unknown]
  ? [IsWaiting<Args, `${Front['length']}`>, Front['length']] extends [true, Places['length' & keyof Places]]
    ? Trimmed<Front, Places>
    : Args
  : Args

type KnownOfRest<Of extends AnyPlan, Rest extends unknown[], Seen> = Of['hasTail'] extends false
  ? []
  : IsUnseen<Rest> extends false
    ? Rest
    : Seen extends [unknown, ...unknown[]]
      ? { [Index in keyof Seen]: unknown extends Seen[Index] ? Waiting : Seen[Index] }
      : [Waiting]

type ExpectedInTail<Args, Of extends AnyPlan> = Args extends unknown[]
  ? {
      [Position in keyof Args]: Position extends keyof Of['slots']
        ? never
        : IsWaiting<Args, Position> extends true
          ? ExpectedAt<Position, Args, Of>
          : never
    }[number]
  : never

type ExpectedAt<Position, Args, Of extends AnyPlan> = [Position, ArgumentsOf<Args, Of>] extends [
  `${infer Index extends number}`,
  infer Arguments extends unknown[],
]
  ? Arguments[Index] extends Argument<'**'>
    ? ExpectedOptions<Extract<Of['layout']['keywords'], Parameter<'keyword'>>['name'], Arguments, Index, Of>
    : ContextFor<ExpectedArgument<Of['callee'], Arguments, Index, Of['context']>, Of['callee']>
  : never

type ExpectedOptions<Names extends string, Arguments, Index, Of extends AnyPlan> = Arguments extends [
  ...infer Front,
  infer Last,
]
  ? {
      [Name in Names]: ContextFor<
        ExpectedArgument<Of['callee'], [...Front, Argument<Name, Postponed>, Last], Index, Of['context']>,
        Of['callee']
      >
    }
  : never

// A lambda that is to supply a ParamSpec gets no parameter types: they would all be `any`.
type ContextFor<Expected, Callee> = [Expected, Callee] extends [
  Callable<[Parameter<'rest', any, Unbounded<Gradual>>, ...unknown[]]>,
  { variables: (infer Each)[] },
]
  ? [Extract<Each, ParamSpec>] extends [never]
    ? Hint<Expected, never>
    : never
  : Hint<Expected, never>
