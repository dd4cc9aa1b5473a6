// Broadcasting under `strict`: an operand may gain axes, or stretch the other, but not both.
//
// `[N, 1] - [N]` does both, and gives `[N, N]` where `N` differences were meant.

import type { Fail } from '../../support/fail.js'
import type { ShapeFail } from '../errors.js'
import type { Gap, Run, ToItems } from '../items/items.js'
import type { PrintShape } from '../print.js'
import type { Broadcast } from './broadcast.js'

/** `Broadcast`, but a Fail where the operand of lower rank would also stretch the other. */
export type StrictBroadcast<Left, Right> =
  GrowsBoth<Left, Right> extends never
    ? Broadcast<Left, Right>
    : Extract<Broadcast<Left, Right>, Fail> extends never
      ? GrowsBoth<Left, Right>
      : Broadcast<Left, Right>

/** The Fail that `strict` adds for two shapes, or `never`. */
export type GrowsBoth<Left, Right> = GrowsEach<ToItems<Left>, ToItems<Right>>

type GrowsEach<Left, Right> = Left extends unknown[]
  ? Right extends unknown[]
    ? 1 extends Left[number] | Right[number]
      ? Grows<Left, Right, Left, Right> | Grows<Right, Left, Left, Right>
      : never
    : never
  : never

type Grows<Long, Short extends unknown[], Left, Right> =
  AddedAxes<Long, Short, false> extends infer Added extends [unknown, ...unknown[]]
    ? ShapeFail<`broadcasting ${PrintShape<Left>} with ${PrintShape<Right>} grows both: drop the axis of size 1, or make ${PrintShape<Short>} ${PrintShape<[...Ones<Added>, ...Short]>} if that is meant`>
    : never

/** The axes that `Long` has in front of `Short`, if one of its others is stretched. Otherwise none. */
type AddedAxes<Long, Short, IsStretched> = Short extends [...infer ShortRest, infer ShortLast]
  ? Long extends [...infer LongRest, infer LongLast]
    ? [Extract<LongLast | ShortLast, Run>] extends [never]
      ? AddedAxes<LongRest, ShortRest, IsStretched | Stretches<LongLast, ShortLast>>
      : []
    : []
  : true extends IsStretched
    ? Long extends [Gap]
      ? []
      : Long
    : []

type Stretches<Size, By> = [Size] extends [1] ? ([By] extends [1] ? false : true) : false

type Ones<Axes extends unknown[]> = { [Index in keyof Axes]: [Axes[Index]] extends [Run] ? Gap : 1 }
