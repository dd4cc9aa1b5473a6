// `Literal[...]`.

import type { Sub } from '../../arithmetic/size.js'
import type {
  AtNode,
  BoolNode,
  BytesNode,
  ChainNode,
  IntNode,
  NameNode,
  NoneNode,
  StringNode,
  UnaryNode,
} from '../../syntax/tree/expression.js'
import type { Literal, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { Resolve } from '../names/chain.js'
import type { Read } from '../read.js'
import type { OnLine, Plain, Quote, Reading, Wrong } from '../reading.js'
import type { Site } from '../site.js'

export type ReadLiteral<
  Nodes,
  Here extends Site,
  Terms extends unknown[] = [],
  Notes extends unknown[] = [],
> = Nodes extends [infer Node, ...infer Rest]
  ? ReadValue<Node, Here> extends Reading<infer Term, infer More>
    ? ReadLiteral<Rest, Here, [...Terms, Term], [...Notes, ...More]>
    : never
  : Reading<Terms extends [infer Only] ? Only : UnionOf<Terms>, Notes>

export type WholeNode = IntNode | UnaryNode<'-' | '+', IntNode>

type ReadValue<Node, Here extends Site> = Node extends WholeNode
  ? ReadWhole<Node>
  : Node extends StringNode | BytesNode | BoolNode
    ? Plain<Literal<Node extends StringNode ? 'str' : Node['kind'], Node['value']>>
    : Node extends NoneNode
      ? Plain<NoneTerm>
      : Node extends AtNode
        ? ReadValue<Node['value'], Here> extends Reading<infer Term, infer Notes>
          ? Reading<Term, OnLine<Notes, Node['line']>>
          : never
        : Node extends NameNode | ChainNode
          ? ReadNamed<Node, Here>
          : NoLiteral<Node>

/** An int, with or without a sign. */
export type ReadWhole<Node> =
  Node extends UnaryNode<infer Sign, infer Digits> ? ReadSigned<Sign, Digits> : ReadSigned<'+', Node>

type ReadSigned<Sign, Digits> = Digits extends IntNode
  ? number extends Digits['value']
    ? Wrong<'limit', `${Digits['text']} is too large: whole numbers are exact only below 2^53`>
    : Plain<Sign extends '-' ? Sub<0, Digits['value']> : Digits['value']>
  : never

/** Another `Literal`, an alias of one, or the member of an enum. */
type ReadNamed<Node, Here extends Site> =
  Resolve<Node, Here> extends { member: infer Member }
    ? Plain<Member>
    : Read<Node, Here, 'type'> extends Reading<infer Term, infer Notes>
      ? MembersOf<Term>[number] extends number | Literal | NoneTerm | UnknownTerm
        ? Reading<Term, Notes>
        : NoLiteral<Node>
      : never

type NoLiteral<Node> = Wrong<
  'invalid-annotation',
  `${Quote<Node>} cannot stand in Literal, which takes ints, strings, bytes, booleans, None and the members of enums`
>
