// Calls in a trace: entering a function, and what comes back from it.

import type { Argument } from '../../solver/call/arguments.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Except } from '../../support/list.js'
import type { AttributeNode, ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { Within } from '../../terms/children.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Gradual, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { PlainType, SignatureOf } from '../declarations/function.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { Attribute } from '../expressions/attributes.js'
import type { Invoke } from '../expressions/call.js'
import type { Misfit } from '../modules/rules/misfit.js'
import type { HolderName, LayerModule } from '../modules/torch/layers.js'
import type { DefinitionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, AnyScope, AnyState, AnyTable, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { Foreign, Local } from '../scopes/origin.js'
import type { Bare, NamesIn } from '../scopes/syntax.js'
import type { Followed, Give, Just, Step, Then } from '../walk/machine.js'
import type { EmptyTable, Get, KeysSince, Put } from '../walk/table.js'
import type { AlterationsOf, IsBuilder, Reshapers } from './alterations.js'
import type { CallContainer } from './containers.js'
import type { EndingOf, EndingOfRun, Resume } from './endings.js'
import type { PathAfter, ValuesOf } from './expressions.js'
import type { ClassMember, ReadAttribute } from './names.js'
import type { Construct, Finished } from './objects.js'
import type { DefaultSteps, Match, MatchArguments } from './parameters.js'
import type { CallPrimitive } from './primitives.js'
import type {
  AlteredIn,
  Assigning,
  CallState,
  CallsLeft,
  GiveChecked,
  InDoubt,
  MostCalls,
  ReadsLeft,
  WithEnding,
} from './state.js'
import type { Perform } from './statements.js'
import type { Releasing, Replaced } from './stores.js'
import type { ArgumentsStamp, ArrayTerm, AsTerm, AsValue, KindOf, Stamp, Unique } from './values.js'

/** Calls with the list of `Argument`s that is the value. `Path` leads to the callee, or is `Absent`. */
export interface Calling<Callee, Path> extends Step {
  next: CallValue<Callee, this['value'], Path, this['state']>
}

export type CallValue<Callee, Arguments, Path, State extends AnyState> =
  KindOf<Callee> extends infer Kind extends keyof Callees<Fields, [], Absent, Fields>
    ? Callees<Sealed<Callee>, SealedList<Arguments>, Path, State>[Kind]
    : CallTyped<Callee, Arguments, Path, State>

interface Callees<Callee extends Fields, Arguments extends unknown[], Path, State extends AnyState> {
  function: CallFunction<Callee, Arguments, OwnerPath<Path>, State>
  object: CallMethod<Callee, CallName<Callee['of']['class']>, Arguments, Path, State>
  class: Callee['of'] extends Instance<{ origin: 'source' }>
    ? Construct<Callee, Arguments, State>
    : CallTyped<Callee, Arguments, Path, State>
  primitive: Callee['receiver'] extends Absent
    ? CallPrimitive<Callee['name'], Arguments, State>
    : Arguments extends Argument<''>[]
      ? CallContainer<Callee['receiver'], Callee['name'], ValuesOf<Arguments>, OwnerPath<Path>, State>
      : CallContainer<Callee['receiver'], Absent, [], OwnerPath<Path>, State>
  partial: Then<[Just<Arguments>, CallPartial<Callee>], State>
}

type OwnerPath<Path> = Path extends [...infer Names, unknown] ? Names : Absent

/** A call of a PyTorch module goes to `forward`. */
export type CallName<Class extends Fields> =
  ClassMember<LineageOf<Class>, '__call__'> extends Local<any, { module: LayerModule }> ? 'forward' : '__call__'

interface CallPartial<Callee extends Fields> extends Step {
  next: CallValue<Callee['callee'], AfterBound<Callee['arguments'], this['value']>, Absent, this['state']>
}

/** A keyword of the call overrides one that was bound. */
type AfterBound<Bound, Given extends Fields[]> = [
  ...SealedList<Except<Bound, { name: Exclude<Given[number]['name'], ''> }>>,
  ...Given,
]

export type CallMethod<Owner, Name extends string, Arguments, Path, State extends AnyState> = Followed<
  ReadAttribute<Owner, Name, State>,
  One<CallFound<Arguments, PathAfter<Path, AttributeNode<Name>>>>
>

interface CallFound<Arguments, Path> extends Step {
  next: KindOf<this['value']> extends 'object'
    ? Give<UnknownTerm, this['state']>
    : CallValue<this['value'], Arguments, Path, this['state']>
}

/** A callee that is only a type: the checker says what it gives. */
type CallTyped<Callee, Arguments, Path, State extends AnyState> = Callee extends Gradual | Foreign
  ? Give<
      UnknownTerm,
      Path extends ['self', '__dict__', 'update']
        ? Assigning<State, 'self', UnknownTerm>
        : Releasing<ValuesOf<Arguments>, State>
    >
  : GiveChecked<Invoke<AsTerm<Callee>, TypedArguments<Arguments>, State['scope']>, State> extends infer Result extends
        Fields
    ? Path extends [...infer Owner, Reshapers]
      ? Give<
          Result['value'],
          Replaced<
            Owner,
            Result['value'] extends ArrayTerm ? Result['value'] : UnknownTerm,
            State['flow'],
            Result['state']
          >
        >
      : Result
    : never

export type TypedArguments<Arguments, Done extends unknown[] = []> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? TypedArguments<Rest, [...Done, Argument<First['name'], AsTerm<First['type']>>]>
  : Done

/** `Path` leads to the receiver. The memo keeps each call's `Ending`, so that twelve equal blocks cost one. */
export type CallFunction<
  Callee extends Fields,
  Arguments extends unknown[],
  Path,
  State extends AnyState,
> = `${Stamp<Callee>}(${ArgumentsStamp<Arguments>})` extends infer Key extends string
  ? Key extends State['memo']['endings']['keys']
    ? Resume<Get<State['memo']['endings'], Key>, Callee, Path, State>
    : IsTraceable<Callee['frame']> extends false
      ? Skip<Callee, Arguments, Path, State>
      : HasContract<Callee['frame']> extends true
        ? GiveChecked<
            AsMisfit<
              Invoke<DeclaredCallee<Callee, State['scope']>, TypedArguments<Arguments>, State['scope']>,
              Arguments
            >,
            State
          >
        : Enter<Callee, Arguments, Key, Path, State>
  : never

type Enter<Callee extends Fields, Arguments extends unknown[], Key, Path, State extends AnyState> = [
  MatchArguments<
    Callee['frame']['node']['signature']['parameters'],
    Callee['receiver'] extends Absent ? Arguments : [Argument<'', Callee['receiver']>, ...Arguments],
    Captured<Callee, State>
  >,
  CallsWithin<Callee['frame'], CallsLeft<State>>,
] extends [Match<infer Flow extends Fields, infer Defaults>, infer Calls extends string]
  ? [...DefaultSteps<Defaults>, Perform<Callee['frame']['node']['body']>] extends infer Steps extends unknown[]
    ? CallState<
        Callee['frame'],
        Flow,
        Calls,
        ReadsLeft<State>,
        AlteredIn<State> | AlterationsOf<Callee['frame']>
      > extends infer Within extends Fields
      ? IsLeafLayer<Callee['receiver'], State['scope']['frame']> extends true
        ? Resume<EndingOfRun<Callee['frame'], Steps, Within>, Callee, Path, State>
        : Then<[...Steps, EndCall<Callee, Flow, Key, Path, State>], Within>
      : never
    : never
  : Skip<Callee, Arguments, Path, State>

/** A layer that holds no other runs in a loop of its own, so the compiler's cache serves all that are equal. */
type IsLeafLayer<Receiver, Caller extends AnyFrame> = Receiver extends {
  of: { class: { header: { module: LayerModule }; name: infer Name } }
}
  ? Name extends HolderName
    ? false
    : Caller['module'] extends `torch.nn.${Name & string}` | 'torch.nn.Module'
      ? false
      : true
  : false

/** A model is as deep as its modules are nested, so each of those starts a new count. */
type CallsWithin<Frame extends AnyFrame, Left> = Frame['module'] extends LayerModule
  ? MostCalls
  : [Frame['parent']['kind'], Frame['node']['signature']['name']] extends ['class', 'forward' | '__call__' | '__init__']
    ? MostCalls
    : Left extends `.${infer Fewer}`
      ? Fewer
      : Absent

/** A generator does not run when it is called, and most decorators may do anything. */
export type IsTraceable<Frame extends AnyFrame> = Frame['node']['isAsync'] extends true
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
type Skip<Callee extends Fields, Arguments, Path, State extends AnyState> = Give<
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

/** `Given` is the flow with which the function started. */
interface EndCall<Callee extends Fields, Given extends AnyTable, Key, Path, Caller extends AnyState> extends Step {
  next: EndingOf<Callee['frame'], Given, this['state']> extends infer Ended
    ? Resume<Ended, Callee, Path, Key extends `${string}${Unique}${string}` ? Caller : WithEnding<Caller, Key, Ended>>
    : never
}
