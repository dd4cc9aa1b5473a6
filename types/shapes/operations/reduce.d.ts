// Reductions: `sum`, `mean`, `max` and their kin.

import type { Fail } from '../../support/fail.js'
import type { AxisFail } from '../errors.js'
import type { AllKnown, Every, Indices, IsScalarAxis, ToOptionalAxes, Without, WithoutSome } from '../items/axis.js'
import type { Blurred, Gap, RunsIn, ToItems, ToShape, UnknownItems } from '../items/items.js'
import type { DependsOn, PrintShape } from '../print.js'

/**
 * The shape after a reduction over one axis, a tuple of axes, or all of them (`undefined`). With `KeepDims`
 * they stay, with size 1.
 *
 * @example
 * type Sums = Reduce<[8, 2, 3], -1>
 * //=> [8, 2]
 * type Means = Reduce<[8, 2, 3], [0, 1], true>
 * //=> [1, 1, 3]
 * type Wrong = Reduce<[8, 2], 2>
 * //=> error: axis 2 is out of range for [8, 2]
 */
export type Reduce<Shape, Axis = undefined, KeepDims = false> =
  IsScalarAxis<ToItems<Shape>, Axis> extends true
    ? Reduced<[], Every, ToFlag<KeepDims>>
    : ToShape<Reduced<ToItems<Shape>, ToOptionalAxes<Axis>, ToFlag<KeepDims>>>

type ToFlag<Flag> = 0 extends 1 & Flag
  ? boolean
  : [Flag] extends [never]
    ? NotAFlag
    : Flag extends undefined
      ? false
      : Flag extends boolean | Fail
        ? Flag
        : NotAFlag

type NotAFlag = AxisFail<'KeepDims must be true or false'>

type Reduced<Items, Axes, Keep> = Items extends unknown[]
  ? Keep extends boolean
    ? Axes extends Every
      ? Keep extends true
        ? AllOnes<Items, RunsIn<Items>>
        : []
      : ReducedAt<Items, Indices<Items, Axes>, Keep>
    : Keep
  : Items

type AllOnes<Items, Runs> = [Runs] extends [never]
  ? { [Index in keyof Items]: 1 }
  : Gap extends Runs
    ? UnknownItems
    : AxisFail<`cannot keep every axis of ${PrintShape<Items>}: ${DependsOn<Runs>}`>

type ReducedAt<Items, Targets, Keep> = Targets extends unknown[]
  ? AllKnown<Targets> extends true
    ? Keep extends true
      ? { [Index in keyof Items]: Index extends `${Targets[number] & number}` ? 1 : Items[Index] }
      : Without<Items, Targets[number]>
    : Keep extends true
      ? Blurred<Items>
      : WithoutSome<Items, Targets>
  : Targets
