// What the tests of a function may narrow. The type of an attribute is inferred without a walk through its method, so
// it cannot rely on these.

import type { TenTimes } from '../../support/text.js'
import type {
  AtNode,
  AttributeNode,
  CallNode,
  ChainNode,
  ComparisonNode,
  LinkNode,
  LogicalNode,
  NameNode,
  UnaryNode,
} from '../../syntax/tree/expression.js'
import type { Block } from '../../syntax/tree/statement.js'
import type { Fields } from './fields.js'

/** A union of references, as in `'x'` or `'self.x'`. One whose class is tested is also there as `'class x'`. */
export type TestedIn<Body, Found = never, Left = Statements> = Body extends Block
  ? Left extends `.${infer Fewer}`
    ? TestedIn<Body['rest'], Found | InStatement<Body['statement']>, Fewer>
    : string
  : Found

type Statements = TenTimes<TenTimes<'.....'>>

type InStatement<Statement extends Fields> = Statement['kind'] extends keyof Parts<Fields>
  ? Parts<Statement>[Statement['kind']]
  : never

interface Parts<Statement extends Fields> {
  assert: Subjects<Statement['test']>
  if: InClauses<Statement['branches'][number]> | TestedIn<Statement['otherwise']>
  while: InClauses<Statement>
  for: TestedIn<Statement['body']>
  with: TestedIn<Statement['body']>
  try: TestedIn<Statement['body']>
  match: ClassOf<Statement['subject']>
}

type InClauses<Clause extends Fields> = Clause extends unknown
  ? Subjects<Clause['test']> | TestedIn<Clause['body']>
  : never

type Subjects<Test> = Test extends
  | AtNode<any, infer Inner>
  | UnaryNode<'not', infer Inner>
  | ComparisonNode<infer Inner>
  | LinkNode<any, infer Inner>
  ? Subjects<Inner>
  : Test extends LogicalNode
    ? Subjects<Test['first'] | Test['links'][number]>
    : Test extends ChainNode<any, [...unknown[], CallNode<[infer First, ...unknown[]]>]>
      ? Test extends ChainNode<NameNode<'isinstance'>>
        ? ClassOf<First>
        : ReferenceOf<First>
      : ReferenceOf<Test>

type ClassOf<Node> = ReferenceOf<Node> | `class ${ReferenceOf<Node>}`

export type ReferenceOf<Node> =
  Node extends NameNode<infer Name extends string>
    ? Name
    : Node extends ChainNode<NameNode<infer Owner extends string>, [AttributeNode<infer Name extends string>]>
      ? `${Owner}.${Name}`
      : never
