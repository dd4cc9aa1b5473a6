// Adding axes of size 1.

import type { ToAxes } from '../items/axis.js'
import type { ToItems, ToShape } from '../items/items.js'
import type { AtPlaces, PlacesOf } from '../items/places.js'
import type { Scatter } from '../items/scatter.js'

/**
 * The shape with a new axis of size 1 at `Axis`, or at each of a tuple of axes. They are counted in the result.
 *
 * @example
 * type Column = ExpandDims<[5], -1>
 * //=> [5, 1]
 * type Mask = ExpandDims<[8, 128], [1, 2]>
 * //=> [8, 1, 1, 128]
 */
export type ExpandDims<Shape, Axis> = ToShape<ByPlaces<ToItems<Shape>, ToAxes<Axis>>>

type ByPlaces<Items, Axes> = Items extends unknown[]
  ? Expanded<PlacesOf<Items>, Axes> extends unknown[]
    ? AtPlaces<Expanded<PlacesOf<Items>, Axes>, Items>
    : Expanded<Items, Axes>
  : Items

type Expanded<Items, Axes> = Items extends unknown[]
  ? Axes extends unknown[]
    ? Scatter<Items, Axes, { [Key in keyof Axes]: 1 }>
    : Axes
  : Items
