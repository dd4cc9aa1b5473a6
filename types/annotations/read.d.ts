// From an expression to a term: the dispatch on syntax, and lists.
//
// A level of brackets costs two levels of the compiler's depth, one for the list and one for its item, and a
// union costs one. Whatever else lies between them is a tail call.

import type { Absent } from '../support/absent.js'
import type { One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type {
  AtNode,
  BinaryNode,
  ChainNode,
  DictNode,
  EllipsisNode,
  LinkNode,
  ListNode,
  NameNode,
  NoneNode,
  StarredNode,
  StringNode,
  TupleNode,
} from '../syntax/tree/expression.js'
import type { AnyParameters, ParameterList } from '../terms/callable.js'
import type { DataType } from '../terms/data-type.js'
import type { Rejoin } from '../terms/runs/pieces.js'
import type { Hole, Run } from '../terms/runs/run.js'
import type { NoneTerm } from '../terms/term.js'
import type { UnionOf } from '../terms/union.js'
import type { DataTypeNode } from './arrays/data-type.js'
import type { ReadParameterList } from './forms/callable.js'
import type { HoleNode } from './forms/map.js'
import type { ReadRecord } from './forms/record.js'
import type { Dots, ReadUnpacked } from './forms/tuple.js'
import type { ReadChain } from './names/chain.js'
import type { Lookup, ReadName } from './names/name.js'
import type { Mistake, OnLine, Plain, Quote, Reading, Readings, Splice, UnknownRun, Wrong } from './reading.js'
import type { ReadArithmetic, ReadAxisName, ReadEllipsis, ReadSize, SecondEllipsis } from './shapes/shape.js'
import type { MaxDepth, ParametersPlace, ShapePlace, Site, SizePlace, TooDeep } from './site.js'

/** Gives a `Reading`. Its term is a `Splice` only in a place that takes runs. */
export type Read<Node, Here extends Site, Place> = Node extends NameNode
  ? ReadName<Lookup<Node['name'], Here>, Node, Here, Place>
  : Here['depth'] extends TooDeep
    ? PastLimit
    : Node extends ChainNode
      ? ReadChain<Node, Here['inner'], Place>
      : Node extends StarredNode
        ? ReadUnpacked<Node['value'], Here, Place>
        : Node extends EllipsisNode
          ? ReadDots<Here, Place>
          : Node extends NoneNode
            ? Plain<NoneTerm>
            : ReadOperatorOrLiteral<Node, Here, Place>

export type PastLimit = Wrong<
  'limit',
  `An annotation may be nested at most ${MaxDepth} levels deep, counting the aliases that it uses`
>

type ReadOperatorOrLiteral<Node, Here extends Site, Place> = Node extends BinaryNode
  ? Node['links'][0] extends LinkNode<'|'>
    ? ReadUnion<Node, Here, Absent>
    : ReadArithmetic<Node, Here['inner'], Place>
  : Node extends StringNode
    ? Place extends SizePlace
      ? ReadAxisName<Node['value'], Here, Place>
      : ReadQuoted<Node['value'], Here, Place>
    : Node extends AtNode
      ? ReadAt<Node['value'], Node['line'], Here, Place>
      : Node extends HoleNode | DataTypeNode
        ? Plain<Node extends DataTypeNode ? DataType<Node['name']> : Hole>
        : Node extends DictNode
          ? ReadRecord<Node['items'], Here['inner'], Place extends 'operand' ? 'factor' : 'type'>
          : [Node, Place] extends [ListNode<infer Items>, ParametersPlace]
            ? ReadParameterList<Items, Here['inner']>
            : Place extends SizePlace
              ? ReadSize<Node, Here, Place>
              : NoType<Node>

type ReadAt<Node, Line, Here extends Site, Place> =
  Node extends BinaryNode<any, [LinkNode<'|'>, ...any[]]>
    ? ReadUnion<Node, Here, Line>
    : Read<Node, Here, Place> extends Reading<infer Term, infer Notes>
      ? Reading<Term, OnLine<Notes, Line>>
      : never

type ReadDots<Here extends Site, Place> = Place extends ShapePlace
  ? ReadEllipsis<Here>
  : Place extends ParametersPlace
    ? Plain<ParameterList<AnyParameters>>
    : Wrong<'invalid-annotation', '"..." is not allowed here'>

export type ReadQuoted<Text extends string, Here extends Site, Place> =
  ParseExpression<Text> extends infer Node
    ? Node extends Fail
      ? Wrong<Node['code'], `The quoted annotation "${Text}" is malformed: ${Node['message']}`>
      : Read<Node, Here, Place>
    : never

export type NoType<Node> = Wrong<'invalid-annotation', `${Quote<Node>} is not a type${Advice<Node>}`>

type Advice<Node> = Node extends { kind: 'int' | 'bool' | 'bytes' }
  ? '; a value needs Literal[...] around it'
  : Node extends ListNode
    ? '; for a list, write list[...]'
    : Node extends TupleNode
      ? '; for a tuple, write tuple[...]'
      : ''

type Operands<Links, Nodes extends unknown[]> = Links extends [LinkNode<any, infer Value>, ...infer Rest]
  ? Operands<Rest, [...Nodes, Value]>
  : Nodes

type ReadUnion<Node extends BinaryNode, Here extends Site, Line> = ReadMembers<
  Operands<Node['links'], One<Node['first']>>,
  Here['member'],
  Line,
  [],
  []
>

/** A union within a union, in parentheses or quotes, is a whole level further in. */
type ReadMember<Node, Here extends Site> = Read<
  Node,
  Node extends BinaryNode | StringNode ? Here['inner'] : Here,
  'type'
>

type ReadMembers<Nodes, Here extends Site, Line, Members extends unknown[], Notes extends unknown[]> = Nodes extends [
  infer Node,
  ...infer Rest,
]
  ? ReadMember<Node extends AtNode ? Node['value'] : Node, Here> extends Reading<infer Term, infer More>
    ? ReadMembers<
        Rest,
        Here,
        Line,
        [...Members, Term],
        [...Notes, ...(Node extends AtNode ? OnLine<More, Node['line']> : More)]
      >
    : never
  : Reading<UnionOf<Members>, OnLine<Notes, Line>>

export type United<Members> =
  Members extends Readings<infer Terms, infer Notes> ? Reading<UnionOf<Terms>, Notes> : never

/** Gives a `Reading` whose term is the list of the items, with what was unpacked spliced in. */
export type ReadList<
  Nodes,
  Here extends Site,
  Place,
  Items extends unknown[] = [],
  Notes extends unknown[] = [],
> = Nodes extends [infer Node, ...infer Rest]
  ? Read<Node, Here, Place> extends Reading<infer Term, infer More>
    ? Term extends Splice
      ? Node extends Dots
        ? ReadList<
            Rest,
            Here,
            Place,
            [...Items, ...Term['items']],
            [...Notes, ...More, ...SecondEllipsis<Items[number]>]
          >
        : ReadList<Rest, Here, Place, [...Items, ...Term['items']], [...Notes, ...More]>
      : ReadList<Rest, Here, Place, [...Items, Term], [...Notes, ...More]>
    : never
  : Here['rules']['severalVariadics'] extends true
    ? Reading<Rejoin<Items>, Notes>
    : WithOneRun<Items, Notes, Here>

/** The items between brackets. Parentheses around them all change nothing, so `()` says that there are none. */
export type Listing<Nodes> = Nodes extends [TupleNode<infer Items> | AtNode<any, TupleNode<infer Items>>]
  ? Items
  : Nodes

type WithOneRun<Items extends unknown[], Notes extends unknown[], Here extends Site> =
  Runs<Items> extends [unknown, unknown, ...unknown[]]
    ? Reading<UnknownRun, [...Notes, ...SeveralRuns<Here['rules']['name']>]>
    : Reading<Items, Notes>

export type SeveralRuns<Dialect extends string> = One<
  Mistake<'unpack', `A list may hold only one unpacked TypeVarTuple or unbounded tuple in the ${Dialect} dialect`>
>

/** The runs of a list, but for one that stands for a mistake. */
type Runs<Items, Found extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? Runs<Rest, Item extends UnknownRun[0] ? Found : Item extends Run ? [...Found, Item] : Found>
  : Found
