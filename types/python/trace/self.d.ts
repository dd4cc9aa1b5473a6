// What the checker learns from a constructor: the attributes of an object, and of `self` within a method.

import type { Argument } from '../../solver/call/arguments.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Tail } from '../../support/list.js'
import type { Remembered } from '../../terms/remembered.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Instance, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { ClassAt, SelfId } from '../declarations/class.js'
import type { FrameOf, ParameterValue, ReceiverOf } from '../declarations/function.js'
import type { OwnInstance } from '../declarations/generics.js'
import type { Attribute } from '../expressions/attributes.js'
import type { AnySelf } from '../members/bind.js'
import type { WithoutSizesOf } from '../members/outlive.js'
import type { AnyFrame, AnyScope, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { ClassFrame, Nearest } from '../scopes/frame.js'
import type { FindOwn, Local } from '../scopes/origin.js'
import type { Step, Then } from '../walk/machine.js'
import type { HasReportOn } from '../walk/reports.js'
import type { Complain, WithFlow, WithLine } from '../walk/state.js'
import type { EmptyTable } from '../walk/table.js'
import type { AlterationsOf, IsBuilder } from './alterations.js'
import type { ReadAttribute } from './attributes.js'
import type { Initialise, IsPlainClass } from './calls/objects.js'
import type { Match, MatchArguments } from './calls/parameters.js'
import type { Exported, FailureOf, FreshState, IsModule, UsesArrays } from './entry.js'
import type { Named } from './multiples.js'
import type { RunTrace } from './run.js'
import type { Finding } from './state.js'
import type { Perform } from './statements.js'
import type { ArrayTerm, AsValue } from './values.js'

/** `Attribute`, but an object gives what it remembers, and `self` what its constructor leaves. */
export type KnownAttribute<Type, Name extends string, Scope extends AnyScope> = Type extends Remembered | AnySelf
  ? RememberedAttribute<Type, Name, Scope> extends infer Known
    ? Known extends Absent
      ? Attribute<Type extends Remembered ? Type['object']['of'] : Type, Name, Scope>
      : Known
    : never
  : Attribute<Type, Name, Scope> extends infer Found
    ? Found extends Fail
      ? IsForgiven<Type, Name, Scope> extends true
        ? UnknownTerm
        : Found
      : Found
    : never

/** The shape of a tensor is a tuple with one more method, and a sum of arrays may start from a number. */
type IsForgiven<Type, Name, Scope extends AnyScope> = [Type, Name] extends [Tuple, 'numel']
  ? UsesArrays<Scope['frame']>
  : Type extends Union<infer Members extends (ArrayTerm | number | Instance<{ id: 'int' | 'float' }>)[]>
    ? [Extract<Members[number], ArrayTerm>] extends [never]
      ? false
      : true
    : false

/** Whether a scope is within a subclass of `nn.Module`, whose stub lists only the members that matter to shapes. */
export type IsInModule<Scope extends AnyScope> =
  Nearest<Scope['frame'], 'class'> extends { parent: infer Header extends Fields } ? IsModule<ClassAt<Header>> : false

type RememberedAttribute<Type, Name extends string, Scope extends AnyScope> = (
  Type extends Remembered
    ? Scope['level'] extends 0
      ? Type['object']
      : Absent
    : Type extends Variable<SelfId<Scope['frame']['parent']['id']>>
      ? BuiltSelf<Scope>
      : Absent
) extends infer Owner extends { kind: 'object' }
  ? Exported<AttributeOf<Owner, Name, Nearest<Scope['frame'], 'module'>>>
  : Absent

type AttributeOf<Owner, Name extends string, Module extends AnyFrame> =
  ReadAttribute<Owner, Name, FreshState<Module>> extends infer Read extends Fields
    ? Read['steps'] extends []
      ? Read['value']
      : ValueAfter<Read>
    : never

type ValueAfter<Now> = Sealed<RunTrace<Now>>['value']

/** What `self` is in a method that runs after the constructor, whose arguments are only as they are annotated. */
export type BuiltSelf<Scope extends AnyScope> = [Scope['kind'], Scope['level'], Scope['rules']['shapes']] extends [
  'function',
  0,
  true,
]
  ? [UsesArrays<Scope['frame']>, ReceiverOf<Scope['frame']>] extends [true, 'self']
    ? AlterationsOf<Scope['frame']> extends infer Altered
      ? [
          IsBuilder<Scope['node']['signature']['name'], Altered>,
          // A subclass may build something else.
          Extract<Altered, `base ${Scope['frame']['parent']['node']['name']}`>,
        ] extends [false, never]
        ? BuiltInstance<Scope['frame']['parent']['parent']>
        : Absent
      : never
    : Absent
  : Absent

type BuiltInstance<Header extends AnyFrame> =
  IsPlainClass<ClassAt<Header>> extends true
    ? ValueAfter<Then<One<Initialising<OwnInstance<ClassAt<Header>>, Header>>, FreshState<Nearest<Header, 'module'>>>>
    : Absent

interface Initialising<Of extends Fields, Header extends AnyFrame> extends Step {
  next: Initialise<Of, DeclaredArguments<FindOwn<ClassFrame<Header>, '__init__'>>, this['state']>
}

type DeclaredArguments<Origin> =
  Origin extends Local<'function', infer Body extends Fields, any, [infer Only extends Fields]>
    ? AsDeclared<Tail<Only['node']['signature']['parameters']>, FrameOf<Only, Body>, []>
    : One<Argument<'**', UnknownTerm>>

/** Each parameter may be anything that its annotation allows, whatever its default. */
type AsDeclared<Parameters, Frame extends AnyFrame, Done extends unknown[]> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? AsDeclared<
      Rest,
      Frame,
      [
        ...Done,
        First['kind'] extends 'keywords'
          ? Argument<'**', UnknownTerm>
          : First['kind'] extends 'rest'
            ? Argument<'', Repeat<UnknownTerm>>
            : Argument<First['kind'] extends 'keyword' ? First['name'] : '', DeclaredValue<Frame, First['name']>>,
      ]
    >
  : Done

type DeclaredValue<
  Frame extends AnyFrame,
  Name,
  Value = AsValue<WithoutSizesOf<ParameterValue<Frame, Name>, Frame['id']>>,
> = Frame['node']['signature']['name'] extends '__init__' ? Named<Value, Name> : Value

/**
 * The state after the checker has walked a body. If it is a module's `forward`, a trace looks for layers that do not
 * fit each other, which the checker cannot follow through a list.
 */
export type WithForwardTraced<State extends AnyState> = State['scope']['node']['signature']['name'] extends 'forward'
  ? BuiltSelf<State['scope']> extends infer Self extends { kind: 'object' }
    ? ForwardFinding<State['scope']['frame'], Self> extends infer Found extends Finding
      ? HasReportOn<State['reports'], Found['line']> extends true
        ? State
        : Complain<WithLine<State, Found['line']>, FailureOf<Found, State['scope']>>
      : State
    : State
  : State

type ForwardFinding<Frame extends AnyFrame, Self> =
  MatchArguments<
    Frame['node']['signature']['parameters'],
    AsDeclared<Tail<Frame['node']['signature']['parameters']>, Frame, One<Argument<'', Self>>>,
    EmptyTable
  > extends Match<infer Flow>
    ? Sealed<RunTrace<Then<One<Perform<Frame['node']['body']>>, WithFlow<FreshState<Frame>, Flow>>>>['finding']
    : Absent
