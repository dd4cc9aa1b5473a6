// Reductions. With no axis left, a result is a JS value.

import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Axes } from '../../common/shape.js'
import type { Made, On, Table, View } from '../../common/table/entry.js'
import type { ByVersion, Complex } from '../base.js'
import type { DType, Kind, ScalarOf } from '../data-types.js'
import type {
  ArrayLike,
  Core,
  IsUnknownCall,
  MadeOrScalar,
  MayBeLarge,
  Operand,
  Or,
  Scalar,
  ShapeOf,
  TypeFor,
} from '../operands.js'

/** How a reduction gives its result. */
interface Result<Type = unknown, Value = unknown, Origin = unknown, Emptied = Value> {
  type: Type
  /** Without an axis. `keepdims` is then ignored. */
  scalar: Value
  origin: Origin
  /** When the axes that were given leave none. */
  emptied: Emptied
}

// A lone axis goes in as a list, which Reduce refuses at rank 0.
export type Reduced<Call extends Table, At extends 1 | 2 | 3, Keep, Gives extends Result, Axis = Call[At]> =
  IsUnknownCall<Call> extends true
    ? MadeOrScalar<Call, number[], DType, never>
    : Axis extends undefined | null
      ? Gives['scalar']
      : Axis extends readonly []
        ? Made<ShapeOf<Call[0]>, DType, Gives['origin']>
        : ByKeep<Call, At, Axis extends number ? [Axis] : Axis, Or<Keep, false, boolean>, Gives>

type ByKeep<Call extends Table, At extends number, Axes, Keep, Gives extends Result> = Keep extends true
  ? Made<On<At, Reduce<ShapeOf<Call[0]>, Axes, true>>, Gives['type'], Gives['origin']>
  : Reduce<ShapeOf<Call[0]>, Axes> extends []
    ? On<At, Gives['emptied']>
    : MadeOrScalar<Call, On<At, Reduce<ShapeOf<Call[0]>, Axes>>, Gives['type'], Gives['scalar'], Gives['origin']>

/** Sums and extremes. The options' `dtype` is the one that the array is cast to first. */
export type Exact<Call extends Table, Type extends Kind, Origin = unknown, Options = undefined> = [Options] extends
  | [undefined]
  | [{ dtype?: undefined; where?: unknown; initial?: unknown }]
  ? Result<TypeFor<Call, Type>, Scalar<Call, ByVersion<number, bigint, number | bigint>, bigint | Complex>, Origin>
  : Result<DType, ScalarOf<Exclude<Options['dtype' & keyof Options], undefined>, number | bigint>, Origin>

/** Where given axes leave none of a large array, an average may be an array of rank 0, depending on the data type. */
export type Average<
  Call extends Table,
  Type extends Kind,
  Value = Scalar<Call>,
  Origin = unknown,
  Small = Value,
> = Result<
  TypeFor<Call, Type>,
  Value,
  Origin,
  MayBeLarge<ShapeOf<Call[0]>> extends true ? Value | View<[], TypeFor<Call, Type>, Origin> : Small
>

type Crash<Call extends Table> =
  Refuse<`numpy-ts crashes when the axes of std or var are all those of ${PrintShape<ShapeOf<Call[0]>>}: leave the axis out`>

export type Deviation<Call extends Table, Allowed = Axes, Origin = unknown, Small = Crash<Call>> = (
  a: Operand,
  axis?: Allowed,
  ddof?: number,
  keepdims?: boolean,
) => Reduced<Call, 1, Call[3], Average<Call, 'spread', number, Origin, Small>>

export type Reduction<Call extends Table, Gives extends Result, Allowed = Axes> = (
  a: Operand,
  axis?: Allowed,
  keepdims?: boolean,
) => Reduced<Call, 1, Call[2], Gives>

interface ReductionOptions {
  where?: ArrayLike
  initial?: number | bigint | boolean
  dtype?: DType
}

type WithOptions<Call extends Table, Gives extends Result> = (
  a: Operand,
  axis?: Axes,
  keepdims?: boolean,
  opts?: ReductionOptions,
) => Reduced<Call, 1, Call[2], Gives>

export type Truth = Result<'bool', boolean>

export type Search<Call extends Table> = (
  a: Operand,
  axis?: number,
) => Reduced<Call, 1, false, Result<IndexType<Call>, number>>

// Alone among the reductions, these keep all axes if none is given.
type KeepingSearch<Call extends Table> = (
  a: Operand,
  axis?: number,
  keepdims?: boolean,
) => Reduced<
  Call,
  1,
  Call[2],
  Result<IndexType<Call, Or<Call[2], false, boolean>>, KeepAll<Call, Or<Call[2], false, boolean>>, unknown, number>
>

// An index is an `int64` if it was a JS number before its axis was put back, and may be one in a large array.
type IndexType<Call extends Table, Keep = false> = true extends
  | (ShapeOf<Call[0]> extends readonly [unknown, unknown, ...unknown[]] ? false : Keep)
  | (MayBeLarge<ShapeOf<Call[0]>> & ByVersion<false, true, true>)
  ? DType
  : 'int32'

type KeepAll<Call extends Table, Keep> = Keep extends true
  ? Made<Reduce<ShapeOf<Call[0]>, undefined, true>, 'int64'>
  : number

type Median<Call extends Table> = Result<TypeFor<Call, 'median'>, Scalar<Call>>

type Quantile<Call extends Table> = (
  a: Operand,
  q: number,
  axis?: number,
  keepdims?: boolean,
) => Reduced<Call, 2, Call[3], Result<TypeFor<Call, 'median'>, number>>

type Weighted<Call extends Table, Returned> = Returned extends true
  ? WithWeight<Weighted<Call, false>>
  : Reduced<Call, 1, Call[3], Average<Call, 'weighted'>>

type WithWeight<Mean> = [Mean] extends [{ message: string }]
  ? Mean
  : [mean: Mean, weight: number | View<number[], DType>]

export interface Reductions extends Table {
  sum: WithOptions<this, Exact<this, 'sum', unknown, this[3]>>
  prod: WithOptions<this, Exact<this, 'sum', unknown, this[3]>>
  max: WithOptions<this, Exact<this, 'same', Core, this[3]>>
  min: WithOptions<this, Exact<this, 'same', Core, this[3]>>
  amax: WithOptions<this, Exact<this, 'same', Core, this[3]>>
  amin: WithOptions<this, Exact<this, 'same', Core, this[3]>>
  all: WithOptions<this, Truth>
  any: WithOptions<this, Truth>
  nansum: Reduction<this, Exact<this, 'nan sum'>>
  nanprod: Reduction<this, Exact<this, 'nan sum'>>
  nanmax: Reduction<this, Exact<this, 'nan extreme'>>
  nanmin: Reduction<this, Exact<this, 'nan extreme'>>
  ptp: Reduction<this, Exact<this, 'same'>>
  mean: Reduction<this, Average<this, 'mean'>>
  nanmean: Reduction<this, Average<this, 'median'>>
  median: Reduction<this, Median<this>>
  nanmedian: Reduction<this, Median<this>, number>
  quantile: Quantile<this>
  percentile: Quantile<this>
  nanquantile: Quantile<this>
  nanpercentile: Quantile<this>
  std: Deviation<this>
  variance: Deviation<this>
  var: Deviation<this, Axes, Core>
  nanstd: Deviation<this, Axes, unknown, number>
  nanvar: Deviation<this, Axes, unknown, number>
  argmax: KeepingSearch<this>
  argmin: KeepingSearch<this>
  nanargmax: Search<this>
  nanargmin: Search<this>
  count_nonzero(a: Operand, axis?: Axes): Reduced<this, 1, false, Result<'float64', number, Core>>
  average(
    a: Operand,
    axis?: number,
    weights?: Operand,
    keepdims?: boolean,
    returned?: boolean,
  ): Weighted<this, IsUnknownCall<this> extends true ? false : Or<this[4], false, boolean>>
  trapezoid(
    y: Operand,
    x?: Operand,
    dx?: number,
    axis?: number,
  ): Reduced<this, 3, false, Result<TypeForSpacing<this>, Scalar<this>>, Or<this[3], -1>>
}

type TypeForSpacing<Call extends Table> = Call[1] extends undefined ? TypeFor<Call, 'mean'> : DType
