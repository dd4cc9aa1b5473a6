// Losses. Labels and predictions must have one shape: they do not broadcast.

import type * as Library from '@tensorflow/tfjs-core'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { After, Guard } from '../common/guard.js'
import type { Identical } from '../common/rules.js'
import type { DataType } from './data-types.js'
import type { DataShape, Made, Omitted, Operand, TypeOf } from './operands.js'
import type { Reduced } from './reduction.js'

type Reduction = Library.Reduction | undefined

type Compared<Labels, Predictions> = Identical<
  DataShape<Labels>,
  DataShape<Predictions>,
  'the labels',
  'must have the shape of the predictions,'
>

/** The shape of the losses before they are reduced. `Axis` is summed over first, unless it is `[]`. */
type Weighted<Of, Weights, Axis = [], Keep = false> = Weights extends Omitted
  ? Reduced<Of, Axis, Keep>
  : Broadcast<Reduced<Of, Axis, Keep>, DataShape<Weights>>

type Total<Of, How> = After<Of, How extends Omitted ? [] : How extends Library.Reduction.NONE ? Of : []>

// Of integers alone, some losses are integers.
type LossType<DType> = DataType extends DType ? DataType : 'float32' extends DType ? 'float32' : DataType

/** `Setting` is what stands between the weights and the reduction. */
type Loss<Setting extends unknown[], Axis = []> = <
  const Labels extends Operand,
  const Predictions extends Operand,
  const Weights extends Operand | Omitted = undefined,
  How extends Reduction = undefined,
>(
  labels: Labels,
  predictions: Guard<Predictions, Weighted<Compared<Labels, Predictions>, undefined, Axis>>,
  weights?: Guard<Weights, Weighted<Compared<Labels, Predictions>, Weights, Axis>>,
  ...rest: [...Setting, reduction?: How]
) => Made<Total<Weighted<Compared<Labels, Predictions>, Weights, Axis>, How>, LossType<TypeOf<Labels | Predictions>>>

export interface Losses extends Record<'absoluteDifference' | 'hingeLoss' | 'meanSquaredError', Loss<[]>> {
  huberLoss: Loss<[delta?: number]>
  logLoss: Loss<[epsilon?: number]>
  sigmoidCrossEntropy: Loss<[labelSmoothing?: number]>
  softmaxCrossEntropy: Loss<[labelSmoothing?: number], -1>
  cosineDistance<
    const Labels extends Operand,
    const Predictions extends Operand,
    Axis extends number,
    const Weights extends Operand | Omitted = undefined,
    How extends Reduction = undefined,
  >(
    labels: Labels,
    predictions: Guard<Predictions, Compared<Labels, Predictions>>,
    axis: Guard<Axis, Reduced<Compared<Labels, Predictions>, Axis, true>>,
    weights?: Guard<Weights, Weighted<Compared<Labels, Predictions>, Weights, Axis, true>>,
    reduction?: How,
  ): Made<Total<Weighted<Compared<Labels, Predictions>, Weights, Axis, true>, How>, 'float32'>
  computeWeightedLoss<
    const Each extends Operand,
    const Weights extends Operand | Omitted = undefined,
    How extends Reduction = undefined,
  >(
    losses: Each,
    weights?: Guard<Weights, Weighted<DataShape<Each>, Weights>>,
    reduction?: How,
  ): Made<Total<Weighted<DataShape<Each>, Weights>, How>, LossType<TypeOf<Each>>>
}
