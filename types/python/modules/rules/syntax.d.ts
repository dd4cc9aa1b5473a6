// The parts of a rule's expression. The compiler takes each apart once, and every call then only reads fields.

import type { Absent } from '../../../support/absent.js'
import type { ChainNode } from '../../../syntax/tree/expression.js'
import type { Fields } from '../../scopes/fields.js'

/** What a chain does last: it calls a name, or reads an attribute or an item of its `owner`. */
export type Outermost<Chain extends Fields> = Chain['trailers'] extends [...infer Earlier, infer Last extends Fields]
  ? Last['kind'] extends 'call'
    ? { kind: 'call'; name: Chain['head']['name']; arguments: Linked<Last['arguments']> }
    : {
        kind: Last['kind']
        owner: Earlier extends [] ? Chain['head'] : ChainNode<Chain['head'], Earlier>
        name: Last['name']
        index: Last['items'][0]
      }
  : never

/** Arguments or items as a linked list that ends in `Absent`. */
export type Linked<Nodes> = Nodes extends [infer First extends Fields, ...infer Rest]
  ? First['kind'] extends 'starred'
    ? { node: First['value']; isStarred: true; rest: Linked<Rest> }
    : { node: First; isStarred: false; rest: Linked<Rest> }
  : Absent
