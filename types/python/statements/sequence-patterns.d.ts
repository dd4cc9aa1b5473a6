// Sequence patterns: `case [first, *rest]`.

import type { Upcast } from '../../solver/relate/upcast.js'
import type { Absent, OrElse } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { StarredNode } from '../../syntax/tree/expression.js'
import type { HasRuns, Repeat, Run } from '../../terms/runs/run.js'
import type { Gradual, Instance, Literal, NeverTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { TupleItems } from '../expressions/protocols.js'
import type { Deal } from '../expressions/tuples.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { Also, Match, Miss, Parts } from './patterns.js'
import type { Listed } from './unpacking.js'

export type Sequences<Patterns, Types, Done extends Fields, Scope extends AnyScope, Depth> = Types extends [
  infer Type,
  ...infer Rest,
]
  ? Sequence<Patterns, Type, SequenceItems<Type, Scope>, Scope, Depth> extends infer Next extends Fields
    ? Sequences<Patterns, Rest, Also<Done, Next, UnionOf<[Done['missed'], Next['missed']]>>, Scope, Depth>
    : never
  : Done

/** Text is no sequence to a pattern. */
type SequenceItems<Type, Scope extends AnyScope> = Type extends Literal | Instance<{ id: 'str' | 'bytes' }>
  ? Absent
  : Type extends Gradual | Variable<any, Absent> | Instance<{ id: 'object' | 'Iterable' | 'Collection' }>
    ? One<Repeat<UnknownTerm>>
    : OrElse<
        TupleItems<Type, Scope>,
        Upcast<Type, 'Sequence', HostOf<Scope>> extends Instance<any, [infer Element]> ? One<Repeat<Element>> : Absent
      >

type Sequence<Patterns, Type, Items, Scope extends AnyScope, Depth> = Items extends unknown[]
  ? Deal<Items, Patterns> extends infer Dealt extends unknown[]
    ? Parts<Patterns, Listed<Dealt, Scope>, Scope, Depth> extends infer Inner extends Fields
      ? NeverTerm extends Inner['matched'][number]
        ? Miss<Type>
        : Match<
            Tightened<Type, Items, Dealt, Inner['matched']>,
            Remainder<Type, Items, Patterns, Dealt, Inner>,
            Inner['captures']
          >
      : never
    : Miss<Type>
  : Miss<Type>

/** Without a star, a pattern fixes a tuple's length and narrows its items. */
type Tightened<Type, Items extends unknown[], Dealt extends unknown[], Matches> = [
  Type,
  Extract<Dealt[number], unknown[]>,
  Extract<Items[number], Run>,
] extends [Tuple, never, Repeat]
  ? Tuple<Matches>
  : Type

type Remainder<Type, Items extends unknown[], Patterns, Dealt extends unknown[], Inner extends Fields> =
  HasRuns<Items> extends true
    ? [Patterns, Type] extends [[StarredNode], Tuple | Instance<any, [unknown]>]
      ? NeverTerm
      : [Inner['missed'], TakesEveryLength<Patterns, Items>] extends [NeverTerm[], true]
        ? NeverTerm
        : Type
    : Inner['missed'] extends NeverTerm[]
      ? NeverTerm
      : [Type, Extract<Dealt[number], unknown[]>] extends [Tuple, never]
        ? EachMiss<Dealt, Inner['matched'], Inner['missed'], [], []>
        : Type

/** Whether there is a star, and no more patterns beside it than there are items outside the runs. */
type TakesEveryLength<Patterns, Items> = Patterns extends [StarredNode]
  ? true
  : [Patterns, Items] extends [[infer Pattern, ...infer LaterPatterns], [infer Item, ...infer LaterItems]]
    ? Item extends Run
      ? TakesEveryLength<Patterns, LaterItems>
      : Pattern extends StarredNode
        ? TakesEveryLength<[...LaterPatterns, Pattern], Items>
        : TakesEveryLength<LaterPatterns, LaterItems>
    : false

/** A tuple that is missed matches up to some item, and fails there. */
type EachMiss<Items, Matches, Misses, Front extends unknown[], Found extends unknown[]> = [
  Items,
  Matches,
  Misses,
] extends [[unknown, ...infer LaterItems], [infer Yes, ...infer LaterMatches], [infer No, ...infer LaterMisses]]
  ? EachMiss<
      LaterItems,
      LaterMatches,
      LaterMisses,
      [...Front, Yes],
      No extends NeverTerm ? Found : [...Found, ...One<Tuple<[...Front, No, ...LaterItems]>>]
    >
  : UnionOf<Found>
