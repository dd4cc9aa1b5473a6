// Normalising a tensor by statistics, or by its neighbouring channels.

import type { After, Equal } from '../../../shapes/arrays/checks.js'
import type { BroadcastTo } from '../../../shapes/arrays/resizing.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Blurred, FirstFail } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Real } from '../data-types.js'
import type { DataShape, Like, OfRank, Omitted, Operand, TypeOf } from '../operands.js'
import type { ImageOf } from '../window.js'

// The library checks only that the statistics have one rank, and reads round in a circle if they are too short.
type Statistic<Call extends Table, Position extends 1 | 2 | 3 | 4> = Call[Position] extends Omitted
  ? never
  : On<Position, FitsAt<DataShape<Call[Position]>, DataShape<Call[0]>, DataShape<Call[1]>>>

type FitsAt<Of, Target, Mean> = After<
  BroadcastTo<Of, Target>,
  Equal<
    Blurred<[0, ...Extract<Of, Shape>]>,
    Blurred<[0, ...Extract<Mean, Shape>]>,
    `${PrintShape<Of>} must have the rank of the mean, ${PrintShape<Mean>}`
  >
>

type BatchNorm<Call extends Table, Result> = (
  x: Operand,
  mean: Operand,
  variance: Operand,
  offset?: Operand | null,
  scale?: Operand | null,
  varianceEpsilon?: number,
) => After<
  FirstFail<Statistic<Call, 1>>,
  After<FirstFail<Statistic<Call, 2> | Statistic<Call, 3> | Statistic<Call, 4>>, Result>
>

export interface Normalisation extends Table {
  /** Standardises by a mean and a variance, then scales and shifts. */
  batchNorm: BatchNorm<this, Like<this[0]>>
  /** `batchNorm`, for rank 2. */
  batchNorm2d: BatchNorm<this, Made<OfRank<this[0], 2>, TypeOf<this[0]>>>
  /** `batchNorm`, for rank 3. */
  batchNorm3d: BatchNorm<this, Made<OfRank<this[0], 3>, TypeOf<this[0]>>>
  /** `batchNorm`, for rank 4. */
  batchNorm4d: BatchNorm<this, Made<OfRank<this[0], 4>, TypeOf<this[0]>>>
  /** Scales each value by those in the channels around it. */
  localResponseNormalization(
    x: Operand,
    depthRadius?: number,
    bias?: number,
    alpha?: number,
    beta?: number,
  ): After<ImageOf<this[0], Real>, Like<this[0]>>
}
