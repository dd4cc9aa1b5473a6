// Functions that pick elements by their indices, or by their values.

import type { Add } from '../../arithmetic/size.js'
import type { Locate, Place, Somewhere, ToAxis, WithoutSome } from '../items/axis.js'
import type { ToItems, ToShape } from '../items/items.js'
import type { Broadcast } from '../operations/broadcast.js'
import type { Rank, ReplaceAxis, SizeAt } from '../operations/edit.js'
import type { Size } from '../operations/size.js'
import type { PrintShape } from '../print.js'
import type { After, Checked, Equal } from './checks.js'

/** The axis gives way to the axes of the indices. Without an axis the array is flattened. */
export type Take<Of, Indices, Axis = undefined> = Axis extends undefined
  ? After<Checked<Of>, Checked<Indices>>
  : ToShape<Splice<ToItems<Of>, ToAxis<Axis>, ToItems<Indices>>>

type Splice<Items, Axis, New> = Items extends unknown[]
  ? New extends unknown[]
    ? Locate<Items, Axis> extends infer Found
      ? Found extends Place
        ? [...Found['before'], ...New, ...Found['after']]
        : Found extends Somewhere
          ? WithoutSome<[...Items, ...New], [Axis]>
          : Found
      : never
    : New
  : Items

/** The indices have the array's rank, and broadcast with it on the other axes. */
export type TakeAlongAxis<Of, Indices, Axis = -1> = After<
  Equal<[Rank<Of>], [Rank<Indices>], `the indices ${PrintShape<Indices>} and ${PrintShape<Of>} differ in rank`>,
  Broadcast<ReplaceAxis<Of, Axis, 1>, Indices>
>

/** What is left when the data decide which items of an axis, or of the flattened array, are kept. */
export type Select<Of, Axis = undefined> = Axis extends undefined ? [number] : ReplaceAxis<Of, Axis, number>

/** `insert` and `delete`: the axis, or the flattened array, changes by a number of items. */
export type Lengthen<Of, By, Axis = undefined> = Axis extends undefined
  ? Checked<[Add<Size<Of>, By>]>
  : Checked<ReplaceAxis<Of, Axis, Add<SizeAt<Of, Axis>, By>>>
