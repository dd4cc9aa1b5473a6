// The type of a `def`, and of its parameters as its body sees them.

import type { FromBody } from '../../annotations/body.js'
import type { AnnotateSignature } from '../../annotations/signature.js'
import type { Absent } from '../../support/absent.js'
import type { One, Three, Two } from '../../support/eager.js'
import type { Callable, OneOrOverloaded, Parameter } from '../../terms/callable.js'
import type { Spread } from '../../terms/runs/run.js'
import type { AnyTerm, ClassObject, Instance, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { Component } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { StubClass } from '../builtins/stub.js'
import type { ReturnTypeOf } from '../expressions/infer.js'
import type { Subscripting } from '../members/subscript.js'
import type { DefinitionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { FunctionFrame } from '../scopes/frame.js'
import type { NextLevel, ScopeOf } from '../scopes/scope.js'
import type { ClassAt, SelfOf } from './class.js'
import type { Decorate, MarksOf } from './decorators.js'
import type { SignaturesOf } from './generics.js'
import type { KeyParameters, KeysOfDict } from './typed-dict.js'

/** What the annotations of a function say. */
export type SignatureOf<Frame extends AnyFrame> = Sealed<
  AnnotateSignature<Frame['node']['signature'], ScopeOf<Frame['parent']>, Frame['id']>
>

export type FrameOf<Definition extends Fields, Parent extends AnyFrame> = FunctionFrame<
  Definition['node'],
  Definition['line'],
  Parent
>

/** What the first parameter of a function is given: `'self'`, `'class'` or `'nothing'`. */
export type ReceiverOf<Frame extends AnyFrame> = Frame['parent']['kind'] extends 'class'
  ? 'staticmethod' extends MarksOf<Frame>
    ? 'nothing'
    : 'classmethod' extends MarksOf<Frame>
      ? 'class'
      : Frame['node']['signature']['name'] extends '__new__' | '__init_subclass__' | '__class_getitem__'
        ? 'class'
        : 'self'
  : 'nothing'

type SelfIn<Method extends Fields> = SelfOf<ClassAt<Method['parent']['parent']>>

/** The type of the name that these definitions share: its overloads, or else the last of them. */
export type FunctionValue<Definitions extends Fields[], Parent extends AnyFrame, Level> =
  OverloadFrames<Definitions, Parent> extends infer Overloads extends [Fields, ...unknown[]]
    ? Marked<EachSignature<Overloads, Level, []>, Overloads[0]>
    : Definitions extends [...unknown[], infer Last extends Fields]
      ? Marked<DecoratedType<FrameOf<Last, Parent>, Level>, FrameOf<Last, Parent>>
      : never

export type OverloadFrames<Definitions, Parent extends AnyFrame, Found extends unknown[] = []> = Definitions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? OverloadFrames<
      Rest,
      Parent,
      'overload' extends MarksOf<FrameOf<First, Parent>> ? [...Found, FrameOf<First, Parent>] : Found
    >
  : Found

type EachSignature<Frames, Level, Found extends unknown[]> = Frames extends [infer First extends Fields, ...infer Rest]
  ? DecoratedType<First, Level> extends infer Type extends { kind: 'callable' | 'overloaded' }
    ? EachSignature<Rest, Level, [...Found, ...SignaturesOf<Type>]>
    : UnknownTerm
  : OneOrOverloaded<Found>

type Marked<Type, Frame extends AnyFrame> =
  'subscriptable' extends MarksOf<Frame> ? Subscripting<Type, Type, Absent> : Type

export type DecoratedType<Frame extends AnyFrame, Level> = Frame['node']['decorators'] extends []
  ? PlainType<Frame, Level>
  : Decorate<PlainType<Frame, Level>, Frame, Level>['type']

/** The type of a function before its decorators. */
export type PlainType<Frame extends AnyFrame, Level> =
  ReceiverOf<Frame> extends 'nothing'
    ? WithResult<Frame, Level>
    : WithReceiver<WithResult<Frame, Level>, ReceiverOf<Frame>, SelfIn<Frame>>

/** A method whose first parameter, if it has no annotation, is `Self` or `type[Self]`. */
export type WithReceiver<Method extends Fields, Receiver, Self> = Method['parameters'] extends [
  Parameter<infer Kind, infer Name, UnknownTerm>,
  ...infer Rest,
]
  ? Callable<
      [Parameter<Kind, Name, Receiver extends 'class' ? ClassObject<Self> : Self, ''>, ...Rest],
      Method['returns'],
      Method['variables'],
      Method['sizes']
    > extends infer Typed
    ? Kind extends 'positional' | 'standard'
      ? Typed
      : Method
    : never
  : Method

/** The signature as written, but with a parameter for each key of `**kwargs: Unpack[Keys]`. */
export type CallableOf<
  Frame extends AnyFrame,
  Written extends Fields = SignatureOf<Frame>['callable'],
> = Written['parameters'] extends [...infer Others, Parameter<'keywords', any, Spread<infer Keys>>]
  ? Callable<
      [
        ...Others,
        ...(KeysOfDict<Keys> extends Absent
          ? One<Parameter<'keywords', '', UnknownTerm, ''>>
          : SealedList<KeyParameters<KeysOfDict<Keys>>>),
      ],
      Written['returns'],
      Written['variables'],
      Written['sizes']
    >
  : Written

type WithResult<Frame extends AnyFrame, Level, Written extends Fields = CallableOf<Frame>> = Callable<
  Written['parameters'],
  Delivered<
    Frame['node']['signature']['returns'] extends Absent
      ? FromBody<InferredResult<Frame, Level>, Written['parameters'], Frame['id']>
      : Written['returns'],
    Frame
  >,
  Written['variables'],
  Written['sizes']
>

type InferredResult<Frame extends AnyFrame, Level> = Frame['node']['signature']['name'] extends '__init__'
  ? NoneTerm
  : Level extends keyof NextLevel
    ? [Extract<MarksOf<Frame>, 'abstract' | 'overload'>] extends [never]
      ? ReturnTypeOf<ScopeOf<Frame, NextLevel[Level]>>
      : UnknownTerm
    : UnknownTerm

/** An `async def` gives a coroutine, unless it yields. */
export type Delivered<Result, Frame extends AnyFrame> = Frame['node']['isAsync'] extends true
  ? 'yield' extends KeysOf<Frame>
    ? Result
    : Instance<StubClass<'CoroutineType'>, Three<AnyTerm, AnyTerm, Result>>
  : Result

/** The annotated type of a parameter, as the body sees it, or `Absent`. */
export type ParameterType<Frame extends AnyFrame, Name> =
  Placed<Frame, Name> extends [infer Node extends Fields, infer Type]
    ? Node['annotation'] extends Absent
      ? Absent
      : AsValue<Node, Type>
    : Absent

/** The same, but a parameter without an annotation is the receiver or unknown. */
export type ParameterValue<Frame extends AnyFrame, Name> =
  Placed<Frame, Name> extends [infer Node extends Fields, infer Type]
    ? [Node['annotation'], Node['kind'], Name] extends [
        Absent,
        'positional' | 'standard',
        Frame['node']['signature']['parameters'][0]['name'],
      ]
      ? ReceiverOf<Frame> extends 'nothing'
        ? UnknownTerm
        : ReceiverOf<Frame> extends 'class'
          ? ClassObject<SelfIn<Frame>>
          : SelfIn<Frame>
      : AsValue<Node, Type>
    : UnknownTerm

type AsValue<Node extends Fields, Type> = Node['kind'] extends 'keywords'
  ? Type extends Component
    ? Type
    : Type extends Spread
      ? Type['of']
      : Instance<StubClass<'dict'>, Two<Plain<'str'>, Type>>
  : Type

type Placed<Frame extends AnyFrame, Name> = Named<
  Frame['node']['signature']['parameters'],
  SignatureOf<Frame>['types'],
  Name
>

type Named<Nodes, Types, Name> = [Nodes, Types] extends [
  [infer Node extends Fields, ...infer OtherNodes],
  [infer Type, ...infer OtherTypes],
]
  ? Node['name'] extends Name
    ? Two<Node, Type>
    : Named<OtherNodes, OtherTypes, Name>
  : Absent

/** The type of a `def` that a later one replaces, or `Absent`. Until then, the name is not what its scope declares. */
export type Interim<Frame extends AnyFrame> =
  DefinitionsOf<Frame['parent'], Frame['node']['signature']['name']> extends [
    unknown,
    ...unknown[],
    infer Last extends Fields,
  ]
    ? [Frame['line'], Frame['parent']['kind']] extends [Last['line'], string] | [number, 'class']
      ? Absent
      : [Last['kind'], Extract<MarksOf<Frame>, 'overload'>] extends ['function', never]
        ? Marked<DecoratedType<Frame, 0>, Frame>
        : Absent
    : Absent
