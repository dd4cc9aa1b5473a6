// Calls that are made once for each alternative within an argument.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Callable, Overloaded, Parameter } from '../../terms/callable.js'
import type { Within as PartsOf } from '../../terms/children.js'
import type { ChoicesOf } from '../../terms/choices.js'
import type { ManyLiterals, NativeMembers, Unfold } from '../../terms/native.js'
import type { ClassObject, Instance, Native, Tuple, Union } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { ParamSpec } from '../../terms/variable.js'
import type { Closest } from '../explain/closest.js'
import type { MemberOf } from '../relate/protocols.js'
import type { Start } from '../state.js'
import type { Argument } from './arguments.js'
import type { Call, CallAsGiven, Called } from './call.js'

/**
 * A union that no one solution fits is passed member by member, and each must fit. Python does so for overloads.
 * A TypeScript union of tensors needs it for any call, since its sizes differ from member to member.
 */
export type CallEachMember<
  Callee,
  Arguments,
  Within,
  Expected,
  Failure,
  Before extends unknown[] = [],
> = Arguments extends [Argument<infer Name, infer Type>, ...infer After]
  ? Alternatives<Type, Callee> extends infer Members extends [unknown, unknown, ...unknown[]]
    ? CallWith<Callee, Variants<Members, Name, Before, After>, Within, Expected, []>
    : CallEachMember<Callee, After, Within, Expected, Failure, [...Before, Argument<Name, Type>]>
  : CallFirstOverload<Callee, Before, Within, Expected, Failure>

/** Many literals that failed together would fail one by one too, unless there are overloads to choose from. */
type Alternatives<Type, Callee> = Type extends Native
  ? Callee extends Overloaded
    ? NativeMembers<Type['type']>
    : [ManyLiterals<Type['type']>] extends [never]
      ? NativeMembers<Type['type']>
      : []
  : Callee extends Overloaded
    ? Expansion<Type>
    : []

/** Each item of a tuple may double the calls, so one of more than eight is left whole. */
type Expansion<Type> = Type extends Union
  ? Type['members']
  : Type extends Tuple
    ? Type['items'] extends { 8: unknown }
      ? []
      : ExpandItem<Type['items'], []>
    : ChoicesOf<Type>

/** One tuple for each alternative of the first item that has any. */
type ExpandItem<Items, Before extends unknown[]> = Items extends [infer Item, ...infer After]
  ? Expansion<Item> extends infer Members extends [unknown, ...unknown[]]
    ? { [Index in keyof Members]: Tuple<[...Before, Members[Index], ...After]> }
    : ExpandItem<After, [...Before, Item]>
  : []

type Variants<Types, Name, Before extends unknown[], After extends unknown[]> = {
  [Index in keyof Types]: [...Before, Argument<Name, Types[Index]>, ...After]
}

type CallWith<Callee, Lists, Within, Expected, Results extends unknown[]> = Lists extends [
  infer Arguments,
  ...infer Rest,
]
  ? Call<Callee, Arguments, Within, Expected> extends infer Outcome
    ? Outcome extends Called
      ? CallWith<Callee, Rest, Within, Expected, [...Results, Outcome['returns']]>
      : Outcome
    : never
  : Called<UnionOf<Results>, false>

/** A function that passes `*args: P.args` on to an overloaded one may mean any of its overloads. */
type CallFirstOverload<Callee, Arguments, Within, Expected, Failure, Before extends unknown[] = []> =
  Callee extends Callable<[...unknown[], Parameter<'spec'>]>
    ? Arguments extends [Argument<infer Name, infer Type>, ...infer After]
      ? InvokedType<Type, Within> extends Overloaded<infer Signatures>
        ? FirstCalled<Callee, Variants<Signatures, Name, Before, After>, Within, Expected, One<Failure>>
        : CallFirstOverload<Callee, After, Within, Expected, Failure, [...Before, Argument<Name, Type>]>
      : Failure
    : Failure

/** The constructor of a class, or the `__call__` of an instance, may be overloaded too. */
type InvokedType<Type, Within> = Type extends ClassObject | Instance
  ? MemberOf<Type, '__call__', Start<[], never, Within>>
  : Type

type FirstCalled<Callee, Lists, Within, Expected, Failures extends unknown[]> = Lists extends [
  infer Arguments,
  ...infer Rest,
]
  ? CallAsGiven<Callee, Arguments, Within, Expected> extends infer Outcome
    ? Outcome extends Called
      ? Outcome
      : FirstCalled<Callee, Rest, Within, Expected, [...Failures, Outcome]>
    : never
  : Closest<Failures, Absent>

/** A decorator over a ParamSpec is applied to each overload of its argument, and gives overloads back. */
export type CallEachOverload<Callee, Arguments, Within, Outcome extends Called> = Outcome['returns'] extends Callable
  ? Extract<PartsOf<Callee>, ParamSpec> extends never
    ? Outcome
    : Arguments extends [Argument<infer Name, infer Type>, ...infer After]
      ? Overloads<Type, Outcome['returns'], Within> extends Overloaded<infer Signatures>
        ? Decorate<Callee, Variants<Signatures, Name, [], After>, Within, [], Outcome>
        : Outcome
      : Outcome
  : Outcome

type Overloads<Type, Like, Within> = Type extends Native ? Unfold<Type['type'], Like> : InvokedType<Type, Within>

type Decorate<Callee, Lists, Within, Results extends unknown[], Otherwise> = Lists extends [
  infer Arguments,
  ...infer Rest,
]
  ? CallAsGiven<Callee, Arguments, Within, Absent> extends Called<infer Result extends Callable>
    ? Decorate<Callee, Rest, Within, [...Results, Result], Otherwise>
    : Decorate<Callee, Rest, Within, Results, Otherwise>
  : Results extends [unknown, unknown, ...unknown[]]
    ? Called<Overloaded<Results>, false>
    : Otherwise
