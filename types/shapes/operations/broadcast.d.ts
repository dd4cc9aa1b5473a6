// NumPy's broadcasting: shapes are aligned at their ends, and a size of 1 stretches to meet the other.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { ShapeFail } from '../errors.js'
import type { CombineRuns } from '../items/combine-runs.js'
import type { AllUnknown, Gap, Run, ToItems, ToShape } from '../items/items.js'
import type { IsSameOpenSize } from '../items/open-size.js'
import type { InShape, KindsIn } from '../items/plain.js'
import type { PrintItem, PrintShape } from '../print.js'

/**
 * The shape that two shapes broadcast to. A named size is never taken for 1.
 *
 * @example
 * type Sum = Broadcast<[8, 1, 3], [5, 1]>
 * //=> [8, 5, 3]
 * type Best = Broadcast<[number, 1], [5, number]>
 * //=> [5, number]
 * type Wrong = Broadcast<[2, 3], [4]>
 * //=> error: cannot broadcast [2, 3] with [4]: sizes 3 and 4 differ, and neither is 1
 */
export type Broadcast<Left, Right> = Broadcasted<ToItems<Left>, ToItems<Right>>

type Broadcasted<Left, Right> = Left extends unknown[]
  ? Right extends unknown[]
    ? EndsIn<Left, Right> extends true
      ? ToShape<Left>
      : BroadcastItems<Left, Right> extends infer Result
        ? Result extends string
          ? ShapeFail<`cannot broadcast ${PrintShape<Left>} with ${PrintShape<Right>}: ${Result}`>
          : ToShape<Result>
        : never
    : Right
  : Left

// As in a sum of equal shapes, or with a bias. It spares the walk.
type EndsIn<Left, Right extends unknown[]> = number extends Right[number]
  ? false
  : KindsIn<Right> extends InShape
    ? Left extends [...unknown[], ...Right]
      ? true
      : false
    : false

/** The broadcast items, or as text the reason why there are none. */
export type BroadcastItems<
  Left extends unknown[],
  Right extends unknown[],
  Done extends unknown[] = [],
> = Left extends [...infer LeftRest, infer LeftLast]
  ? Right extends [...infer RightRest, infer RightLast]
    ? Stretch<LeftLast, RightLast> extends infer Size extends number
      ? BroadcastItems<LeftRest, RightRest, [Size, ...Done]>
      : Stretch<LeftLast, RightLast> extends string
        ? Stretch<LeftLast, RightLast>
        : Prepend<AtRun<LeftRest, LeftLast, RightRest, RightLast>, Done>
    : [...Left, ...Done]
  : [...Right, ...Done]

type Prepend<Front, Done extends unknown[]> = Front extends unknown[] ? [...Front, ...Done] : Front

/** The size that two sizes broadcast to, or as text the reason why there is none. `Gap` if either is a run. */
export type Stretch<Left, Right> =
  Extract<Left | Right, Run> extends never
    ? StretchEach<Left, Right> extends never
      ? `sizes ${PrintItem<Left>} and ${PrintItem<Right>} differ, and neither is 1`
      : StretchEach<Left, Right>
    : Gap

// Of a union, only the members that fit can be the answer.
type StretchEach<Left, Right> = Left extends 1
  ? Right
  : Right extends 1
    ? Left
    : number extends Left
      ? AgainstUnknown<Right, Left>
      : number extends Right
        ? AgainstUnknown<Left, Right>
        : Left extends Right
          ? Left
          : never

// Only a number that is written out is sure not to be 1.
type AgainstUnknown<Size, Unknown> = Size extends AnyDim
  ? number
  : number extends Size
    ? IsSameOpenSize<Size, Unknown> extends true
      ? Size
      : number
    : Size

// The walk has come to a run, on one side or on both.
type AtRun<LeftRest extends unknown[], Left, RightRest extends unknown[], Right> = [Left] extends [Gap]
  ? AgainstGap<[...RightRest, Right], []>
  : [Right] extends [Gap]
    ? AgainstGap<[...LeftRest, Left], []>
    : [Left, Right] extends [AnyRun, AnyRun]
      ? TwoRuns<LeftRest, Left, RightRest, Right>
      : [Left] extends [AnyRun]
        ? AgainstRun<LeftRest, Left, [...RightRest, Right]>
        : AgainstRun<RightRest, Right, [...LeftRest, Left]>

// Whatever a gap holds, it cannot change a size other than 1.
type AgainstGap<Items, Done extends unknown[]> = Items extends [...infer Rest, infer Last]
  ? [Last] extends [Run]
    ? [Gap, ...Done]
    : AgainstGap<Rest, [1 extends Last ? number : Last, ...Done]>
  : [Gap, ...Done]

// Ones change nothing, provided that the other shape is as long as they are even when its run is empty.
type AgainstRun<Before extends unknown[], Rigid, Others extends unknown[]> =
  AllUnknown<Others> extends true
    ? [Gap]
    : [Others, Covers<Before, Others>] extends [1[], true]
      ? [...Before, Rigid]
      : `the answer depends on the axes of ${PrintItem<Rigid>}`

type Covers<Items, Others> = Others extends [unknown, ...infer OthersRest]
  ? Items extends [infer First, ...infer Rest]
    ? Covers<Rest, [First] extends [Run] ? Others : OthersRest>
    : false
  : true

// Axes in front of a run stay aligned only if the other run cannot be longer.
type TwoRuns<LeftRest extends unknown[], Left, RightRest extends unknown[], Right> = [Left] extends [Right]
  ? Prepend<BroadcastItems<LeftRest, RightRest>, [Left]>
  : CombineRuns<Left, Right> extends infer Both extends AnyRun
    ? [LeftRest, RightRest] extends [[], []]
      ? [Both]
      : [Both, RightRest] extends [Left, []]
        ? [...LeftRest, Both]
        : [Both, LeftRest] extends [Right, []]
          ? [...RightRest, Both]
          : `the answer depends on the lengths of ${PrintItem<Left>} and ${PrintItem<Right>}`
    : `${PrintItem<Left>} and ${PrintItem<Right>} may differ`
