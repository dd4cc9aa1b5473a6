// `NamedTuple("Point", [("x", int)])` and `TypedDict("Point", {"x": int})`, as the `class` statements that they stand for.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { EntryNode, NameNode, StringNode, TupleNode } from '../../syntax/tree/expression.js'
import type { AnnotatedAssignNode, Block, ClassNode, End } from '../../syntax/tree/statement.js'
import type { ArgumentsOf, Bare, CalleeOf, OfKind, Positionals } from './syntax.js'

/** The class that a call makes, or `Absent` unless its fields are written out. */
export type MadeByCall<Name, Call, Line> =
  Positionals<ArgumentsOf<Call>> extends [unknown, infer Listed]
    ? Bare<Listed> extends { kind: 'list' | 'tuple' | 'dict'; items: infer Items }
      ? Body<Items, Line, End> extends infer Made extends Block | End
        ? ClassNode<Name, Absent, [CalleeOf<Call>, ...OfKind<ArgumentsOf<Call>, 'keyword'>], [], Made>
        : Absent
      : Absent
    : Absent

// The table of a frame gives dots and apostrophes a meaning of their own.
type Body<Items, Line, Later> = Items extends [...infer Earlier, infer Last]
  ? PairOf<Bare<Last>> extends [StringNode<infer Name>, infer Annotation]
    ? Name extends '' | `${string}${'.' | "'"}${string}`
      ? Absent
      : Body<Earlier, Line, Block<Line, AnnotatedAssignNode<NameNode<Name>, Annotation, Absent>, Later>>
    : Absent
  : Later

type PairOf<Item> = Item extends EntryNode<infer Key, infer Value> | TupleNode<[infer Key, infer Value]>
  ? Two<Bare<Key>, Value>
  : Absent
