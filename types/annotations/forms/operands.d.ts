// The arguments of a predicate.

import type { Absent } from '../../support/absent.js'
import type { AtNode, FloatNode, UnaryNode } from '../../syntax/tree/expression.js'
import type { Finish } from '../annotation.js'
import type { Applied, AsApplied } from '../names/chain.js'
import type { OperatorEntity } from '../names/environment.js'
import type { Read } from '../read.js'
import type { Computing, Plain, Reading } from '../reading.js'
import type { Site, TopSite } from '../site.js'
import type { AsTuple } from './tuple.js'

/** The predicates of `assume`, as a `Tuple`. Each is read as if it stood in `And`. */
export type AnnotatePredicates<Nodes, Environment> = Finish<
  AsTuple<ReadOperands<Nodes, { name: 'And' }, TopSite<Environment, ''>, [], []>>,
  ''
>

/** Only a predicate takes a float, and only a connective a predicate without brackets. */
export type ReadOperands<
  Nodes,
  Operator,
  Here extends Site,
  Terms extends unknown[],
  Notes extends unknown[],
> = Nodes extends [infer Node, ...infer Rest]
  ? ReadOperand<Node, AsApplied<Node, Here>, Operator, Here> extends Reading<infer Term, infer More>
    ? ReadOperands<Rest, Operator, Here, [...Terms, Term], [...Notes, ...More]>
    : never
  : Reading<Terms, Notes>

type ReadOperand<Node, Use, Operator, Here extends Site> = [Use, Operator] extends [
  Applied<OperatorEntity<infer Bare extends { predicate: unknown }>, Absent>,
  { name: 'And' | 'Or' | 'Not' | 'Is' },
]
  ? Computing<Bare, [], []>
  : FloatOf<
        Use extends Applied<{ kind: 'form'; name: 'Literal' }, [infer Value]> ? Value : Node,
        ''
      > extends infer Value extends number
    ? Plain<Value>
    : Read<Node, Here, 'size'>

/** The value of a float literal, or `Absent`. */
export type FloatOf<Node, Sign extends string> = Node extends FloatNode
  ? ExactFloat<`${Sign}${Shortest<Node['text']>}`>
  : Node extends AtNode
    ? FloatOf<Node['value'], Sign>
    : [Node, Sign] extends [UnaryNode<'-', infer Digits>, '']
      ? FloatOf<Digits, '-'>
      : Absent

/** `1.50` and `.5` as TypeScript spells them. */
type Shortest<Text extends string> = Text extends `${string}${'e' | 'E'}${string}`
  ? Text
  : Text extends `${infer Whole}.${infer Fraction}0`
    ? Shortest<`${Whole}.${Fraction}`>
    : Text extends `${infer Whole}.`
      ? Whole extends ''
        ? '0'
        : Whole
      : Text extends `.${string}`
        ? `0${Text}`
        : Text

type ExactFloat<Text> = Text extends `${infer Value extends number}` ? (number extends Value ? Absent : Value) : Absent
