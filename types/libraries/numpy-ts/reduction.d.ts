// Reductions, and functions that work along one axis. With no axis left, a result is a JS value.

import type { Compare, Sub } from '../../arithmetic/size.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { PrintShape } from '../../shapes/print.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Flat } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { NDArray } from './array.js'
import type { DType } from './base.js'
import type { Core, CoreOrScalar, Full, FullOrScalar, MayBeLarge, Operand } from './results.js'

// `keepdims` counts only beside an axis. A lone axis goes in as a list, which Reduce refuses at rank 0.
export type Reduced<Of, Axis, Keep = false> = Axis extends undefined
  ? []
  : Reduce<Of, Axis extends number ? [Axis] : Axis, Keep>

/** The library's `std` and `var` crash when the given axes leave none. */
type Spread<Of, Axis, Keep, Crashes = true> = Axis extends undefined
  ? []
  : [Reduced<Of, Axis, Keep>, Crashes] extends [[], true]
    ? Refuse<`numpy-ts crashes when the axes of std or var are all those of ${PrintShape<Of>}: leave the axis out`>
    : Reduced<Of, Axis, Keep>

// Asked this way round since, without `strict`, `undefined` extends everything.
type IsGiven<Axis> = Axis extends undefined ? false : true

// An axis that is kept cannot leave a scalar, even if the rank is unknown.
type Outcome<Result, Axis, Keep, Scalar = number> = [IsGiven<Axis>, Keep] extends [true, true]
  ? Full<Result>
  : FullOrScalar<Result, Scalar>

type CoreOutcome<Result, Axis, Keep> = [IsGiven<Axis>, Keep] extends [true, true] ? Core<Result> : CoreOrScalar<Result>

// Where given axes leave none of a large array, an average may be an array of rank 0, depending on the data type.
export type Averaged<Of, Axis, Keep> = [IsGiven<Axis>, Reduced<Of, Axis, Keep>] extends [true, []]
  ? MayBeLarge<Of> extends true
    ? number | NDArray<[]>
    : number
  : Outcome<Reduced<Of, Axis, Keep>, Axis, Keep>

interface ReductionOptions {
  where?: unknown
  initial?: number | bigint | boolean
  dtype?: DType
}

type Reduction<Allowed = Axes, Scalar = number> = <
  Of extends Shape,
  const Axis extends Allowed | undefined = undefined,
  Keep extends boolean = false,
>(
  array: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
  options?: ReductionOptions,
) => Outcome<Reduced<Of, Axis, Keep>, Axis, Keep, Scalar>

export type ReductionMethod<Allowed = Axes, Scalar = number> = <
  Of extends Shape,
  const Axis extends Allowed | undefined = undefined,
  Keep extends boolean = false,
>(
  this: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
) => Outcome<Reduced<Of, Axis, Keep>, Axis, Keep, Scalar>

type Mean = <Of extends Shape, const Axis extends Axes | undefined = undefined, Keep extends boolean = false>(
  array: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
) => Averaged<Of, Axis, Keep>

export type MeanMethod = <
  Of extends Shape,
  const Axis extends Axes | undefined = undefined,
  Keep extends boolean = false,
>(
  this: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
) => Averaged<Of, Axis, Keep>

type CoreReduction = <Of extends Shape, const Axis extends Axes | undefined = undefined, Keep extends boolean = false>(
  array: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
  options?: ReductionOptions,
) => CoreOutcome<Reduced<Of, Axis, Keep>, Axis, Keep>

type Search = <Of extends Shape, Axis extends number | undefined = undefined>(
  array: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
) => FullOrScalar<Reduced<Of, Axis>>

export type SearchMethod = <Of extends Shape, Axis extends number | undefined = undefined>(
  this: Operand<Of>,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
) => FullOrScalar<Reduced<Of, Axis>>

type Deviation<Crashes> = <
  Of extends Shape,
  const Axis extends Axes | undefined = undefined,
  Keep extends boolean = false,
>(
  array: Operand<Of>,
  axis?: Guard<Axis, Spread<Of, Axis, Keep, Crashes>>,
  ddof?: number,
  keepdims?: Keep,
) => Averaged<Of, Axis, Keep>

export type DeviationMethod<Allowed, Crashes> = <
  Of extends Shape,
  const Axis extends Allowed | undefined = undefined,
  Keep extends boolean = false,
>(
  this: Operand<Of>,
  axis?: Guard<Axis, Spread<Of, Axis, Keep, Crashes>>,
  ddof?: number,
  keepdims?: Keep,
) => Averaged<Of, Axis, Keep>

type Quantile = <Of extends Shape, Axis extends number | undefined = undefined, Keep extends boolean = false>(
  array: Operand<Of>,
  q: number,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
) => Outcome<Reduced<Of, Axis, Keep>, Axis, Keep>

export type QuantileMethod = <
  Of extends Shape,
  Axis extends number | undefined = undefined,
  Keep extends boolean = false,
>(
  this: Operand<Of>,
  q: number,
  axis?: Guard<Axis, Reduced<Of, Axis>>,
  keepdims?: Keep,
) => Outcome<Reduced<Of, Axis, Keep>, Axis, Keep>

type Scanned<Of, Axis> = Axis extends undefined ? Flat<Of> : After<SizeAt<Of, Axis>, Of>

type Scan = <Of extends Shape, Axis extends number | undefined = undefined>(
  array: Operand<Of>,
  axis?: Guard<Axis, Scanned<Of, Axis>>,
) => Full<Scanned<Of, Axis>>

export type ScanMethod = <Of extends Shape, Axis extends number | undefined = undefined>(
  this: Operand<Of>,
  axis?: Guard<Axis, Scanned<Of, Axis>>,
) => Full<Scanned<Of, Axis>>

// At rank 0 any axis passes. `Scalar` is the result's shape there.
type SortAxis<Of, Axis> = Guard<Axis, Of extends readonly [] ? Of : SizeAt<Of, Axis>>

type Sorted<Of, Scalar> = Full<Of extends readonly [] ? Scalar : Of>

type Sort<Scalar> = <Of extends Shape, Axis extends number = -1>(
  array: Operand<Of>,
  axis?: SortAxis<Of, Axis>,
) => Sorted<Of, Scalar>

export type SortMethod<Scalar> = <Of extends Shape, Axis extends number = -1>(
  this: Operand<Of>,
  axis?: SortAxis<Of, Axis>,
) => Sorted<Of, Scalar>

export type Differences<Of, Times, Axis> =
  Compare<SizeAt<Of, Axis>, Times> extends 'less' | 'equal'
    ? Refuse<`an axis of ${PrintShape<Of>} is too short for this difference`>
    : ReplaceAxis<Of, Axis, Sub<SizeAt<Of, Axis>, Times>>

export interface Reductions
  extends Record<`${'' | 'nan'}${'sum' | 'prod'}` | 'nanmax' | 'nanmin' | 'median' | 'ptp', Reduction>,
    Record<'mean' | 'nanmean', Mean>,
    Record<'all' | 'any', Reduction<Axes, boolean>>,
    Record<'argmax' | 'argmin' | 'nanmedian', Reduction<number>>,
    Record<'nanargmax' | 'nanargmin', Search>,
    Record<`${'' | 'a'}${'max' | 'min'}`, CoreReduction>,
    Record<'std' | 'variance', Deviation<true>>,
    Record<'nanstd' | 'nanvar', Deviation<false>>,
    Record<`${'' | 'nan'}${'quantile' | 'percentile'}`, Quantile>,
    Record<`${'cum' | 'nancum' | 'cumulative_'}${'sum' | 'prod'}`, Scan> {
  sort: Sort<[]>
  argsort: Sort<[0]>
  var<Of extends Shape, const Axis extends Axes | undefined = undefined, Keep extends boolean = false>(
    array: Operand<Of>,
    axis?: Guard<Axis, Spread<Of, Axis, Keep>>,
    ddof?: number,
    keepdims?: Keep,
  ): CoreOutcome<Spread<Of, Axis, Keep>, Axis, Keep>
  count_nonzero<Of extends Shape, const Axis extends Axes | undefined = undefined>(
    array: Operand<Of>,
    axis?: Guard<Axis, Reduced<Of, Axis>>,
  ): CoreOrScalar<Reduced<Of, Axis>>
  diff<Of extends Shape, Times extends number = 1, Axis extends number = -1, Ends extends unknown[] = []>(
    array: Guard<Operand<Of>, Ends extends [] ? Differences<Of, Times, Axis> : SizeAt<Of, Axis>>,
    times?: Times,
    axis?: Axis,
    ...prependAndAppend: Ends
  ): Full<Ends extends [] ? Differences<Of, Times, Axis> : ReplaceAxis<Of, Axis, number>>
}
