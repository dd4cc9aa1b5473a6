// Reading the brand of a TypeScript value back into its refinements. terms/native/brand.d.ts writes it.
//
// The terms are facts for the prover, and nothing is substituted into them. So their operators need not compute.

import type { One, Two } from '../support/eager.js'
import type { ListOfUnion } from '../support/list.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type {
  BinaryNode,
  BoolNode,
  ChainNode,
  FloatNode,
  IndexNode,
  IntNode,
  LinkNode,
  NameNode,
  StringNode,
  UnaryNode,
} from '../syntax/tree/expression.js'
import type { NumberName } from '../terms/native/brand.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { EndOperator } from '../terms/operators/ends.js'
import type { Arithmetic, Sign, Signs } from '../terms/operators/operators.js'
import type { Computed, Literal, Native, Refined, Universal, UnknownTerm } from '../terms/term.js'
import type { UnionOf } from '../terms/union.js'
import type { BuiltinPredicates } from './builtin.js'
import type { StatedPredicate, ThisOperator } from './operator.js'

export type { Brand, Refinement, ScopedRefinement } from '../terms/native/brand.js'

/** The `Refined` terms that a TypeScript type is branded with. */
export type RefinementsOf<Type> = [Type] extends [{ '~refinements': infer Brands }]
  ? ListOfUnion<
      { [Text in keyof Brands]: ReadBrand<ParseExpression<`Annotated[${Text & string}]`>, Brands[Text]> }[keyof Brands]
    >
  : []

// The text is parsed as the annotation that it mostly came of, which the compiler has cached.
type ReadBrand<Node, Names> =
  Node extends ChainNode<any, [IndexNode<infer Nodes>]>
    ? Nodes extends [NameNode<'int'>, ...infer Predicates]
      ? Refined<Native<number, 'int'>, ReadEach<Predicates, Names>>
      : Refined<Native<unknown, 'object'>, ReadEach<Nodes, Names>>
    : never

type ReadEach<Nodes, Names, Done extends unknown[] = []> = Nodes extends [infer Node, ...infer Rest]
  ? ReadTerm<Node, Names> extends infer Term
    ? ReadEach<Rest, Names, [...Done, Term]>
    : never
  : Done

type ReadTerm<Node, Names> = Node extends NameNode
  ? ReadName<Node['name'], Names>
  : Node extends ChainNode<NameNode<infer Name extends string>, [IndexNode<infer Items>]>
    ? ReadApplication<Name, ReadEach<Items, Names>, Names>
    : Node extends BinaryNode
      ? ReadLinks<ReadTerm<Node['first'], Names>, Node['links'], Names>
      : Node extends IntNode | FloatNode
        ? Node['value']
        : Node extends UnaryNode<'-', { text: infer Digits extends string }>
          ? `-${Digits}` extends `${infer Value extends number}`
            ? Value
            : number
          : Node extends StringNode | BoolNode
            ? Literal<Node extends StringNode ? 'str' : 'bool', Node['value']>
            : UnknownTerm

/** A name that starts with `_` says only where its type stood, and means nothing to a reader. */
type ReadName<Name extends string, Names> = Name extends 'This'
  ? Computed<ThisOperator, []>
  : Name extends NumberName
    ? Native<number, Name>
    : Name extends keyof BuiltinPredicates
      ? ReadApplication<Name, One<Computed<ThisOperator, []>>, Names>
      : Name extends keyof Names
        ? Native<Names[Name], Name extends `_${number}${string}` ? '' : Name>
        : UnknownTerm

type ReadApplication<Name extends string, Args extends unknown[], Names> = Name extends 'Literal'
  ? UnionOf<Args>
  : [Name, Args] extends ['Annotated', [infer Base, ...infer Conditions]]
    ? Refined<Base, Conditions> & Universal
    : Computed<OperatorNamed<Name, Names>, Args>

type OperatorNamed<Name extends string, Names> = Name extends keyof Names
  ? keyof Operator extends keyof Names[Name]
    ? Names[Name]
    : StatedPredicate<Name, Names[Name]>
  : Name extends keyof BuiltinPredicates
    ? StatedPredicate<Name, BuiltinPredicates[Name]>
    : Name extends 'Head' | 'Tail'
      ? EndOperator<Name>
      : Name extends keyof Signs
        ? Inert<Name> & Arithmetic<Signs[Name]>
        : Inert<Name>

type ReadLinks<Left, Links, Names> = Links extends [LinkNode<infer Of extends Sign, infer Node>, ...infer Rest]
  ? ReadLinks<Computed<Inert<Of> & Arithmetic<Of>, Two<Left, ReadTerm<Node, Names>>>, Rest, Names>
  : Left

interface Inert<Name extends string> extends Operator {
  name: Name
  result: Pending
}
