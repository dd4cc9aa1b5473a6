// Indexing, slicing and unpacking a list of items that may hold runs.

import type { Sub } from '../../arithmetic/size.js'
import type { One, Two } from '../../support/eager.js'
import type { Reverse } from '../../support/list.js'
import type { StarredNode } from '../../syntax/tree/expression.js'
import type { Rejoin } from '../../terms/pieces.js'
import type { Run, Unbounded } from '../../terms/run.js'
import type { Absent, NoneTerm, Tuple } from '../../terms/term.js'
import type { ElementType, ItemType, UnionOf } from '../../terms/union.js'
import type { Fields } from '../scopes/fields.js'

export type HasRuns<Items extends unknown[]> = [Extract<Items[number], Run>] extends [never] ? false : true

/** The tuple of these items. Where the dialect allows one run only, all from the first run to the last become one. */
export type TupleOf<Items extends unknown[], Scope extends Fields> = Scope['rules']['severalVariadics'] extends true
  ? Tuple<Rejoin<Items>>
  : HasRuns<Items> extends true
    ? Tuple<WithOneRun<Items, [], []>>
    : Tuple<Items>

type WithOneRun<Items, Front extends unknown[], Back extends unknown[]> = Items extends [Run]
  ? [...Front, ...Items, ...Back]
  : Items extends [Run, ...unknown[], Run]
    ? [...Front, ...Unbounded<ElementType<Items>>['items'], ...Back]
    : Items extends [Run, ...unknown[]]
      ? Items extends [...infer Rest, infer Last]
        ? WithOneRun<Rest, Front, [Last, ...Back]>
        : never
      : Items extends [infer First, ...infer Rest]
        ? WithOneRun<Rest, [...Front, First], Back>
        : never

/** The type at a literal index, or `Absent` if that is out of range. */
export type ItemAt<Items, Index extends number> = `${Index}` extends `-${infer Distance extends number}`
  ? Reach<Reverse<Items>, Distance, [0], []>
  : Reach<Items, Index, [], []>

// Each run may be empty or long, so from the first run on, every item up to the index is a candidate.
type Reach<Items, Index, Passed extends unknown[], Candidates extends unknown[]> = Items extends [
  infer Item,
  ...infer Rest,
]
  ? Item extends Run
    ? Reach<Rest, Index, Passed, [...Candidates, ...One<ItemType<Item>>]>
    : Passed['length'] extends Index
      ? UnionOf<[...Candidates, Item]>
      : Reach<Rest, Index, [...Passed, 0], Candidates extends [] ? [] : [...Candidates, Item]>
  : Candidates extends []
    ? Absent
    : UnionOf<Candidates>

/** `Items[Lower:Upper]`, where each bound is a literal or `None`. It is `Absent` if a bound falls within a run. */
export type Sliced<Items, Lower, Upper> = Lower extends NoneTerm
  ? Before<Items, Upper>
  : Upper extends NoneTerm
    ? After<Items, Lower>
    : IsNegative<Lower> extends false
      ? After<Before<Items, Upper>, Lower>
      : IsNegative<Upper> extends true
        ? Before<After<Items, Lower>, Upper>
        : Items extends unknown[]
          ? [HasRuns<Items>, Before<Items, Lower>] extends [false, { length: infer Start }]
            ? After<Before<Items, Upper>, Start>
            : Absent
          : Absent

type IsNegative<Place> = `${Place & number}` extends `-${string}` ? true : false

type Before<Items, Place> = Place extends NoneTerm
  ? Items
  : Cut<Items, Place> extends [infer Front, unknown]
    ? Front
    : Absent

type After<Items, Place> = Cut<Items, Place> extends [unknown, infer Back] ? Back : Absent

type Cut<Items, Place> = Items extends Absent
  ? Absent
  : IsNegative<Place> extends true
    ? CutFront<Reverse<Items>, Sub<0, Place>, []> extends [infer Back, infer Front]
      ? Two<Reverse<Front>, Reverse<Back>>
      : Absent
    : CutFront<Items, Place, []>

type CutFront<Items, Count, Front extends unknown[]> = Front['length'] extends Count
  ? [Front, Items]
  : Items extends [infer Item, ...infer Rest]
    ? Item extends Run
      ? Absent
      : CutFront<Rest, Count, [...Front, Item]>
    : [Front, []]

/**
 * One type for each target of `a, *b, c = items`, or `Absent` if the lengths cannot agree. A starred target gets the
 * list of its items.
 */
export type Deal<Items, Targets, Front extends unknown[] = [], Back extends unknown[] = []> = [Items, Targets] extends [
  [infer Item, ...infer LaterItems],
  [infer Target, ...infer LaterTargets],
]
  ? IsSingle<Item, Target> extends true
    ? Deal<LaterItems, LaterTargets, [...Front, Item], Back>
    : [Items, Targets] extends [[...infer EarlierItems, infer LastItem], [...infer EarlierTargets, infer LastTarget]]
      ? IsSingle<LastItem, LastTarget> extends true
        ? Deal<EarlierItems, EarlierTargets, Front, [LastItem, ...Back]>
        : [...Front, ...Share<Items, Targets>, ...Back]
      : never
  : Targets extends [] | [StarredNode]
    ? Items extends Run[]
      ? [...Front, ...Share<[], Targets>, ...Back]
      : Absent
    : Absent

type IsSingle<Item, Target> = Item extends Run ? false : Target extends StarredNode ? false : true

type Share<Items, Targets> = Targets extends unknown[]
  ? { [Place in keyof Targets]: Targets[Place] extends StarredNode ? Items : ElementType<Items> }
  : []
