// The parameters of a function that takes callbacks.
//
// The compiler infers nothing for a tuple that holds a lambda without annotations. So each leading argument has a
// type parameter of its own, which is `Waiting` until the lambda has been checked. The parameter of a waiting
// argument is the type that the solver expects there, given the others, and that types the lambda.

import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, IsOpen } from '../../terms/native/open.js'
import type { Instance, Native } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Waiting } from './arguments.js'
import type { Blamed, DemandOf, VerdictOn } from './blame.js'
import type { ContextAt, WantsFunction } from './expected.js'
import type { Anything } from './hints.js'
import type { Labelling } from './labelled.js'
import type { ResultOf } from './outcome.js'
import type { Once, Passed, Slot, Watched } from './parameter.js'
import type { AnyPlan } from './plan.js'
import type { Retyped } from './retype.js'
import type { IsCompleting } from './shown.js'

/**
 * `Pool` has the types of the arguments with a slot, and `Rest` those of the others. While a lambda keeps `Rest`
 * waiting, `Seen` has what is known of it: the compiler does infer through a mapped type in part.
 */
export type Slots<Of extends AnyPlan, Pool, Rest extends unknown[], Seen extends unknown[]> = [
  ...EachSlot<Of['slots'], Of, Pool, Rest, Seen, ['0', '1', '2', '3', '4', '5', '6', '7']>,
  ...(Of['hasTail'] extends true ? Watched<Rest, Seen, Calling<Of, Pool, Rest, Seen>[Once<Rest, 'tail'>]> : []),
]

/** The same without the receiver, which is first in `Pool`. */
export type MethodSlots<Of extends AnyPlan, Pool, Rest extends unknown[], Seen extends unknown[]> = [
  ...EachSlot<
    Of['slots'] extends [unknown, ...infer Places] ? Places : [],
    Of,
    Pool,
    Rest,
    Seen,
    ['1', '2', '3', '4', '5', '6', '7']
  >,
  ...(Of['hasTail'] extends true ? Watched<Rest, Seen, Calling<Of, Pool, Rest, Seen>[Once<Rest, 'tail'>]> : []),
]

export interface Calling<in out Of extends AnyPlan, in out Pool, in out Rest, in out Seen, in out Position = never> {
  slot: DemandAt<Position, Of, Pool, Rest, Seen>
  tail: TailDemand<Of, Pool, Rest, Seen>
  result: SlotsResult<Of, Pool, Rest>
}

type EachSlot<Places, Of extends AnyPlan, Pool, Rest, Seen, Positions> = Places extends unknown[]
  ? {
      [Place in keyof Places]: Slot<
        Pool[Positions[Place & keyof Positions] & keyof Pool],
        Calling<Of, Pool, Rest, Seen, Positions[Place & keyof Positions]>[Once<Rest, 'slot'>]
      >
    } extends infer List extends unknown[]
    ? List
    : never
  : never

type DemandAt<Position, Of extends AnyPlan, Pool, Rest, Seen> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? ErasedAt<0 extends 1 & Rest ? any[] : Of['layout']['erased'], Position>
    : IsWaiting<Pool, Position> extends true
      ? IsValueAt<Position, Of['callee']> extends true
        ? ErasedAt<Of['shown'], Position>
        : WaitingType<Position, Of, Pool, Rest, [...Taken<Of['slots'], Pool>, ...KnownOfRest<Of, Rest, Seen>]>
      : Refusal<Of, Pool, Rest> extends infer Parameters
        ? Position extends keyof Parameters
          ? Refused<Boxed<Parameters[Position], Rest>, Rest>
          : Passed
        : never
  : never

// A sentence that names a type parameter would keep its slot unresolved, and within a tuple it does not.
type Refused<Box extends Native, Guard> = IsOpen<Box> | Holds<Box, string> extends true
  ? [Box['type']]
  : OrAnything<Box['type'], Guard>

// No lambda belongs in such a parameter, so its argument is only missing, and an editor can show the plain type.
type IsValueAt<Position, Callee> = Callee extends Callable
  ? Position extends keyof Callee['parameters']
    ? Callee['parameters'][Position] extends Parameter<'positional' | 'standard', any, ValueTerm<Callee['sizes']>>
      ? true
      : false
    : false
  : false

type ValueTerm<Sizes> =
  Instance<{ form: 'tensor' }> | Variable<Sizes> | Native<number | string | boolean, 'int' | 'float' | 'str' | 'bool'>

// Once another argument is wrong, a lambda should add no errors of its own.
type WaitingType<Position, Of extends AnyPlan, Pool, Rest extends unknown[], Known> =
  IsSpoilt<Of, Pool, Rest> extends true
    ? Expected<(...args: any[]) => unknown>
    : true extends WantsFunction<Position, Known, Of>
      ? Expected<ContextAt<Position, Known, Of>>
      : ErasedAt<Of['shown'], Position>

// It gives a lambda its context, and refuses nothing until the lambda has been checked. Editors show it by its name.
type Expected<Type> = Type | Anything

type IsSpoilt<Of extends AnyPlan, Pool, Rest extends unknown[]> =
  Refusal<Of, Pool, Rest> extends Passed
    ? false
    : VerdictOn<Retyped<ArgsOf<Of, Pool, Rest>, Of>, Of> extends Blamed<infer Position, unknown>
      ? IsWaiting<ArgsOf<Of, Pool, Rest>, Position> extends true
        ? false
        : true
      : false

type ErasedAt<Erased, Position> = Erased extends unknown[]
  ? Position extends keyof Erased
    ? OrAnything<Erased[Position], Erased>
    : Anything
  : never

type OrAnything<Type, Guard> = Holds<Boxed<unknown, Guard>, Type> extends true ? Anything : Type

type TailDemand<Of extends AnyPlan, Pool, Rest, Seen> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? any[]
    : IsUnseen<Rest> extends true
      ? (ExpectedInTail<[...Taken<Of['slots'], Pool>, ...KnownOfRest<Of, Rest, Seen>], Of> | Anything)[]
      : After<
          Of['slots'],
          IsCompleting<Rest, Seen> extends true
            ? Of['shown']
            : Labelling<ArgsOf<Of, Pool, Rest>, Refusal<Of, Pool, Rest>, Of>
        >
  : never

/** `Passed`, or the parameters that refuse the arguments. */
type Refusal<Of extends AnyPlan, Pool, Rest extends unknown[]> = [Of['hasTail'], IsUnseen<Rest>] extends [true, true]
  ? Passed
  : DemandOf<ArgsOf<Of, Pool, Rest>, Of>

type After<Places, List> = [Required<Places>, List] extends [[unknown, ...infer Others], [unknown?, ...infer Later]]
  ? After<Others, Later>
  : List

type SlotsResult<Of extends AnyPlan, Pool, Rest> = Rest extends unknown[]
  ? IsErased<Rest, Of> extends true
    ? 0 extends 1 & Rest
      ? any
      : Of['layout']['erasedResult']
    : ResultOf<ArgsOf<Of, Pool, Rest>, Of>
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
          ? ContextAt<Position, Args, Of>
          : never
    }[number]
  : never
