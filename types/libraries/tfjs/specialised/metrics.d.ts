// `tf.metrics`. Unlike the losses, most broadcast the truth with the prediction.

import type { Sub } from '../../../arithmetic/size.js'
import type { After, Ranked } from '../../../shapes/arrays/checks.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Squeeze } from '../../../shapes/operations/squeeze.js'
import type { Identical } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { AnyTensor, DataShape } from '../operands.js'
import type { Both } from '../operations/elementwise.js'

type Metric<Of> = (yTrue: AnyTensor, yPred: AnyTensor) => Made<On<1, Of>, 'float32'>

type Paired<Call extends Table> = Both<DataShape<Call[0]>, DataShape<Call[1]>, Call['strict']>

type RankOf<Of> = Ranked<Of> extends infer Sizes extends Shape ? Sizes['length'] : number

// Class numbers may come as a column.
type Classes<Truth, Scores> = number extends RankOf<Truth> | RankOf<Scores>
  ? number[]
  : RankOf<Truth> extends RankOf<Scores>
    ? On<0, Squeeze<Truth, -1>>
    : Truth

export interface Metrics extends Table {
  binaryAccuracy: Metric<Reduce<Paired<this>, -1>>
  cosineProximity: this['binaryAccuracy']
  meanAbsoluteError: this['binaryAccuracy']
  meanAbsolutePercentageError: this['binaryAccuracy']
  MAPE: this['binaryAccuracy']
  mape: this['binaryAccuracy']
  meanSquaredError: this['binaryAccuracy']
  MSE: this['binaryAccuracy']
  mse: this['binaryAccuracy']
  binaryCrossentropy: Metric<
    Reduce<
      Identical<DataShape<this[0]>, DataShape<this[1]>, 'the labels', 'must have the shape of the predictions,'>,
      -1
    >
  >
  // It sums over the prediction's last axis, counted from the front.
  categoricalCrossentropy: Metric<
    Reduce<
      Paired<this>,
      RankOf<DataShape<this[0]>> extends RankOf<DataShape<this[1]>> ? -1 : Sub<RankOf<DataShape<this[1]>>, 1>
    >
  >
  categoricalAccuracy: Metric<
    Both<On<0, Reduce<DataShape<this[0]>, -1>>, Reduce<DataShape<this[1]>, -1>, this['strict']>
  >
  sparseCategoricalAccuracy: Metric<
    Both<Classes<DataShape<this[0]>, DataShape<this[1]>>, Reduce<DataShape<this[1]>, -1>, this['strict']>
  >
  precision: Metric<After<Paired<this>, []>>
  recall: this['precision']
  r2Score: this['precision']
}
