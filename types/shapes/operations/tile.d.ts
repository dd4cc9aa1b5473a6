// Repeating a whole tensor along its axes.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { Mul } from '../../arithmetic/size.js'
import type { ShapeFail } from '../errors.js'
import type { Gap, MarkGap, Run, ToItems, ToShape, ToSize, UnknownItems } from '../items/items.js'
import type { DependsOn, PrintShape } from '../print.js'

/**
 * The shape with each size multiplied by its entry of `Reps`. The shorter of the two is padded with ones in front.
 *
 * @example
 * type Wide = Tile<[2, 3], [2]>
 * //=> [2, 6]
 * type Batch = Tile<[2, 3], [8, 1, 1]>
 * //=> [8, 2, 3]
 */
export type Tile<Shape, Reps> = Tiled<ToItems<Shape>, ToCounts<Reps>>

// Counts are checked one by one, since NumPy lets a negative one pass on an axis of size 0.
type ToCounts<Reps> = 0 extends 1 & Reps
  ? UnknownItems
  : [Reps] extends [never]
    ? ToItems<never>
    : Reps extends readonly unknown[]
      ? MarkGap<Reps>
      : [Reps]

type Tiled<Items, Counts> = Items extends unknown[]
  ? Counts extends unknown[]
    ? Repeat<Items, Counts, []> extends infer Result
      ? Result extends string
        ? ShapeFail<`cannot tile ${PrintShape<Items>} by ${PrintShape<Counts>}: ${Result}`>
        : ToShape<Result>
      : never
    : Counts
  : Items

// Gives items, a Fail, or as text the reason why there are none.
type Repeat<Items extends unknown[], Counts, Done extends unknown[]> = Counts extends [
  ...infer OtherCounts,
  infer Count,
]
  ? (Items extends [] ? [1] : Items) extends [...infer OtherItems, infer Item]
    ? [Extract<Item | Count, Run>] extends [never]
      ? Times<Item, Count> extends infer Size extends number
        ? Repeat<OtherItems, OtherCounts, [Size, ...Done]>
        : Exclude<Times<Item, Count>, number>
      : [Extract<Item | Count, AnyRun>] extends [never]
        ? [Gap, ...Done]
        : DependsOn<Extract<Item | Count, AnyRun>>
    : never
  : [...Items, ...Done]

type Times<Size, Count> = [ToSize<Count>] extends [number]
  ? Mul<Size, ToSize<Count>>
  : `${Count & number}` extends `-${bigint}`
    ? [Count] extends [number]
      ? [Size] extends [0]
        ? 0
        : 'a count cannot be negative'
      : ToSize<Count>
    : Exclude<ToSize<Count>, number>
