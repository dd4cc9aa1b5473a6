// Lambdas. Their parameters take their types from the callable that is expected.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { Callable, Parameter, PlainCallable } from '../../terms/callable.js'
import type { Repeat, Run, Unbounded } from '../../terms/runs/run.js'
import type { Fresh, Instance, Literal, Tuple, UnknownTerm } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Component, ParamSpec } from '../../terms/variable.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { Member } from '../members/member.js'
import type { AnyScope, AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { Bind, Narrow } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Answer, WithFlow } from '../walk/state.js'
import type { BeginAll, Evaluate } from './evaluate.js'
import type { InLambda } from './names.js'

export type Lambda<Nodes extends Fields[], Body extends Fields, Expected, State extends AnyState> = BeginAll<
  Defaults<Nodes>,
  Absent,
  One<Open<Nodes, Body, Expected>>,
  State
>

type Defaults<Nodes extends Fields[]> = { [Place in keyof Nodes]: Nodes[Place]['default'] }

interface Open<Nodes, Body extends Fields, Expected> extends Step {
  next: Model<Expected extends Absent ? [] : MembersOf<Expected>, this['scope']> extends infer Like extends Fields
    ? Typed<Nodes, Supplied<Like['parameters'], []>, Like['parameters'], []> extends infer Parameters
      ? Then<
          [Evaluate<Body, Like['returns']>, Close<Parameters, Like['returns'], this['flow']>],
          WithFlow<this['state'], BindAll<Narrow<this['flow'], InLambda, Absent>, Parameters>>
        >
      : never
    : never
}

interface Close<Parameters, Wanted, Flow> extends Step {
  next: Answer<PlainCallable<Forwarding<Parameters>, Returned<this['value'], Wanted>>, WithFlow<this['state'], Flow>>
}

/** A literal that the call has yet to find a variable for may widen, as an argument's does. */
type Returned<Type, Wanted> = [Type, Wanted] extends [number | Literal, UnknownTerm] | [Tuple, Unbounded<UnknownTerm>]
  ? Fresh<Type>
  : Type

/** The first callable among the expected types. */
type Model<Choices, Scope extends AnyScope> = Choices extends [infer Choice, ...infer Rest]
  ? (Choice extends Instance ? Member<Choice, '__call__', Scope> : Choice) extends infer Found extends Callable
    ? Found
    : Model<Rest, Scope>
  : PlainCallable<[], Absent>

/** The items that a caller passes by position. */
type Supplied<Parameters, Items extends unknown[]> = Parameters extends [infer First extends Fields, ...infer Rest]
  ? First['kind'] extends 'positional' | 'standard'
    ? Supplied<Rest, [...Items, First['type']]>
    : First['kind'] extends 'rest'
      ? [...Items, ...First['type']['items']]
      : First['kind'] extends 'spec'
        ? [...Items, ...One<Component<First['type']['id'], 'args'>>]
        : Items
  : Items

type Typed<Nodes, Items, Like, Done extends unknown[]> = Nodes extends [infer Node extends Fields, ...infer Rest]
  ? Node['kind'] extends 'positional' | 'standard'
    ? Items extends [infer Item, ...infer Later]
      ? Item extends Run | Component
        ? Typed<Rest, Items, Like, With<Done, Node, Item extends Repeat ? Item['of'] : UnknownTerm>>
        : Typed<Rest, Later, Like, With<Done, Node, Item>>
      : Typed<Rest, [], Like, With<Done, Node, ByName<Like, Node['name']>>>
    : Typed<
        Rest,
        [],
        Like,
        With<Done, Node, Node['kind'] extends 'rest' ? RestType<Items> : ByName<Like, Node['name']>>
      >
  : Done

type With<Done extends unknown[], Node extends Fields, Type> = [
  ...Done,
  Parameter<Node['kind'], Node['name'], Type, Node['default'] extends Absent ? '' : Unparse<Node['default']>>,
]

type RestType<Items> = Items extends [infer Only extends Component]
  ? Only
  : Items extends [] | [...unknown[], Component]
    ? Unbounded<UnknownTerm>
    : Tuple<Items>

type ByName<Parameters, Name> = Parameters extends [infer First, ...infer Rest]
  ? First extends Parameter<'keyword', Name, infer Type> | Parameter<'keywords', any, infer Type>
    ? Type
    : First extends Parameter<'spec', any, ParamSpec<infer Id>>
      ? Component<Id, 'kwargs'>
      : ByName<Rest, Name>
  : UnknownTerm

type BindAll<Flow extends AnyTable, Parameters> = Parameters extends [infer First extends Fields, ...infer Rest]
  ? BindAll<Bind<Flow, First['name'], TypeInBody<First['kind'], First['type']>>, Rest>
  : Flow

type TypeInBody<Kind, Type> = [Kind, Type] extends ['keywords', Component]
  ? Type
  : Kind extends 'keywords'
    ? Builtin<'dict', Two<Plain<'str'>, Type>>
    : Type

/** `*args: P.args, **kwargs: P.kwargs` are one parameter in a signature. Half of the pair takes anything. */
type Forwarding<Parameters> = Parameters extends [
  ...infer Front,
  Parameter<'rest', any, Component<infer Id>>,
  Parameter<'keywords', any, Component>,
]
  ? [...Front, Parameter<'spec', '', ParamSpec<Id>, ''>]
  : { [Place in keyof Parameters]: Unpaired<Parameters[Place]> }

type Unpaired<Each> =
  Each extends Parameter<infer Kind, infer Name, Component, infer Default>
    ? Parameter<Kind, Name, Kind extends 'rest' ? Unbounded<UnknownTerm> : UnknownTerm, Default>
    : Each
