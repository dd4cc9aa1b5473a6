// The operands of an operator, a display or a call, in a trace. Most are at hand, and take no step.

import type { Sub } from '../../arithmetic/size.js'
import type { Argument } from '../../solver/call/arguments.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { AttributeNode, ChainNode, IntNode, NameNode, UnaryNode } from '../../syntax/tree/expression.js'
import type { Literal, UnknownTerm } from '../../terms/term.js'
import type { KeywordOf } from '../expressions/arguments.js'
import type { ConstantKind, Glance, ValueOf } from '../expressions/evaluate.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { Followed, Next, Step, Then } from '../walk/machine.js'
import type { Get } from '../walk/table.js'
import type { HeldBy } from './attributes.js'
import type { CallValue } from './calls/calls.js'
import type { ListItems } from './containers.js'
import type { Compute, ComputeThen } from './expressions.js'
import type { FloatValue } from './numbers.js'
import type { AlteredIn } from './state.js'
import type { DictValue } from './values.js'

/** Hands the value of a part of an expression to the steps `After`. */
export type Operand<
  Node extends Fields,
  After extends unknown[],
  State extends AnyState,
  Value = AtHand<Node, State>,
> = Value extends Absent ? ComputePart<Node, After, State> : Next<After, Value, State>

/** These kinds are computed in tail calls, and so can be nested at no cost in depth. */
export type ComputePart<Node extends Fields, After extends unknown[], State extends AnyState> = Node['kind'] extends
  | 'chain'
  | 'name'
  | 'at'
  | 'binary'
  ? ComputeThen<Node, After, State>
  : Then<[Compute<Node>, ...After], State>

/** The value of a constant, a variable or an attribute that an object holds. Otherwise `Absent`. */
export type AtHand<Node extends Fields, State extends AnyState> = Node['kind'] extends 'name'
  ? Get<State['flow'], Node['name']>
  : Node['kind'] extends 'chain'
    ? HeldAt<Dotted<Node>, State>
    : Node['kind'] extends 'at'
      ? AtHand<Node['value'], State>
      : ConstantValue<Node>

type Dotted<Node> =
  Node extends ChainNode<NameNode<infer Owner>, [AttributeNode<infer Name>]> ? { owner: Owner; name: Name } : Absent

type HeldAt<Names extends Fields, State extends AnyState> = Names extends Absent
  ? Absent
  : HeldBy<Get<State['flow'], Names['owner']>, Names['name'], AlteredIn<State>>

export type ConstantValue<Node extends Fields> = Node['kind'] extends 'float'
  ? FloatValue<Node['text']>
  : Node['kind'] extends ConstantKind
    ? Glance<Node, Fields>
    : Node extends UnaryNode<'-', IntNode<infer Value>>
      ? number extends Value
        ? Absent
        : Sub<0, Value>
      : Absent

/**
 * Computes the items of a display or the arguments of a call, and hands on a list of `Argument`s. With a `Target`, it
 * hands on the result of calling that.
 */
export type Gather<
  Nodes,
  After extends unknown[],
  State extends AnyState,
  Target extends Fields = Absent,
  Done extends unknown[] = [],
> = Nodes extends [infer Node extends Fields, ...infer Rest]
  ? AtHand<Unnamed<Node>, State> extends infer Value
    ? Value extends Absent
      ? ComputeItem<ValueOf<Node>, Done, [...Spreading<Node>, Gathered<Node, Rest, Target, Done>, ...After], State>
      : Gather<Rest, After, State, Target, [...Done, Argument<KeywordOf<Node>, Value>]>
    : never
  : Target extends Absent
    ? Next<After, Done, State>
    : Followed<CallValue<Target['callee'], Done, Target['path'], State>, After>

/** Long lists within each other would add up to more than the 1,000 turns of a loop, so they take a step. */
type ComputeItem<Node extends Fields, Earlier, After extends unknown[], State extends AnyState> = Earlier extends {
  8: unknown
}
  ? Then<[Compute<Node>, ...After], State>
  : ComputePart<Node, After, State>

interface TargetFields<Callee, Path> {
  callee: Callee
  path: Path
}
export type CallTarget<Callee, Path> = Eager<TargetFields<Callee, Path>>

type Unnamed<Node extends Fields> = Node['kind'] extends 'keyword' ? Node['value'] : Node

type Spreading<Node extends Fields> = Node['kind'] extends 'starred' ? One<ListItems> : []

interface Gathered<Node extends Fields, Rest, Target extends Fields, Done extends unknown[]> extends Step {
  next: Gather<Rest, [], this['state'], Target, [...Done, ...Passed<Node, this['value']>]>
}

type Passed<Node extends Fields, Value> = Node['kind'] extends 'starred'
  ? ByPosition<Value>
  : Node['kind'] extends 'double-starred'
    ? Value extends DictValue<Literal<'str'>[]>
      ? ByName<Value['keys'], Value['items'], []>
      : One<Argument<'**', UnknownTerm>>
    : One<Argument<KeywordOf<Node>, Value>>

export type ByPosition<Values, Done extends unknown[] = []> = Values extends [infer First, ...infer Rest]
  ? ByPosition<Rest, [...Done, Argument<'', First>]>
  : Done

type ByName<Keys, Values, Done extends unknown[]> = [Keys, Values] extends [
  [infer Key extends Fields, ...infer LaterKeys],
  [infer Value, ...infer LaterValues],
]
  ? ByName<LaterKeys, LaterValues, [...Done, Argument<Key['value'], Value>]>
  : Done

export type ValuesOf<Arguments, Done extends unknown[] = []> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ValuesOf<Rest, [...Done, First['type']]>
  : Done
