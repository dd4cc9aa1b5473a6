// Where a refined type is expected, the text of an expression may say more than its type: the value of a float, the
// length of a list.

import type { FloatOf } from '../../annotations/forms/operands.js'
import type { BuiltinOperators } from '../../functions/builtin.js'
import type { ThisOperator } from '../../refinements/operator.js'
import type { Refine } from '../../refinements/refine.js'
import type { Satisfies } from '../../refinements/satisfies.js'
import type { Absent } from '../../support/absent.js'
import type { FirstMatch } from '../../support/list.js'
import type { ListNode, StarredNode } from '../../syntax/tree/expression.js'
import type { Computed, Instance, Refined } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Fields } from '../scopes/fields.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { Evaluate } from './evaluate.js'

type This = Computed<ThisOperator, []>

type Equals<Left, Right> = Computed<BuiltinOperators['Equals'], [Left, Right]>

/** The predicate that the text of a node proves, or `Absent`. */
type EvidentIn<Node> =
  Node extends ListNode<infer Items extends unknown[]>
    ? [Extract<Items[number], StarredNode | { kind: 'at'; value: StarredNode }>] extends [never]
      ? Equals<Computed<BuiltinOperators['Length'], [This]>, Items['length']>
      : Absent
    : FloatOf<Node, ''> extends infer Value extends number
      ? Equals<This, Value>
      : Absent

/** The first refined member of an expected type, or `Absent`. */
export type RefinedIn<Expected> = FirstMatch<MembersOf<Expected>, Refined, Absent>

export type EvaluateRefined<Node extends Fields, Expected extends Refined, State> = Then<
  [Evaluate<Node, Expected['base']>, Attest<EvidentIn<Node>, Expected>],
  State
>

/** A list may grow, so it keeps no more than was asked of it. */
interface Attest<Fact, Expected extends Refined> extends Step {
  next: Give<Attested<this['value'], Fact, Expected>, this['state']>
}

type Attested<Type, Fact, Expected extends Refined> = [Type, Fact] extends [Instance, Computed]
  ? Refine<Type, [Fact]> extends infer Exact
    ? Satisfies<Exact, Expected> extends true
      ? Refined<Type, Expected['predicates']>
      : Exact
    : never
  : Type
