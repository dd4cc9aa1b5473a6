// Assignment statements: plain, annotated and augmented, and `del`.

import type { NameNode } from '../../syntax/tree/expression.js'
import type { Absent } from '../../terms/term.js'
import type { DeclaredType, DeclaresType } from '../declarations/check.js'
import type { Evaluate } from '../expressions/evaluate.js'
import type { KeyOf } from '../expressions/names.js'
import type { Operate } from '../expressions/operators.js'
import type { Fields } from '../scopes/fields.js'
import type { Bind } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { WithFlow } from '../walk/state.js'
import type { Declare } from './definitions.js'
import type { DeclaredFor, Expectation, StoreDeclared, StoreEach, StoreIn } from './targets.js'

export type Assignment<Node extends Fields, State extends Fields> =
  DeclaresType<Node, State['scope']> extends true
    ? Then<[], Declare<Node, State>>
    : Node['targets'] extends [NameNode<infer Name extends string>]
      ? ToName<Node['targets'][0], Node['value'], DeclaredFor<Name, State['scope']>, Declare<Node, State>>
      : Then<
          [Expectation<Node['targets'][0]>, EvaluateAsExpected<Node['value']>, StoreEach<Node['targets']>],
          Declare<Node, State>
        >

type ToName<Target extends Fields, Value extends Fields, Expected, State> = Then<
  [Evaluate<Value, Expected>, StoreIn<Target>],
  State
>

interface EvaluateAsExpected<Node extends Fields> extends Step {
  next: Then<[Evaluate<Node, this['value']>], this['state']>
}

export type AnnotatedAssignment<Node extends Fields, State extends Fields> = Node['value'] extends Absent
  ? Then<[], State>
  : DeclaresType<Node, State['scope']> extends true
    ? Then<[], State>
    : DeclaredType<Node['annotation'], State['scope']> extends infer Declared
      ? Then<[Evaluate<Node['value'], Declared>, StoreDeclared<Node['target'], Declared, Node['value']>], State>
      : never

export type AugmentedAssignment<Node extends Fields, State> = Then<
  [Evaluate<Node['target']>, Augment<Node['operator'], Node['value']>, StoreIn<Node['target']>],
  State
>

interface Augment<Operator extends string, Value extends Fields> extends Step {
  next: Then<[Evaluate<Value>, Operate<this['value'], `${Operator}=`>], this['state']>
}

export interface Delete<Targets> extends Step {
  next: Targets extends [infer Target extends Fields, ...infer Rest]
    ? Then<[Evaluate<Target>, Forget<KeyOf<Target>>, Delete<Rest>], this['state']>
    : Then<[], this['state']>
}

interface Forget<Key> extends Step {
  next: Then<[], Key extends '' ? this['state'] : WithFlow<this['state'], Bind<this['flow'], Key & string, Absent>>>
}
