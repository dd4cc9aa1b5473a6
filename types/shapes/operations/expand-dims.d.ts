// Adding axes of size 1.

import type { ToAxes } from '../items/axis.js'
import type { ToItems, ToShape } from '../items/items.js'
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
export type ExpandDims<Shape, Axis> = ToShape<Expanded<ToItems<Shape>, ToAxes<Axis>>>

type Expanded<Items, Axes> = Items extends unknown[]
  ? Axes extends unknown[]
    ? Scatter<Items, Axes, { [Key in keyof Axes]: 1 }>
    : Axes
  : Items
