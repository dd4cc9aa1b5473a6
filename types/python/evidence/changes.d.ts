// What an assignment leaves as evidence, and how a change in place ends a refinement.

import type { Add, Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { BinaryNode, LinkNode } from '../../syntax/tree/expression.js'
import type { AssignNode, AugmentedAssignNode } from '../../syntax/tree/statement.js'
import type { SizeOperator } from '../../terms/operators/operators.js'
import type { Computed, Instance, Refined } from '../../terms/term.js'
import type { Glance, Unwrapped } from '../expressions/evaluate.js'
import type { LastOf, OwnerOf } from '../expressions/narrowing/references.js'
import type { AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { Ended, Narrow, WithOwners } from '../walk/flow.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { WithFlow } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type {
  BaseOf,
  EvidenceKey,
  IsGathering,
  Kept,
  Mutable,
  OwnLength,
  ReferenceOf,
  SortOf,
  Use,
  WithEvidence,
} from './evidence.js'
import type { EvidenceOf, LengthWith } from './expressions.js'

/** `n += 1` as `n = n + 1` if that has evidence, so that it is proved and kept in the same way. */
export type Spelt<Statement extends Fields, State extends AnyState> = Statement['kind'] extends 'augmented-assign'
  ? OperationIn<Statement> extends infer Value extends Fields
    ? EvidenceOf<Value, State> extends Absent
      ? Statement
      : [SortOf<Glance<Statement['target'], State>>, Unwrapped<Statement['value']>['kind']] extends
            | ['number', unknown]
            | [unknown, 'list']
        ? AssignNode<[Statement['target']], Value>
        : Statement
    : never
  : Statement

type OperationIn<Statement> =
  Statement extends AugmentedAssignNode<infer Target, infer Operator, infer Value>
    ? BinaryNode<Target, One<LinkNode<Operator, Value>>>
    : never

/** Follows a statement that stores or deletes. `Before` is the state in which its value was read. */
export interface NoteChanges<Statement extends Fields, Before extends AnyState> extends Step {
  next: Then<[], EachChanged<TargetsOf<Statement>, Statement, Before, this['state']>>
}

type TargetsOf<Statement extends Fields> = Statement extends { targets: infer Targets }
  ? Targets
  : [Statement['target']]

type EachChanged<Targets, Statement extends Fields, Before extends AnyState, State extends AnyState> = Targets extends [
  infer Target extends Fields,
  ...infer Rest,
]
  ? EachChanged<Rest, Statement, Before, Sealed<Changed<Unwrapped<Target>, Statement, Before, State>>>
  : State

type Changed<Target extends Fields, Statement extends Fields, Before extends AnyState, State extends AnyState> = (
  Target['kind'] extends 'chain'
    ? LastOf<Target>['kind']
    : ''
) extends 'index'
  ? AfterMethod<
      ReferenceOf<OwnerOf<Target>>,
      Glance<OwnerOf<Target>, State>,
      ItemMethod<LastOf<Target>['items'], Statement['kind']>,
      State
    >
  : Statement['kind'] extends 'augmented-assign'
    ? AfterMethod<ReferenceOf<Target>, Glance<Target, State>, 'an operator', State>
    : Statement['kind'] extends 'assign' | 'annotated-assign'
      ? Kept<EvidenceOf<Statement['value'], Before>, State> extends infer Evidence extends Refined
        ? SortOf<Glance<Target, State>> extends SortOf<Evidence>
          ? WithFlow<State, WithEvidence<State['flow'], ReferenceOf<Target>, Evidence>>
          : State
        : State
      : State

type ItemMethod<Index, Kind> = Index extends [{ kind: 'slice' }]
  ? 'a slice'
  : Kind extends 'delete'
    ? 'pop'
    : '__setitem__'

export type ChangingMethod = keyof Effects<0, ''>

export type IsChangedInPlace<Type, State extends AnyState> =
  BaseOf<Type> extends Instance<{ id: Mutable }> ? IsGathering<State> : false

/** Follows a call of such a method of the reference with this key and type, and passes the value on. */
export interface NoteMethod<Key, Type, Name> extends Step {
  next: Give<this['value'], AfterMethod<Key, Type, Name, this['state']>>
}

type AfterMethod<Key, Type, Name, State extends AnyState> = Name extends ChangingMethod
  ? BaseOf<Type> extends Instance<{ id: infer Id extends Mutable }>
    ? Key extends ''
      ? State
      : WithFlow<
          State,
          WithEvidence<
            Type extends Refined ? Narrow<WithOwners<State['flow'], Key>, Key, Type['base'] & Ended> : State['flow'],
            Key,
            Kept<Affected<Former<Key, Type, State>, BaseOf<Type>, Id, Name>, State>
          >
        >
    : State
  : State

type Affected<Old, Base, Class, Name> = Name extends ChangingMethod
  ? LengthWith<Old> extends infer Length
    ? Refined<Base, Effects<Length, Class>[Name]>
    : never
  : never

type Former<Key, Type, State extends AnyState> =
  Get<State['flow'], EvidenceKey<Key>> extends infer Evidence extends Refined ? Evidence : Type

/** What each change in place leaves known of the length, which was `Old`. All other predicates end. */
interface Effects<Old, Class>
  extends Record<'append' | 'insert', Shifted<Old, '+'>>,
    Record<'popitem' | 'remove', Shifted<Old, '-'>>,
    Record<'reverse' | 'sort', [Use<'Equals', [OwnLength, Old]>]>,
    Record<'add' | 'setdefault', Filled<Old>>,
    Record<'discard' | 'difference_update' | 'intersection_update', [Use<'IsLessEq', [OwnLength, Old]>]>,
    Record<'a slice' | 'an operator' | 'symmetric_difference_update' | '__delitem__', []> {
  clear: [Use<'Equals', [OwnLength, 0]>]
  extend: [Use<'IsGreaterEq', [OwnLength, Old]>]
  update: [Use<'IsGreaterEq', [OwnLength, Old]>]
  pop: Class extends Mappings ? [] : Shifted<Old, '-'>
  __setitem__: Class extends Mappings ? Filled<Old> : [Use<'Equals', [OwnLength, Old]>]
}

type Mappings = 'dict' | 'MutableMapping'

type Shifted<Old, By extends '+' | '-'> = [
  Use<
    'Equals',
    [
      OwnLength,
      Old extends number ? (By extends '+' ? Add<Old, 1> : Sub<Old, 1>) : Computed<SizeOperator<By>, [Old, 1]>,
    ]
  >,
]

type Filled<Old> = [Use<'IsGreaterEq', [OwnLength, Old]>, Use<'IsGreaterEq', [OwnLength, 1]>]
