// What may be assigned to.

import type { AtNode, ChainNode, ListNode, StarredNode, TupleNode } from '../tree/expression.js'
import type { TakeExpressions } from './expression.js'
import type { Failed, Malformed, Parsed } from './parsed.js'
import type { Bitwise } from './precedence.js'

/** Whether this is a name, an attribute or a subscript. */
export type IsSingleTarget<Node> = Node extends { kind: 'name' }
  ? true
  : Node extends ChainNode<any, [...unknown[], { kind: 'attribute' | 'index' }]>
    ? true
    : Node extends AtNode<any, infer Value>
      ? IsSingleTarget<Value>
      : false

/** Holds `false` unless every part can be assigned to. It distributes over the items of a tuple or list. */
type IsTarget<Node> = Node extends TupleNode<infer Items extends unknown[]> | ListNode<infer Items extends unknown[]>
  ? IsTarget<Bare<Items[number]>>
  : Node extends AtNode<any, infer Value>
    ? IsTarget<Value>
    : IsSingleTarget<Node>

type Bare<Item> = Item extends StarredNode<infer Value> ? Value : Item

type BadTarget = Malformed<'A target must be a name, an attribute, a subscript, or a tuple or list of them'>

/** The same result if its node can be assigned to. */
export type AsTarget<Result> = Result extends { node: { kind: 'name' | 'absent' } }
  ? Result
  : Result extends Parsed<infer Node>
    ? false extends IsTarget<Node>
      ? Failed<BadTarget>
      : Result
    : never

/** The targets of a `for` or a `del`. They stop short of the comparisons, so that `in` is left. */
export type TakeTargets<Tokens> = AsTarget<TakeExpressions<Tokens, Bitwise>>
