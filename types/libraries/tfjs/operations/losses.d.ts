// Losses. Labels and predictions must have one shape: they do not broadcast.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { After } from '../../../shapes/arrays/checks.js'
import type { Identical } from '../../common/rules.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { DataShape, Omitted, Operand, TypeOf } from '../operands.js'
import type { Both } from './elementwise.js'
import type { Reduced } from './reduction.js'

type Compared<Call extends Table> = On<
  1,
  Identical<DataShape<Call[0]>, DataShape<Call[1]>, 'the labels', 'must have the shape of the predictions,'>
>

/** The shape of the losses before they are reduced. */
type Weighted<Of, By, Strict> = 0 extends 1 & By
  ? After<Of, number[]>
  : By extends Omitted
    ? Of
    : Both<Of, DataShape<By>, Strict>

type Summary<Of, How> = After<
  Of,
  0 extends 1 & How ? number[] : How extends Omitted ? [] : How extends Library.Reduction.NONE ? Of : []
>

// Of integers alone, some losses are integers.
type LossType<DType> = DataType extends DType ? DataType : 'float32' extends DType ? 'float32' : DataType

/** The weights are the third argument, and `Each` is the shape that they weigh. */
type Loss<Call extends Table, How, Each = Compared<Call>> = Made<
  Summary<On<2, Weighted<Each, Call[2], Call['strict']>>, How>,
  LossType<TypeOf<Call[0]> | TypeOf<Call[1]>>
>

type Weights = Operand | null

export interface Losses extends Table {
  /** The loss `|labels - predictions|`. */
  absoluteDifference(
    labels: Operand,
    predictions: Operand,
    weights?: Weights,
    reduction?: Library.Reduction,
  ): Loss<this, this[3]>
  /** The hinge loss, for labels of 0 and 1. */
  hingeLoss: this['absoluteDifference']
  /** The loss `(labels - predictions) ** 2`. */
  meanSquaredError: this['absoluteDifference']
  /** A loss that is quadratic up to `delta`, and linear beyond. */
  huberLoss(
    labels: Operand,
    predictions: Operand,
    weights?: Weights,
    delta?: number,
    reduction?: Library.Reduction,
  ): Loss<this, this[4]>
  /** The cross-entropy of probabilities against labels of 0 and 1. */
  logLoss(
    labels: Operand,
    predictions: Operand,
    weights?: Weights,
    epsilon?: number,
    reduction?: Library.Reduction,
  ): Loss<this, this[4]>
  /** The cross-entropy of logits, where each class is judged on its own. */
  sigmoidCrossEntropy(
    multiClassLabels: Operand,
    logits: Operand,
    weights?: Weights,
    labelSmoothing?: number,
    reduction?: Library.Reduction,
  ): Loss<this, this[4]>
  /** The cross-entropy of logits, where the last axis holds the classes. */
  softmaxCrossEntropy(
    onehotLabels: Operand,
    logits: Operand,
    weights?: Weights,
    labelSmoothing?: number,
    reduction?: Library.Reduction,
  ): Loss<this, this[4], On<1, Reduced<Compared<this>, -1, false>>>
  /** One minus the dot product along an axis, for inputs of length 1. */
  cosineDistance(
    labels: Operand,
    predictions: Operand,
    axis: number,
    weights?: Weights,
    reduction?: Library.Reduction,
  ): Made<
    Summary<On<3, Weighted<On<2, Reduced<Compared<this>, this[2], true>>, this[3], this['strict']>>, this[4]>,
    'float32'
  >
  /** Weighs losses, and reduces them. */
  computeWeightedLoss(
    losses: Operand,
    weights?: Weights,
    reduction?: Library.Reduction,
  ): Made<Summary<On<1, Weighted<DataShape<this[0]>, this[1], this['strict']>>, this[2]>, LossType<TypeOf<this[0]>>>
}
