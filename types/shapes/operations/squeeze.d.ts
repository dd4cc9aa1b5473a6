// Removing axes of size 1.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { ShapeFail } from '../errors.js'
import type { AllKnown, Every, Indices, IsScalarAxis, ToOptionalAxes, Without, WithoutSome } from '../items/axis.js'
import type { Gap, ToItems, ToShape } from '../items/items.js'
import type { PrintItem, PrintShape } from '../print.js'

/**
 * The shape without the given axes, which must have size 1, or without all such axes. A named size is never
 * taken for 1.
 *
 * @example
 * type Bare = Squeeze<[1, 5, 1]>
 * //=> [5]
 * type Row = Squeeze<[1, 5, 1], -1>
 * //=> [1, 5]
 * type Wrong = Squeeze<[1, 5], 1>
 * //=> error: cannot squeeze axis 1 of [1, 5]: its size is 5, not 1
 */
export type Squeeze<Shape, Axis = undefined> =
  IsScalarAxis<ToItems<Shape>, Axis> extends true ? [] : ToShape<Squeezed<ToItems<Shape>, ToOptionalAxes<Axis>>>

type Squeezed<Items, Axes> = Items extends unknown[]
  ? Axes extends Every
    ? WithoutOnes<Items, Items, []>
    : Indices<Items, Axes> extends infer Targets
      ? Targets extends unknown[]
        ? CheckOnes<Items, Targets, Axes, Remaining<Items, Targets>>
        : Targets
      : never
  : Items

type Remaining<Items, Targets extends unknown[]> =
  AllKnown<Targets> extends true ? Without<Items, Targets[number]> : WithoutSome<Items, Targets>

// A size that may or may not be 1 leaves the rank unknown.
type WithoutOnes<Whole, Items, Done extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? [Item] extends [AnyRun]
    ? ShapeFail<`cannot squeeze ${PrintShape<Whole>} without an axis: the answer depends on the axes of ${PrintItem<Item>}`>
    : WithoutOnes<Whole, Rest, [Item] extends [1] ? Done : [...Done, 1 extends Item ? Gap : Item]>
  : Done

type CheckOnes<Items extends unknown[], Targets, Axes, Result> = [Targets, Axes] extends [
  [infer Index, ...infer OtherTargets],
  [infer Axis, ...infer OtherAxes],
]
  ? 1 extends SizeOfItem<Items, Index>
    ? CheckOnes<Items, OtherTargets, OtherAxes, Result>
    : ShapeFail<`cannot squeeze axis ${Axis & number} of ${PrintShape<Items>}: its size is ${PrintItem<SizeOfItem<Items, Index>>}, not 1`>
  : Result

type SizeOfItem<Items extends unknown[], Index> = Index extends number
  ? number extends Index
    ? number
    : Items[Index]
  : number
