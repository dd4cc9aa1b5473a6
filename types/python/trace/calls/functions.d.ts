// Calling a function of the source in a trace: whether it is entered, and with what.

import type { Argument } from '../../../solver/call/arguments.js'
import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { ChainNode, NameNode } from '../../../syntax/tree/expression.js'
import type { End } from '../../../syntax/tree/statement.js'
import type { Within } from '../../../terms/children.js'
import type { Repeat } from '../../../terms/runs/run.js'
import type { Gradual, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { PlainType, SignatureOf } from '../../declarations/function.js'
import type { Attribute } from '../../expressions/attributes.js'
import type { Invoke } from '../../expressions/call.js'
import type { Misfit } from '../../modules/rules/misfit.js'
import type { LayerModule } from '../../modules/torch/layers.js'
import type { DefinitionsOf, KeysOf } from '../../scopes/definitions.js'
import type { AnyFrame, AnyNext, AnyScope, AnyState, AnyTable, Fields, Sealed } from '../../scopes/fields.js'
import type { Bare, NamesIn } from '../../scopes/syntax.js'
import type { Give, Step, Then } from '../../walk/machine.js'
import type { EmptyTable, Get, KeysSince, Put } from '../../walk/table.js'
import type { AlterationsOf, IsBuilder } from '../alterations.js'
import type { ValuesOf } from '../operands.js'
import type { AlteredIn, CallState, GiveChecked, InDoubt, MostCalls, Setting, WithEnding } from '../state.js'
import type { Perform } from '../statements.js'
import type { Releasing, Replaced } from '../stores.js'
import type { ArgumentsStamp, ArrayTerm, AsTerm, AsValue, KindOf, Stamp, Unique } from '../values.js'
import type { TypedArguments } from './calls.js'
import type { EndingOf, Resume } from './endings.js'
import type { Finished } from './objects.js'
import type { DefaultSteps, Match, MatchArguments } from './parameters.js'

/** `Path` leads to the receiver. */
export type CallFunction<
  Callee extends Fields,
  Arguments extends unknown[],
  Path,
  State extends AnyState,
  Manner = MannerOf<Callee['frame']>,
> = Manner extends 'entered'
  ? Recall<Callee, Arguments, `${Stamp<Callee>}(${ArgumentsStamp<Arguments>})`, Path, State>
  : Manner extends 'idle'
    ? Give<NoneTerm, State>
    : Manner extends 'skipped'
      ? Skip<Callee, Arguments, Path, State>
      : GiveChecked<
          AsMisfit<
            Invoke<DeclaredCallee<Callee, State['scope']>, TypedArguments<Arguments>, State['scope']>,
            Arguments
          >,
          State
        >

/** An `'idle'` function does nothing, as the constructor of `nn.Module` does. */
type MannerOf<Frame extends AnyFrame> =
  IsTraceable<Frame> extends false
    ? 'skipped'
    : HasContract<Frame> extends true
      ? 'declared'
      : Frame['node']['body'] extends { statement: { kind: 'pass' }; rest: End }
        ? 'idle'
        : 'entered'

/** The memo keeps each call's `Ending`, so that twelve equal blocks cost one. */
type Recall<
  Callee extends Fields,
  Arguments extends unknown[],
  Key,
  Path,
  State extends AnyState,
> = Key extends State['memo']['endings']['keys']
  ? Resume<Get<State['memo']['endings'], Key>, Callee, Path, State>
  : Enter<
      Sealed<Opening<Callee, Arguments, Captured<Callee, State>, State['memo']['setting']>>,
      Callee,
      Arguments,
      Key,
      Path,
      State
    >

type Enter<
  First extends AnyNext,
  Callee extends Fields,
  Arguments,
  Key,
  Path,
  State extends AnyState,
> = First extends Absent
  ? Skip<Callee, Arguments, Path, State>
  : Then<
      [
        ...First['steps'],
        EndCall<Callee, HasContainer<Arguments> extends true ? First['state']['flow'] : Absent, Key, Path, State>,
      ],
      First['state']
    >

type HasContainer<Arguments> = Arguments extends Argument<any, infer Value>[]
  ? ('list' | 'dict') & KindOf<Value> extends never
    ? false
    : true
  : true

/** The first steps of a function and its state, or `Absent` if it cannot be entered. */
export type Opening<
  Callee extends Fields,
  Arguments extends unknown[],
  Closure extends AnyTable,
  Outside extends Fields,
> = Opened<
  Callee['frame'],
  MatchArguments<
    Callee['frame']['node']['signature']['parameters'],
    Callee['receiver'] extends Absent ? Arguments : [Argument<'', Callee['receiver']>, ...Arguments],
    Closure
  >,
  SettingWithin<Callee['frame'], Outside>
>

type Opened<Frame extends AnyFrame, Matched, Inside> = Matched extends Match
  ? Inside extends Absent
    ? Absent
    : Then<FirstSteps<Matched['defaults'], Frame['node']['body']>, CallState<Frame, Matched['flow'], Inside>>
  : Absent

type FirstSteps<Defaults, Body extends Fields> = Defaults extends []
  ? One<Perform<Body>>
  : [...DefaultSteps<Defaults>, Perform<Body>]

type SettingWithin<Frame extends AnyFrame, Outside extends Fields> =
  CallsWithin<Frame, Outside['calls']> extends infer Calls extends string
    ? Setting<Calls, Outside['reads'], Outside['altered'] | AlterationsOf<Frame>>
    : Absent

/** A model is as deep as its modules are nested, so each of those starts a new count. */
type CallsWithin<Frame extends AnyFrame, Left> = Frame['module'] extends LayerModule
  ? MostCalls
  : [Frame['parent']['kind'], Frame['node']['signature']['name']] extends ['class', 'forward' | '__call__' | '__init__']
    ? MostCalls
    : Left extends `.${infer Fewer}`
      ? Fewer
      : Absent

/** A generator does not run when it is called, and most decorators may do anything. */
type IsTraceable<Frame extends AnyFrame> = Frame['node']['isAsync'] extends true
  ? false
  : 'yield' extends KeysOf<Frame>
    ? false
    : DecoratorName<Bare<Frame['node']['decorators'][number]>> extends HarmlessDecorator
      ? true
      : false

type DecoratorName<Node> = Node extends NameNode
  ? Node['name']
  : Node extends ChainNode<infer Head, [...infer Before, infer Last extends Fields]>
    ? Last['kind'] extends 'attribute'
      ? Last['name']
      : DecoratorName<Before extends [] ? Head : ChainNode<Head, Before>>
    : ''

type HarmlessDecorator =
  | ('staticmethod' | 'classmethod' | 'property' | 'cached_property' | 'override' | 'final' | 'cache' | 'lru_cache')
  | ('no_grad' | 'enable_grad' | 'inference_mode' | 'autocast' | 'compile' | 'script' | 'export' | 'jit' | 'njit')
  | ('jaxtyped' | 'beartype' | 'typechecked')

/** Whether annotations state the shapes. The body is then checked against them, and a call needs only them. */
export type HasContract<Frame extends AnyFrame> = Frame['node']['signature']['name'] extends '__init__' | 'lambda'
  ? false
  : Frame['node']['signature']['returns'] extends Absent
    ? false
    : SignatureOf<Frame>['callable']['variables'] extends []
      ? true extends HasShape<Within<SignatureOf<Frame>['callable']>>
        ? true
        : false
      : true

export type HasShape<Term> =
  Term extends Instance<any, [...unknown[], Tuple<infer Axes>]> ? (Axes extends [Repeat] ? false : true) : false

/** A contract that arrays break. A list is passed as a tuple here, so it may be refused wrongly. */
type AsMisfit<Result, Arguments extends unknown[]> = Result extends Fail
  ? Arguments extends Argument<any, ArrayTerm | number | Gradual | NoneTerm | Literal>[]
    ? Result['code'] extends 'unsupported' | 'limit'
      ? Result
      : Misfit<Result['code'], Result['message']>
    : Result
  : Result

type DeclaredCallee<Callee extends Fields, Scope extends AnyScope> = Callee['receiver'] extends Absent
  ? PlainType<Callee['frame'], 2>
  : AsValue<Attribute<AsTerm<Callee['receiver']>, Callee['frame']['node']['signature']['name'], Scope>>

/** A nested function sees the variables as they are now if it is called beside them, or else those that never change. */
type Captured<Callee extends Fields, State extends AnyState> = Callee['frame']['parent']['kind'] extends 'function'
  ? Callee['frame']['parent']['id'] extends State['scope']['id']
    ? Kept<State['flow'], KeysSince<State['flow'], EmptyTable, []>, Absent, EmptyTable>
    : Kept<Callee['closure'], KeysSince<Callee['closure'], EmptyTable, []>, Callee['frame']['parent'], EmptyTable>
  : EmptyTable

type Kept<From extends AnyTable, Names, Frame extends AnyFrame, Into extends AnyTable> = Names extends [
  infer Name extends string,
  ...infer Rest,
]
  ? Kept<
      From,
      Rest,
      Frame,
      Name extends InDoubt ? Into : Put<Into, Name, IsSteady<Frame, Name> extends true ? Get<From, Name> : UnknownTerm>
    >
  : Into

type IsSteady<Frame extends AnyFrame, Name extends string> = Frame['kind'] extends 'absent'
  ? true
  : DefinitionsOf<Frame, Name> extends (
        Name extends NamesIn<Frame['node']['signature']['parameters']>
          ? []
          : [{ kind: 'assign' | 'function' }]
      )
    ? true
    : false

/** A call that is not followed may change what it is given. */
export type Skip<Callee extends Fields, Arguments, Path, State extends AnyState> = Give<
  UnknownTerm,
  Sealed<Releasing<ValuesOf<Arguments>, State>> extends infer After extends Fields
    ? KindOf<Callee['receiver']> extends 'object'
      ? Replaced<
          Path,
          IsBuilder<Callee['frame']['node']['signature']['name'], AlteredIn<State>> extends true
            ? UnknownTerm
            : Finished<Callee['receiver'], AlteredIn<State>>,
          After['flow'],
          After
        >
      : After
    : never
>

/** `Given` is the flow with which the function started, or `Absent` if it has nothing that can be edited. */
interface EndCall<Callee extends Fields, Given, Key, Path, Caller extends AnyState> extends Step {
  next: Memorised<EndingOf<Given, this['state']>, Callee, Key, Path, Caller>
}

type Memorised<
  Ended,
  Callee extends Fields,
  Key,
  Path,
  Caller extends AnyState,
> = Key extends `${string}${Unique}${string}`
  ? Resume<Ended, Callee, Path, Caller>
  : Resume<Ended, Callee, Path, WithEnding<Caller, Key, Ended>>
