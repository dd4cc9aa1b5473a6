// Noting in the flow that an expression has a narrower type, and what follows from that for its parts or its owner.

import type { IsAssignable } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { IndexNode, IntNode, StringNode } from '../../../syntax/tree/expression.js'
import type { Same } from '../../../terms/same.js'
import type { Instance, Literal, NeverTerm, NoneTerm, Union, UnknownTerm } from '../../../terms/term.js'
import type { MembersOf, UnionOf } from '../../../terms/union.js'
import type { Variable } from '../../../terms/variable.js'
import type { AnyScope, AnyState, AnyTable, Fields } from '../../scopes/fields.js'
import type { Lookup } from '../../scopes/lookup.js'
import type { Unpacked } from '../../statements/unpacking.js'
import type { Narrow, Unreachable, WithOwners } from '../../walk/flow.js'
import type { WithFlow } from '../../walk/state.js'
import type { Get } from '../../walk/table.js'
import type { Attribute } from '../attributes.js'
import type { Glance, Unwrapped } from '../evaluate.js'
import type { Assignments, VariableKey } from '../names.js'
import type { Indexed } from '../subscript.js'
import type { KeyOf, LastOf, OwnerOf } from './references.js'

/** The flow in which an expression that had the type `Old` has the type `New`. */
export type Learn<Node extends Fields, Old, New, State extends AnyState> = New extends NeverTerm
  ? IsSetting<Node, Old, State> extends true
    ? Narrow<State['flow'], Node['name'], NeverTerm>
    : Unreachable
  : IsUnchanged<Old, New> extends true
    ? State['flow']
    : Unwrapped<Node> extends infer Subject extends Fields
      ? Subject['kind'] extends 'tuple'
        ? LearnItems<
            Subject['items'],
            Unpacked<Old, Subject['items'], State['scope']>,
            Unpacked<New, Subject['items'], State['scope']>,
            State
          >
        : Knowing<
            Subject['kind'] extends 'chain' ? Discriminated<Subject, Old, New, State> : State['flow'],
            KeyOf<Subject>,
            New
          >
      : never

/** A variable such as `MODE = "fast"` is meant to be changed, so the code for its other values is still checked. */
type IsSetting<Node extends Fields, Old, State extends AnyState> = [Node['kind'], Old] extends [
  'name',
  Literal | number,
]
  ? Lookup<State['scope'], Node['name']> extends { declared: Absent; owner: infer Owner extends string }
    ? Get<State['memo'], VariableKey<Owner, Node['name']>> extends Assignments<any, any, Literal | number>
      ? true
      : false
    : false
  : false

/** `Same` does not look at the bounds of type variables. */
type IsUnchanged<Old, New> = [Extract<MembersOf<New>[number], Variable>] extends [never] ? Same<Old, New> : false

type Knowing<Flow extends AnyTable, Key, Type> = Key extends '' ? Flow : Narrow<WithOwners<Flow, Key>, Key, Type>

/** The subject of `match x, y:` speaks for each of its names. */
type LearnItems<Nodes, Olds, News, State extends AnyState> = [Nodes, Olds, News] extends [
  [infer Node extends Fields, ...infer LaterNodes],
  [infer Old, ...infer LaterOlds],
  [infer New, ...infer LaterNews],
]
  ? LearnItems<
      LaterNodes,
      LaterOlds,
      LaterNews,
      IsUnchanged<Old, New> extends true ? State : WithFlow<State, Knowing<State['flow'], KeyOf<Node>, New>>
    >
  : State['flow']

/** `shape.kind == "circle"` also tells which member of a union `shape` is. */
type Discriminated<Subject extends Fields, Old, New, State extends AnyState> = [
  Extract<MembersOf<Old>[number], Tag>,
] extends [never]
  ? State['flow']
  : Glance<OwnerOf<Subject>, State> extends Union<infer Owners>
    ? Knowing<State['flow'], KeyOf<OwnerOf<Subject>>, Possible<Owners, LastOf<Subject>, MembersOf<New>, State, []>>
    : State['flow']

type Tag = Literal | number | NoneTerm | Instance<{ id: 'bool' }>

type Possible<Owners, Trailer extends Fields, Tags, State extends AnyState, Kept extends unknown[]> = Owners extends [
  infer Owner,
  ...infer Rest,
]
  ? Possible<
      Rest,
      Trailer,
      Tags,
      State,
      MayBe<PartOf<Owner, Trailer, State>, Tags, State['scope']> extends true ? [...Kept, Owner] : Kept
    >
  : UnionOf<Kept>

type PartOf<Owner, Trailer extends Fields, State extends AnyState> = Trailer['kind'] extends 'attribute'
  ? Attribute<Owner, Trailer['name'], State['scope']>
  : Trailer extends IndexNode<[infer Key extends IntNode | StringNode], false>
    ? Indexed<Owner, Glance<Key, State>, State['scope']>
    : UnknownTerm

type MayBe<Type, Others, Scope extends AnyScope> = Type extends Fail
  ? true
  : true extends Overlaps<MembersOf<Type>[number], Others extends (infer Other)[] ? Other : never, Scope['context']>
    ? true
    : false

type Overlaps<First, Second, Context> = First extends unknown
  ? Second extends unknown
    ? IsAssignable<First, Second, Context> | IsAssignable<Second, First, Context>
    : never
  : never
