// Reductions. They give a tensor even where no axis is left.

import type { Compare } from '../../../arithmetic/size.js'
import type { After, Checked } from '../../../shapes/arrays/checks.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Blurred } from '../../common/rules.js'
import type { Axes } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Counted, DataType, Real } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { DataShape, Given, Omitted, Operand, Takes, TypeOf } from '../operands.js'

/** A lone axis goes in as a list, which `Reduce` refuses at rank 0, as tfjs does. */
export type Reduced<Of, Axis, Keep> = Reduce<
  Of,
  0 extends 1 & Axis ? number[] : Axis extends Omitted ? undefined : Axis extends number ? [Axis] : Axis,
  Given<Keep, false>
>

type Reduction<Call extends Table, Allowed, Gives> = (
  x: Operand,
  axis?: Axes | null,
  keepDims?: boolean,
) => Made<On<1, Reduced<On<0, Takes<Call[0], Allowed>>, Call[1], Call[2]>>, Gives>

type Moments<Of> = After<Of, { mean: Made<Of, 'float32'>; variance: Made<Of, 'float32'> }>

// The norm of a scalar reads no axis. A matrix norm other than the Euclidean one drops its axes one by one,
// and miscounts unless they are 0 and 1.
type Normed<Of, Kind, Axis, Keep> = Of extends []
  ? []
  : Given<Axis, 0> extends readonly [unknown, unknown, unknown, ...unknown[]]
    ? Refuse<'a norm is taken over one or two axes'>
    : [Given<Kind, 0> extends 0 ? 'euclidean' : Given<Kind, 0>, Given<Axis, 0>] extends [
          number,
          readonly [unknown, unknown],
        ]
      ? Axis extends readonly [0, 1]
        ? Reduced<Of, Axis, Keep>
        : After<Reduced<Of, Axis, Keep>, number[]>
      : Reduced<Of, Axis, Keep>

type NormType<DType> = [DType] extends ['float32' | 'complex64'] ? 'float32' : DataType

type Top<Of, Count> =
  Compare<Count, SizeAt<Of, -1>> extends 'greater'
    ? Refuse<`cannot take the top ${PrintItem<Count>} along the last axis of ${PrintShape<Of>}`>
    : Checked<ReplaceAxis<Of, -1, Count>>

type Picks<Of, IndexShape, DType> = After<Of, { values: Made<Of, DType>; indices: Made<IndexShape, 'int32'> }>

type TopK<Of, DType> = Picks<Of, Of, DType>

export interface Reductions extends Table {
  /** The sum over the axes listed, or over all. */
  sum: Reduction<this, Real, Counted<TypeOf<this[0]>>>
  /** The product over the axes listed, or over all. */
  prod: this['sum']
  /** The mean over the axes listed, or over all. */
  mean: Reduction<this, Real | 'complex64', 'float32'>
  /** The greatest value over the axes listed, or over all. */
  max: Reduction<this, Real, TypeOf<this[0]>>
  /** The least value over the axes listed, or over all. */
  min: this['max']
  /** Whether all values hold, over the axes listed or over all. */
  all: Reduction<this, 'bool', 'bool'>
  /** Whether any value holds, over the axes listed or over all. */
  any: this['all']
  /** `log(sum(exp(x)))` over the axes listed, or over all. */
  logSumExp: Reduction<this, Real, 'float32'>
  // Without an axis these search the first, not all.
  /** The index of the greatest value along an axis, by default the first. */
  argMax(x: Operand, axis?: number | null): Made<On<1, Reduced<DataShape<this[0]>, Given<this[1], 0>, false>>, 'int32'>
  /** The index of the least value along an axis, by default the first. */
  argMin: this['argMax']
  /** A norm of the whole tensor, of the vectors along one axis, or of the matrices along two. */
  norm(
    x: Operand,
    ord?: number | 'euclidean' | 'fro',
    axis?: Axes | null,
    keepDims?: boolean,
  ): Made<On<2, Normed<DataShape<this[0]>, this[1], this[2], this[3]>>, NormType<TypeOf<this[0]>>>
  /** `sqrt(sum(x ** 2))` over the axes listed, or over all. */
  euclideanNorm(
    x: Operand,
    axis?: Axes | null,
    keepDims?: boolean,
  ): Made<On<1, Normed<DataShape<this[0]>, undefined, this[1], this[2]>>, NormType<TypeOf<this[0]>>>
  /** The mean and the variance over the axes listed, or over all. */
  moments(
    x: Operand,
    axis?: Axes | null,
    keepDims?: boolean,
  ): Moments<On<1, Reduced<DataShape<this[0]>, this[1], this[2]>>>
  /** The `k` greatest values along the last axis, and their indices. */
  topk(
    x: Operand,
    k?: number,
    sorted?: boolean,
  ): OfItsType<this[0], TopK<On<1, Top<DataShape<this[0]>, Given<this[1], 1>>>, TypeOf<this[0]>>>
  // How many values are distinct depends on the data.
  /** The distinct slices along an axis, and for each slice its index among them. */
  unique(x: Operand, axis?: number): Picks<Blurred<DataShape<this[0]>>, [number], TypeOf<this[0]>>
}
