// From the arguments of a call as they are written to the list that the solver takes.

import type { Argument } from '../../solver/call/call.js'
import type { Upcast } from '../../solver/relate/upcast.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { DoubleStarredNode, NameNode, StarredNode } from '../../syntax/tree/expression.js'
import type { Gradual, Instance, Postponed, Tuple, Union } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Component } from '../../terms/variable.js'
import type { KeysOfDict } from '../declarations/typed-dict.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { HostOf } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { KeyArguments } from './displays/typed-dicts.js'
import type { Unwrapped, ValueOf } from './evaluate.js'
import type { ItemsOf } from './protocols.js'

interface ArgumentsFields<List, Nodes, Lambdas> {
  kind: 'arguments'
  list: List
  /** For each argument, the node that it came from. A spread tuple gives several arguments. */
  nodes: Nodes
  /** The places of the lambdas, which are still `Postponed`. */
  lambdas: Lambdas
}
export type Arguments<List = any, Nodes = any, Lambdas = any> = Eager<ArgumentsFields<List, Nodes, Lambdas>>

/** `Types` has one type for each node. The result is `Arguments` or a `Fail`. */
export type ArgumentsOf<Nodes, Types, Scope extends AnyScope> = Scope['rules']['pairedComponents'] extends true
  ? Unpaired<Nodes, Types, Scope> extends infer Failure extends Fail
    ? Failure
    : Collect<Nodes, Types, Scope, [], [], []>
  : Collect<Nodes, Types, Scope, [], [], []>

type Collect<
  Nodes,
  Types,
  Scope extends AnyScope,
  List extends unknown[],
  Sources extends unknown[],
  Lambdas extends unknown[],
> = Nodes extends [infer Node extends Fields, ...infer LaterNodes]
  ? Types extends [infer Type, ...infer LaterTypes]
    ? Node['kind'] extends 'starred' | 'double-starred'
      ? Spreads<Node, Type, Scope> extends infer Added
        ? Added extends unknown[]
          ? Collect<LaterNodes, LaterTypes, Scope, [...List, ...Added], [...Sources, ...Each<Added, Node>], Lambdas>
          : Added
        : never
      : Collect<
          LaterNodes,
          LaterTypes,
          Scope,
          [...List, Argument<KeywordOf<Node>, Type>],
          [...Sources, Node],
          Type extends Postponed ? [...Lambdas, List['length']] : Lambdas
        >
    : Arguments<List, Sources, Lambdas>
  : Arguments<List, Sources, Lambdas>

/** The name by which an argument is passed, or `''`. */
export type KeywordOf<Node extends Fields> = Node['kind'] extends 'keyword' ? Node['name'] : ''

type Each<List extends unknown[], Item> = { [Place in keyof List]: Item }

type Spreads<Node extends Fields, Type, Scope extends AnyScope> = Node['kind'] extends 'starred'
  ? Positional<ItemsOf<Type, Scope>>
  : KeysOfDict<Type> extends infer Keys extends unknown[]
    ? KeyArguments<Keys>
    : Keywords<ValueType<Type, Scope>>

/** A list of types as positional arguments. */
export type Positional<Types> = Types extends Fail ? Types : { [Place in keyof Types]: Argument<'', Types[Place]> }

type Keywords<Value> = Value extends Fail ? Value : One<Argument<'**', Value>>

type ValueType<Type, Scope extends AnyScope> = Type extends Component
  ? Type
  : MappingOf<Type, Scope> extends infer Found
    ? Found extends [unknown, infer Value]
      ? Value
      : Found
    : never

/** The key and value types of what follows `**`, or a `Fail`. */
export type MappingOf<Type, Scope extends AnyScope> = Type extends Union
  ? EachMapping<Type['members'], Scope, [], []>
  : Upcast<Type, 'Mapping', HostOf<Scope>> extends infer Found
    ? Found extends Instance
      ? Found['args']
      : Found extends Gradual
        ? [Found, Found]
        : Fail<'protocol', `Only a mapping can follow "**", and ${Shown<Type, Scope>} is not one`>
    : never

type EachMapping<Types, Scope extends AnyScope, Keys extends unknown[], Values extends unknown[]> = Types extends [
  infer Type,
  ...infer Rest,
]
  ? MappingOf<Type, Scope> extends [infer Key, infer Value]
    ? EachMapping<Rest, Scope, [...Keys, Key], [...Values, Value]>
    : MappingOf<Type, Scope>
  : Two<UnionOf<Keys>, UnionOf<Values>>

/** The places of the arguments whose type may depend on what is expected of them. */
export type Pliable<Passed extends Fields> = PliableAmong<Passed['nodes'], Passed['list'], []>

type PliableAmong<Nodes, List extends Fields, Found extends unknown[]> = Nodes extends [
  ...infer Earlier,
  infer Last extends Fields,
]
  ? PliableAmong<
      Earlier,
      List,
      IsPliable<Last, List[`${Earlier['length']}`]['type']> extends true ? [Earlier['length'], ...Found] : Found
    >
  : Found

// Only a generic type that was made on the spot can come out another way, or a float, whose value may be asked for.
type IsPliable<Node extends Fields, Type> = Node['kind'] extends 'name' | 'starred' | 'double-starred'
  ? false
  : Type extends Instance<any, [unknown, ...unknown[]]> | Instance<{ id: 'float' }> | Tuple | Union
    ? Unwrapped<ValueOf<Node>>['kind'] extends 'name'
      ? false
      : true
    : false

export type Replaced<Passed extends Fields, Place extends number, Type> = Arguments<
  ReplaceAt<Passed['list'], `${Place}`, Type>,
  Passed['nodes'],
  Passed['lambdas']
>

type ReplaceAt<List extends Fields[], Place, Type> = {
  [Each in keyof List]: Each extends Place ? Argument<List[Each]['name'], Type> : List[Each]
}

type Unpaired<Nodes, Types, Scope extends AnyScope> = [Nodes, Types] extends [
  [
    ...unknown[],
    StarredNode<NameNode<infer Args extends string>>,
    DoubleStarredNode<NameNode<infer Kwargs extends string>>,
  ],
  [...unknown[], Component, Component],
]
  ? ScopeIdOf<Args, Scope> extends ScopeIdOf<Kwargs, Scope>
    ? false
    : Fail<'paramspec', `"*${Args}" and "**${Kwargs}" must be parameters of the same function`>
  : false

type ScopeIdOf<Name extends string, Scope extends AnyScope> =
  Lookup<Scope, Name> extends { owner: infer Owner } ? Owner : ''
