// Edits of one axis: `S.drop(D)`, `S.insert(D)` and `S.replace(D, N)`. The items may be of any type.

import type { Fail } from '../../support/fail.js'
import type { Locate, Place, Somewhere, ToAxis, WithoutSome } from '../items/axis.js'
import type { Blurred, HasRun, MarkGap, ToShape, UnknownItems } from '../items/items.js'
import type { Scatter } from '../items/scatter.js'

export type DropAxis<Shape, Axis> = ToShape<Dropped<AnyItems<Shape>, ToAxis<Axis>>>

/** `Axis` is where the new item stands in the result, so -1 appends. */
export type InsertAxis<Shape, Axis, Size> = [Size] extends [Fail]
  ? Size
  : ToShape<Inserted<AnyItems<Shape>, ToAxis<Axis>, Size>>

/**
 * The shape with another size on one axis.
 *
 * @example
 * type Gathered = ReplaceAxis<[8, 50257], -1, 5>
 * //=> [8, 5]
 */
export type ReplaceAxis<Shape, Axis, Size> = [Size] extends [Fail]
  ? Size
  : ToShape<Replaced<AnyItems<Shape>, ToAxis<Axis>, Size>>

/**
 * The size of one axis.
 *
 * @example
 * type Width = SizeAt<[8, 128, 768], -1>
 * //=> 768
 */
export type SizeAt<Shape, Axis> = ItemAt<AnyItems<Shape>, ToAxis<Axis>>

/** The number of axes, or `number` if the shape holds a run. */
export type Rank<Shape> = Shape extends readonly unknown[]
  ? HasRun<[...Shape]> extends true
    ? number
    : Shape['length']
  : Shape

type AnyItems<Shape> = 0 extends 1 & Shape ? UnknownItems : Shape extends readonly unknown[] ? MarkGap<Shape> : Shape

type Dropped<Items, Axis> = Items extends unknown[]
  ? Locate<Items, Axis> extends infer Found
    ? Found extends Place
      ? [...Found['before'], ...Found['after']]
      : Found extends Somewhere
        ? WithoutSome<Items, [Axis]>
        : Found
    : never
  : Items

/** `ReplaceAxis` on items. */
export type Replaced<Items, Axis, Size> = Items extends unknown[]
  ? Locate<Items, Axis> extends infer Found
    ? Found extends Place
      ? [...Found['before'], Size, ...Found['after']]
      : Found extends Somewhere
        ? Blurred<Items>
        : Found
    : never
  : Items

/** `InsertAxis` on items. */
export type Inserted<Items, Axis, Size> = Items extends unknown[]
  ? Axis extends number
    ? Scatter<Items, [Axis], [Size]>
    : Axis
  : Items

/** `SizeAt` on items. */
export type ItemAt<Items, Axis> = Items extends unknown[]
  ? Locate<Items, Axis> extends infer Found
    ? Found extends Place
      ? Found['item']
      : Found extends Somewhere
        ? number
        : Found
    : never
  : Items
