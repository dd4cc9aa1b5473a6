// Indexing, slicing and unpacking a list of items that may hold runs.

import type { Absent } from '../../support/absent.js'
import type { Reverse } from '../../support/list.js'
import type { StarredNode } from '../../syntax/tree/expression.js'
import type { Rejoin } from '../../terms/runs/pieces.js'
import type { HasRuns, Run, Unbounded } from '../../terms/runs/run.js'
import type { SplitFirst, SplitLast } from '../../terms/runs/slice.js'
import type { NoneTerm, Tuple } from '../../terms/term.js'
import type { ElementType } from '../../terms/union.js'
import type { Variadic } from '../../terms/variable.js'
import type { AnyScope } from '../scopes/fields.js'

/** The tuple of these items. Where the dialect allows one run only, a second makes all from the first on one run. */
export type TupleOf<Items extends unknown[], Scope extends AnyScope> = Scope['rules']['severalVariadics'] extends true
  ? Tuple<Rejoin<Items>>
  : HasRuns<Items> extends true
    ? Tuple<WithOneRun<Items, []>>
    : Tuple<Items>

type WithOneRun<Items, Front extends unknown[]> = Items extends [infer First, ...infer Rest]
  ? First extends Run
    ? [...Front, ...(HasRuns<Rest> extends true ? Unbounded<ElementType<Items>>['items'] : Items)]
    : WithOneRun<Rest, [...Front, First]>
  : Front

/** `Front + Back`. Where the dialect allows one run only, two make the whole sum one run. */
export type Sum<Front extends unknown[], Back extends unknown[], Scope extends AnyScope> = [
  HasRuns<Front>,
  HasRuns<Back>,
  Scope['rules']['severalVariadics'],
] extends [true, true, false]
  ? Unbounded<ElementType<[...Front, ...Back]>>
  : Tuple<[...Front, ...Back]>

/** The type at a literal index, or `Absent` if that is out of range. From a run on, as in Pyright, it is any item's. */
export type ItemAt<Items, Index extends number> = `${Index}` extends `-${infer Distance extends number}`
  ? Reach<Reverse<Items>, Distance, [0], Items>
  : Reach<Items, Index, [], Items>

/** Where the dialect splits variadics, one that ends the items gives its own element: `tuple[*Ts]` has `Ts[1]` at 1. */
export type SplitItemAt<
  Items,
  Index extends number,
  Scope extends AnyScope,
> = Scope['rules']['splitsVariadics'] extends true
  ? `${Index}` extends `-${infer Distance extends Near}`
    ? SplitOff<Reverse<Items>, Distance, [0], 'last'>
    : Index extends Near
      ? SplitOff<Items, Index, [], 'first'>
      : Absent
  : Absent

type Near = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

type SplitOff<Items, Index, Passed extends unknown[], End> = Items extends [infer Item, ...infer Rest]
  ? Item extends Run
    ? [Item, Rest] extends [Variadic, []]
      ? (End extends 'first' ? SplitFirst<Item> : Reverse<SplitLast<Item>>) extends [infer Element, infer Others]
        ? SplitOff<[Element, Others], Index, Passed, End>
        : Absent
      : Absent
    : Passed['length'] extends Index
      ? Item
      : SplitOff<Rest, Index, [...Passed, 0], End>
  : Absent

type Reach<Items, Index, Passed extends unknown[], All> = Items extends [infer Item, ...infer Rest]
  ? Item extends Run
    ? ElementType<All>
    : Passed['length'] extends Index
      ? Item
      : Reach<Rest, Index, [...Passed, 0], All>
  : Absent

/**
 * `Items[Lower:Upper]`, with a literal or `None` for each bound. It is `Absent` if they cross, or one falls in a
 * run.
 */
export type Sliced<Items, Lower, Upper> = Beyond<
  Before<Items, Lower extends NoneTerm ? 0 : Lower>,
  Upper extends NoneTerm ? Items : Before<Items, Upper>
>

/** What the longer of two beginnings of one list has more. */
type Beyond<Shorter, Longer> = [Shorter, Longer] extends [[unknown, ...infer Few], [unknown, ...infer Many]]
  ? Beyond<Few, Many>
  : Shorter extends []
    ? Longer
    : Absent

type Before<Items, Place> = `${Place & number}` extends `-${infer Distance extends number}`
  ? Cut<Reverse<Items>, Distance, []> extends [unknown, infer Front]
    ? Reverse<Front>
    : Absent
  : Cut<Items, Place, []> extends [infer Front, unknown]
    ? Front
    : Absent

type Cut<Items, Count, Front extends unknown[]> = Front['length'] extends Count
  ? [Front, Items]
  : Items extends [infer Item, ...infer Rest]
    ? Item extends Run
      ? Absent
      : Cut<Rest, Count, [...Front, Item]>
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
