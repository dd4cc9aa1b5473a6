// Broadcasting lists of terms, by way of the shape algebra.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Print } from '../../terms/print/print.js'
import type { Run } from '../../terms/runs/run.js'
import type { AsSize, ItemsOfShape, ShapeOf } from '../../terms/sizes.js'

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
        ? Restored<ItemsOfShape<Shape>, ItemOf<Olds | News>>
        : Absent

type ItemOf<Items> = Items extends (infer Item)[] ? Exclude<Item, number | Run> : never

/** An axis that is a term, such as a class or a rigid variable, goes in under a name and comes back as itself. */
type Name<Item> = Item extends Run
  ? Item
  : AsSize<Item> extends infer Size extends number
    ? Size
    : NamedSize<Print<Item>>

type Names<Items> = { [Index in keyof Items]: Name<Items[Index]> }

type Restored<Items, Terms> = { [Index in keyof Items]: OrItself<Bearer<Terms, Items[Index]>, Items[Index]> }

type Bearer<Term, Size> = Term extends unknown
  ? number extends Size
    ? never
    : Name<Term> extends Size
      ? Term
      : never
  : never

type OrItself<Term, Size> = [Term] extends [never] ? Size : Term
