// What the text of a function body shows without any types.

import type { Block, End, ExpressionStatementNode } from '../../syntax/tree/statement.js'
import type { Fields } from '../scopes/fields.js'

/** A body of nothing but `...` and docstrings. */
export type IsStub<Body extends Fields> = Body extends End
  ? true
  : Body['statement'] extends ExpressionStatementNode<{ kind: 'ellipsis' | 'string' }>
    ? IsStub<Body['rest']>
    : false

/** Whether a statement of the body, at any depth, is a `yield` or takes the value of one. */
export type Yields<Body> = Search<[Body]>

type Search<Blocks> = Blocks extends [infer First, ...infer Rest]
  ? Pass<First, Rest, '................................'> extends infer Left
    ? Left extends true
      ? true
      : Search<Left>
    : never
  : false

// A few statements at a time keep each loop short.
type Pass<Body, Blocks extends unknown[], Turns> = [Body, Turns] extends [
  Block<any, infer Node, infer Rest>,
  `.${infer Fewer}`,
]
  ? Node extends { value: { kind: 'yield' } | { kind: 'at'; value: { kind: 'yield' } } }
    ? true
    : Pass<Rest, [...Blocks, ...Inner<Node>], Fewer>
  : Body extends End
    ? Blocks
    : [Body, ...Blocks]

type Inner<Node> = Node extends Fields
  ? Node['kind'] extends keyof InnerBlocks<Node>
    ? InnerBlocks<Node>[Node['kind']]
    : []
  : []

interface InnerBlocks<Node extends Fields> {
  if: [...Bodies<Node['branches']>, Node['otherwise']]
  while: [Node['body'], Node['otherwise']]
  for: [Node['body'], Node['otherwise']]
  with: [Node['body']]
  try: [Node['body'], ...Bodies<Node['handlers']>, Node['otherwise'], Node['finally']]
  match: Bodies<Node['cases']>
}

type Bodies<Clauses> = Clauses extends [infer First extends Fields, ...infer Rest]
  ? [First['body'], ...Bodies<Rest>]
  : []
