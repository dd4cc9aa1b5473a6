// Broadcasting lists of terms, by way of the shape algebra.

import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { GrowsBoth } from '../../shapes/operations/strict-broadcast.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Strict } from '../../support/strict.js'
import type { Run } from '../../terms/runs/run.js'
import type { AxisName, AxisNamed, ItemsOfShape, ShapeOf } from '../../terms/sizes.js'

/** The items that both lists broadcast to, `Absent`, or the `Fail` of a limit. */
export type BroadcastItems<Olds, News> = News extends []
  ? Olds
  : Olds extends []
    ? News
    : [Olds, News] extends [number[], number[]]
      ? Broadcast<Olds, News> extends infer Shape extends unknown[] | Fail<'limit'>
        ? Shape
        : Absent
      : Broadcast<ShapeOf<Names<Olds>>, ShapeOf<Names<News>>> extends infer Shape extends unknown[]
        ? RestoreTerms<ItemsOfShape<Shape>, ItemOf<Olds | News>>
        : Absent

/** The same, with the `Fail` that strict rules add. */
export type BroadcastUnder<Rules, Olds, News> = Rules extends Strict
  ? BroadcastItems<Olds, News> extends Absent
    ? Absent
    : [GrowsBoth<ShapeOf<Olds>, ShapeOf<News>>] extends [never]
      ? BroadcastItems<Olds, News>
      : GrowsBoth<ShapeOf<Olds>, ShapeOf<News>>
  : BroadcastItems<Olds, News>

type ItemOf<Items> = Items extends (infer Item)[] ? Exclude<Item, number | Run> : never

type Names<Items> = { [Index in keyof Items]: Items[Index] extends Run ? Items[Index] : AxisName<Items[Index]> }

type RestoreTerms<Items, Terms> = { [Index in keyof Items]: OrItself<AxisNamed<Items[Index], Terms>, Items[Index]> }

type OrItself<Term, Size> = [Term] extends [never] ? Size : Term
