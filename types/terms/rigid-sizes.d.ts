// From a size that the shape algebra gave back to a term over rigid variables, so that a call can substitute them.

import type { AnyDim, NamedSize, SizeText } from '../arithmetic/dim.js'
import type { DropTags } from '../arithmetic/print.js'
import type { Two } from '../support/eager.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { BinaryNode, IntNode, LinkNode, NameNode, UnaryNode } from '../syntax/tree/expression.js'
import type { VariablesIn } from './mentions.js'
import type { Sign, SizeOperator } from './operators/operators.js'
import type { Same } from './same.js'
import type { Computed } from './term.js'
import type { Variable } from './variable.js'

/** `Size` in terms of the variables of `From`, from which it was computed. It stays as it is if there are none. */
export type InTermsOf<Size, From> = [Size, VariablesIn<From>] extends [
  AnyDim,
  infer Rigid extends [unknown, ...unknown[]],
]
  ? Build<ParseExpression<DropTags<SizeText<Size>>>, Rigid> extends infer Term
    ? Same<Term, Size> extends true
      ? Term
      : Size
    : never
  : Size

type Build<Node, Rigid> = Node extends NameNode
  ? Named<Node['name'], Rigid>
  : Node extends IntNode
    ? Node['value']
    : Node extends BinaryNode
      ? Fold<Build<Node['first'], Rigid>, Node['links'], Rigid>
      : Node extends UnaryNode<'-'>
        ? Operation<'-', 0, Build<Node['value'], Rigid>>
        : number

type Fold<Left, Links, Rigid> = Links extends [LinkNode<infer Of extends Sign, infer Node>, ...infer Rest]
  ? Fold<Operation<Of, Left, Build<Node, Rigid>>, Rest, Rigid>
  : Left

type Operation<Of extends Sign, Left, Right> = Of extends unknown ? Computed<SizeOperator<Of>, Two<Left, Right>> : never

type Named<Name extends string, Rigid> = Rigid extends [infer Head, ...infer Rest]
  ? Head extends Variable<`${Name}@${string}`>
    ? Head
    : Named<Name, Rest>
  : NamedSize<Name>
