// Moving some axes, while the others keep their order.

import type { AxisFail } from '../errors.js'
import type { AllKnown, Indices, ToAxes, Without } from '../items/axis.js'
import type { Blurred, Gap, ToItems, ToShape } from '../items/items.js'
import type { Scatter } from '../items/scatter.js'
import type { PrintShape } from '../print.js'

/**
 * The shape with the axes `From` moved to `To`. Each is one axis or a tuple of them.
 *
 * @example
 * type ChannelsFirst = MoveAxis<[8, 224, 224, 3], -1, 1>
 * //=> [8, 3, 224, 224]
 * type Both = MoveAxis<[2, 3, 4], [0, 1], [-1, -2]>
 * //=> [4, 3, 2]
 */
export type MoveAxis<Shape, From, To> = ToShape<Checked<ToItems<Shape>, ToAxes<From>, ToAxes<To>>>

type Checked<Items, From, To> = Items extends unknown[]
  ? From extends unknown[]
    ? To extends unknown[]
      ? Gap extends From[number] | To[number]
        ? Blurred<Items>
        : From['length'] extends To['length']
          ? Moved<Items, Indices<Items, From>, To>
          : AxisFail<`cannot move the axes ${PrintShape<From>} of ${PrintShape<Items>} to ${PrintShape<To>}: the lists differ in length`>
      : To
    : From
  : Items

type Moved<Items extends unknown[], Sources, To extends unknown[]> = Sources extends number[]
  ? AllKnown<Sources> extends true
    ? Scatter<Without<Items, Sources[number]>, To, { [Key in keyof Sources]: Items[Sources[Key] & number] }, Items>
    : Blurred<Items>
  : Sources
