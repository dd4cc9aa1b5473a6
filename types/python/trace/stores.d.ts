// Assignment in a trace, and what a change to one value does to the names that share it.

import type { Absent } from '../../support/absent.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Filled, ListOfUnion } from '../../support/list.js'
import type { Several } from '../../support/text.js'
import type { AttributeNode, ChainNode, IndexNode, NameNode } from '../../syntax/tree/expression.js'
import type { HasRuns, Run } from '../../terms/runs/run.js'
import type { NoneTerm, Union, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Unwrapped } from '../expressions/evaluate.js'
import type { LastOf, OwnerOf } from '../expressions/narrowing/references.js'
import type { TensorStored } from '../expressions/tensors.js'
import type { Deal } from '../expressions/tuples.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { AnyFrame, AnyState, AnyTable, Fields, Sealed } from '../scopes/fields.js'
import type { Followed, Give, Just, Next, Step, Then } from '../walk/machine.js'
import type { WithFlow } from '../walk/state.js'
import type { Get, Put } from '../walk/table.js'
import type { CallMethod } from './calls/calls.js'
import type { IndexKey } from './chains.js'
import type { AsIndex, CallContainer, ListItems } from './containers.js'
import type { IsModule } from './entry.js'
import type { ComputeThen } from './expressions.js'
import type { ByPosition, Gather } from './operands.js'
import type { Assigning, Blaming, GiveChecked } from './state.js'
import type {
  AnyObject,
  ArrayTerm,
  AsTerm,
  AttributeNames,
  DictValue,
  HolderStamp,
  KindOf,
  ListValue,
  Stamp,
  WithAttribute,
} from './values.js'

/** Stores the value in a target, and passes it on. */
export interface Store<Target extends Fields> extends Step {
  next: StoreNow<Unwrapped<Target>, this['value'], this['state']>
}

type StoreNow<Target extends Fields, Value, State extends AnyState> = Target['kind'] extends 'name'
  ? Give<Value, Assigning<State, Target['name'], Value>>
  : Target['kind'] extends 'chain'
    ? Target extends OnSelf<infer Name extends string>
      ? Give<Value, SetOnSelf<Name, Value, State>>
      : LastOf<Target> extends IndexNode<infer Items, infer IsTuple>
        ? ComputeThen<
            OwnerOf<Target>,
            [GatherKey<Items, IsTuple, PathOfNode<OwnerOf<Target>>, Value>, Just<Value>],
            State
          >
        : // Any other attribute is among the `Alterations`, so it is unknown already.
          Give<
            Value,
            Target extends ChainNode<NameNode<infer Name>, [AttributeNode<'shape' | 'data'>]>
              ? Assigning<State, Name, UnknownTerm>
              : State
          >
    : Target['kind'] extends 'starred'
      ? StoreNow<Unwrapped<Target['value']>, Value, State>
      : Next<[ListItems, Unpack<Target['items']>, Just<Value>], Value, State>

export type OnSelf<Name> = ChainNode<NameNode<'self'>, [AttributeNode<Name>]>

export type SetOnSelf<
  Name extends string,
  Value,
  State extends AnyState,
  Self = Get<State['flow'], 'self'>,
> = Self extends AnyObject
  ? Assigning<
      State,
      'self',
      WithAttribute<
        '_chain' extends Self['attributes']['keys'] ? Chaining<Self, Name, Value, State['scope']['frame']> : Self,
        Name,
        Value
      >
    >
  : State

/** A module that becomes an attribute of a `Sequential` is its next layer. */
type Chaining<Self extends Fields, Name, Value, Frame extends AnyFrame> = Frame['module'] extends LayerModule
  ? Self
  : [Value, Get<Self['attributes'], '_chain'>, Get<Self['attributes'], Name>] extends [
        { kind: 'object'; of: infer Of extends Fields },
        ListValue<infer Layers extends unknown[], infer Line>,
        Absent,
      ]
    ? IsModule<Of['class']> extends true
      ? WithAttribute<Self, '_chain', ListValue<[...Layers, Value], Line>>
      : Self
    : KindOf<Value> extends 'object' | 'any'
      ? WithAttribute<Self, '_chain', UnknownTerm>
      : Self

type PathOfNode<Node extends Fields> = Node['kind'] extends 'name'
  ? One<Node['name']>
  : Node extends ChainNode<NameNode<infer Name>, infer Trailers extends AttributeNode[]>
    ? [Name, ...{ [Place in keyof Trailers]: Trailers[Place]['name'] }]
    : Absent

interface GatherKey<Items, IsTuple, Path, Value> extends Step {
  next: Gather<Items, One<StoreItem<this['value'], IsTuple, Path, Value>>, this['state']>
}

interface StoreItem<Owner, IsTuple, Path, Value> extends Step {
  next: Two<IndexKey<this['value'], IsTuple>, Value> extends infer Operands extends unknown[]
    ? Owner extends ListValue | DictValue
      ? CallContainer<Owner, '__setitem__', Operands, Path, this['state']>
      : KindOf<Owner> extends 'object'
        ? CallMethod<Owner, '__setitem__', ByPosition<Operands>, Path, this['state']>
        : Owner extends ArrayTerm
          ? GiveChecked<
              TensorStored<Owner, AsIndex<Operands[0]>, AsTerm<Value>> extends infer Refusal extends Fail
                ? Refusal
                : NoneTerm,
              this['state']
            >
          : Give<
              Value,
              Path extends ['self', '__dict__'] ? Assigning<this['state'], 'self', UnknownTerm> : this['state']
            >
    : never
}

interface Unpack<Targets extends unknown[]> extends Step {
  next: (
    HasRuns<this['value']> extends true
      ? Deal<Blurred<this['value']>, Targets>
      : Deal<this['value'], Targets>
  ) extends infer Parts extends unknown[]
    ? Then<One<StoreParts<Targets, Parts>>, this['state']>
    : Then<
        One<StoreParts<Targets, Filled<UnknownTerm, Targets['length']>>>,
        HasRuns<this['value']> extends true
          ? this['state']
          : Blaming<this['state'], Uneven<this['value']['length'], Targets['length']>>
      >
}

/** `Deal` unites what it takes from within a run, which only terms allow. */
type Blurred<Items> = Items extends [Run]
  ? Items
  : { [Place in keyof Items]: Items[Place] extends number | Run | Variable ? Items[Place] : UnknownTerm }

type Uneven<Values extends number, Targets extends number> = Eager<
  Fail<'destructuring', `${Several<Values, 'value'>} cannot be unpacked into ${Several<Targets, 'target'>}`>
>

interface StoreParts<Targets, Parts> extends Step {
  next: [Targets, Parts] extends [
    [infer Target extends Fields, ...infer LaterTargets],
    [infer Part, ...infer LaterParts],
  ]
    ? Followed<
        StoreNow<
          Unwrapped<Target>,
          Part extends unknown[] ? ListValue<Part, 0> : Part extends Union ? UnknownTerm : Part,
          this['state']
        >,
        LaterTargets extends [] ? [] : One<StoreParts<LaterTargets, LaterParts>>
      >
    : Then<[], this['state']>
}

/** The state after the value at `Path` has changed from `Old` to `New`. Whatever else holds it is unknown. */
export type Edited<Old, New, Path, State extends AnyState> = Replaced<Path, New, State['flow'], Forgetting<Old, State>>

/** The state with a new value at `Path`, whose owners are read from the flow `From`. */
export type Replaced<Path, New, From extends AnyTable, State extends AnyState> = Path extends [
  infer Name,
  ...infer Names,
]
  ? Name extends From['keys']
    ? Assigning<State, Name, WithNested<Get<From, Name>, Names, New>>
    : State
  : State

type WithNested<Owner, Names, New> = Names extends [infer Name extends string, ...infer Rest]
  ? Owner extends { kind: 'object'; attributes: infer Attributes extends Fields }
    ? WithAttribute<Owner, Name, WithNested<Get<Attributes, Name>, Rest, New>>
    : UnknownTerm
  : New

/** The state in which nothing is known of a value that may have changed, wherever it is held. */
export type Forgetting<Old, State extends AnyState> = State['flow']['height'] extends 'unreachable'
  ? State
  : WithFlow<
      State,
      ForgetIn<
        State['flow'],
        ListOfUnion<Holders<State['flow']['keys'], State['flow'], HolderStamp<Old>>>,
        HolderStamp<Old>
      >
    >

type Holders<Name, Flow extends AnyTable, Holder> = Name extends unknown
  ? Stamp<Get<Flow, Name>> extends Holder
    ? Name
    : never
  : never

type ForgetIn<Flow extends AnyTable, Names, Holder> = Names extends [infer Name, ...infer Rest]
  ? ForgetIn<Put<Flow, Name, Without<Get<Flow, Name>, Name, Holder>>, Rest, Holder>
  : Flow

type Without<Held, Name, Holder> = [Name, Held] extends ['self', infer Self extends { kind: 'object' }]
  ? WithoutAttributes<Self, AttributeNames<Self>, Holder>
  : UnknownTerm

type WithoutAttributes<Owner extends Fields, Names, Holder> = Names extends [infer Name extends string, ...infer Rest]
  ? WithoutAttributes<
      Stamp<Get<Owner['attributes'], Name>> extends Holder ? WithAttribute<Owner, Name, UnknownTerm> : Owner,
      Rest,
      Holder
    >
  : Owner

/** The same for each list and dictionary among values that are handed to code that is not traced. */
export type Releasing<Values, State extends AnyState> = Values extends [infer First, ...infer Rest]
  ? Releasing<Rest, First extends ListValue | DictValue ? Sealed<Forgetting<First, State>> : State>
  : State
