// The names within an annotation, found by walking its tree. What stands in quotes is text, and holds none.

import type {
  AtNode,
  AttributeNode,
  BinaryNode,
  ChainNode,
  EntryNode,
  IndexNode,
  NameNode,
  StarredNode,
  UnaryNode,
} from './expression.js'

/** The nodes directly within a node, as a union. */
type PartsOf<Node> = Node extends ChainNode
  ? Node['head'] | Node['trailers'][number]
  : Node extends { items: (infer Item)[] }
    ? Item
    : Node extends BinaryNode
      ? Node['first'] | Node['links'][number]['value']
      : Node extends AtNode | StarredNode | UnaryNode | EntryNode
        ? Node['value']
        : never

/** A union of nodes and all that are within them. Level by level, it spends none of the compiler's depth. */
export type NodesIn<Level, Found = never> = [Level] extends [never] ? Found : NodesIn<PartsOf<Level>, Found | Level>

/** Whether a name stands anywhere in a node, on its own or after a dot. */
export type HasName<Node, Name> = [Extract<NodesIn<Node>, NameNode<Name> | AttributeNode<Name>>] extends [never]
  ? false
  : true

/** Whether a name stands anywhere in a node with brackets after it. */
export type Subscripts<Node, Name> = [
  Extract<
    NodesIn<Node>,
    ChainNode<NameNode<Name>, [IndexNode]> | ChainNode<any, [...unknown[], AttributeNode<Name>, IndexNode]>
  >,
] extends [never]
  ? false
  : true
