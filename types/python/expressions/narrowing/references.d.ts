// References: the expressions of which the flow keeps track.

import type {
  AttributeNode,
  BreakNode,
  ChainNode,
  IndexNode,
  IntNode,
  StringNode,
  UnaryNode,
} from '../../../syntax/tree/expression.js'
import type { Fields } from '../../scopes/fields.js'

/** The flow's key for a name with attributes and literal indices, as `self.rows.[0]`. Otherwise `''`. */
export type KeyOf<Node extends Fields> = Node['kind'] extends 'name' | 'walrus'
  ? Node['name']
  : Node['kind'] extends 'at'
    ? KeyOf<Node['value']>
    : Node['kind'] extends 'chain'
      ? KeyAlong<KeyOf<Node['head']>, Node['trailers']>
      : ''

type KeyAlong<Key, Trailers> = Trailers extends [infer Trailer, ...infer Rest]
  ? KeyAlong<KeyAfter<Key, Trailer>, Rest>
  : Key

export type KeyAfter<Key, Trailer> = Key extends ''
  ? ''
  : Trailer extends AttributeNode<infer Name extends string>
    ? `${Key & string}.${Name}`
    : Trailer extends BreakNode
      ? Key
      : Trailer extends IndexNode<[IntNode<any, infer Text extends string>], false>
        ? `${Key & string}.[${Text}]`
        : Trailer extends IndexNode<[UnaryNode<'-', IntNode<any, infer Text extends string>>], false>
          ? `${Key & string}.[-${Text}]`
          : Trailer extends IndexNode<[StringNode<infer Text extends string>], false>
            ? `${Key & string}.["${Text}"]`
            : ''

/** A chain, or its head alone if there are no trailers. */
export type Trailing<Head, Trailers> = Trailers extends [] ? Head : ChainNode<Head, Trailers>

/** `a.b` for `a.b.c`. */
export type OwnerOf<Target extends Fields> = Target['trailers'] extends [...infer Front, unknown]
  ? Trailing<Target['head'], Front>
  : never

export type LastOf<Target extends Fields> = Target['trailers'] extends [...unknown[], infer Last extends Fields]
  ? Last
  : never
