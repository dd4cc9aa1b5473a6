// Reordering all the axes.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { Reverse } from '../../support/list.js'
import type { AxisFail } from '../errors.js'
import type { Every, Indices, ToOptionalAxes } from '../items/axis.js'
import type { Blurred, Gap, RunsIn, ToItems, ToShape } from '../items/items.js'
import type { AtPlaces, PlacesOf } from '../items/places.js'
import type { Align } from '../patterns/align.js'
import type { DependsOn, PrintShape } from '../print.js'

/**
 * The shape with its axes in the order that `Axes` lists them, or reversed.
 *
 * @example
 * type Reversed = Transpose<[2, 3, 4]>
 * //=> [4, 3, 2]
 * type ChannelsFirst = Transpose<[224, 224, 3], [-1, 0, 1]>
 * //=> [3, 224, 224]
 */
export type Transpose<Shape, Axes = undefined> = ToShape<ByPlaces<ToItems<Shape>, ToOptionalAxes<Axes>>>

type ByPlaces<Items, Axes> = Items extends unknown[]
  ? Transposed<PlacesOf<Items>, Axes> extends unknown[]
    ? AtPlaces<Transposed<PlacesOf<Items>, Axes>, Items>
    : Transposed<Items, Axes>
  : Items

type Transposed<Items, Axes> = Items extends unknown[]
  ? Axes extends Every
    ? Reversed<Items, Extract<RunsIn<Items>, AnyRun>>
    : Axes extends unknown[]
      ? Gap extends Axes[number]
        ? Blurred<Items>
        : Permuted<Items, Align<Axes, Items>, Axes>
      : Axes
  : Items

type Reversed<Items, Rigid> = [Rigid] extends [never]
  ? Reverse<Items>
  : AxisFail<`cannot reverse ${PrintShape<Items>}: ${DependsOn<Rigid>}`>

// `Sizes` are the items at the rank that the axes imply.
type Permuted<Items, Sizes, Axes> = Sizes extends unknown[]
  ? Indices<Sizes, Axes, Items> extends infer Order
    ? Order extends number[]
      ? { [Key in keyof Order]: number extends Order[Key] ? number : Sizes[Order[Key] & number] }
      : Order
    : never
  : AxisFail<`cannot transpose ${PrintShape<Items>} by the axes ${PrintShape<Axes>}: ${Sizes & string}`>
