// Assignment statements: plain, annotated and augmented.

import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { ChainNode, IndexNode, ListNode, NameNode } from '../../syntax/tree/expression.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { DeclaredType, DeclaresType } from '../declarations/checks/check.js'
import type { Begin, Glance, Unwrapped } from '../expressions/evaluate.js'
import type { Operate } from '../expressions/operators.js'
import type { OperandNode } from '../modules/rules/apply.js'
import type { Loosening } from '../modules/unannotated.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { Step, Then } from '../walk/machine.js'
import type { Declare } from './definitions.js'
import type { Expectation } from './expectation.js'
import type { Relaxed } from './shape-names.js'
import type { StoreDeclared, StoreEach, StoreIn } from './targets.js'
import type { DeclaredFor } from './variables.js'

export type Assignment<Node extends Fields, State extends AnyState> =
  DeclaresType<Node, State['scope']> extends true
    ? Then<[], Declare<Node, State>>
    : Node['targets'] extends [NameNode<infer Name extends string>]
      ? ToName<Node['targets'][0], Node['value'], DeclaredFor<Name, State['scope']>, Declare<Node, State>>
      : Then<
          [Expectation<Node['targets'][0]>, EvaluateAsExpected<StoredNode<Node, State>>, StoreEach<Node['targets']>],
          State
        >

/** A list that is stored in an array keeps its length. */
type StoredNode<Node extends Fields, State extends AnyState> = [Node['targets'], Node['value']] extends [
  [ChainNode<infer Head extends Fields, [IndexNode]>],
  ListNode,
]
  ? OperandNode<Glance<Head, State>, Node['value']>
  : Node['value']

type ToName<Target extends Fields, Value extends Fields, Expected, State extends AnyState> = Begin<
  Value,
  Expected,
  Expected extends Absent ? [...Loosening<Value, State['scope']['frame']>, StoreIn<Target>] : One<StoreIn<Target>>,
  State
>

interface EvaluateAsExpected<Node extends Fields> extends Step {
  next: Begin<
    Node,
    this['value'],
    this['value'] extends Absent | UnknownTerm ? Loosening<Node, this['scope']['frame']> : [],
    this['state']
  >
}

export type AnnotatedAssignment<Node extends Fields, State extends AnyState> = Node['value'] extends Absent
  ? Then<[], State>
  : DeclaresType<Node, State['scope']> extends true
    ? Then<[], State>
    : Relaxed<DeclaredType<Node['annotation'], State['scope']>, State> extends infer Declared
      ? Begin<Node['value'], Declared, One<StoreDeclared<Node['target'], Declared, Node['value']>>, State>
      : never

export type AugmentedAssignment<Node extends Fields, State extends AnyState> = Begin<
  Node['target'],
  Absent,
  Two<Augment<Node['operator'], Node['value']>, StoreIn<Node['target']>>,
  State
>

interface Augment<Operator extends string, Value extends Fields> extends Step {
  next: Begin<
    OperandNode<this['value'], Value>,
    Unwrapped<Value>['kind'] extends 'list' | 'set' | 'dict' ? this['value'] : Absent,
    [Operate<this['value'], `${Operator}=`>],
    this['state']
  >
}
