// Counting, searching and summing by index.

import type { Compare } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, Matrices, Max, Ranked, WithRank } from '../../../shapes/arrays/checks.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { AtLeast, Identical } from '../../common/rules.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Allow } from '../data-types.js'
import type { AnyTensor, DataShape, Given, Operand, Takes, TypeOf } from '../operands.js'
import type { Amount, IfFloat, Later, Matching, SizeIn, WithRows } from './parts.js'

/** `Bins`, if the numbers are integers and have no weights or one each. */
type Binned<Call extends Table, Bins> = After<
  After<Allow<TypeOf<Call[0]>, 'int32'>, On<1, Weighable<Size<DataShape<Call[0]>>, Size<DataShape<Call[1]>>>>>,
  After<On<2, Checked<[Amount<Call[2]>]>>, Bins>
>

type Weighable<Count, Weights> = 0 extends Weights
  ? []
  : Equal<[Count], [Weights], `there are ${PrintItem<Count>} numbers, but ${PrintItem<Weights>} weights`>

type Searched<Sorted, Values> = After<
  After<Sorted, On<1, Values>>,
  [AsRows<Sorted>, AsRows<Values>] extends [[infer Rows, unknown], [infer ValueRows, infer Count]]
    ? On<
        1,
        Equal<
          [Rows, Count],
          [ValueRows, Count],
          `the values ${PrintShape<Values>} must have a row for each of the sequences ${PrintShape<Sorted>}`
        >
      >
    : never
>

// The result has two axes, whatever the arguments have.
type AsRows<Of> = Of extends readonly [...infer Front, infer Last] ? [Size<Front>, Last] : [number, number]

type Search<Call extends Table> = Made<Searched<Ranked<DataShape<Call[0]>>, Ranked<DataShape<Call[1]>>>, 'int32'>

type InTop<Scores, Targets, Count> = After<
  Matrices<Scores>,
  After<
    On<2, Compare<Count, SizeAt<Scores, -1>> extends 'greater' ? TooFew<Scores, Count> : AtLeast<Count, 1, 'k'>>,
    On<1, Matching<Targets, Reduce<Scores, -1>, 'the targets'>>
  >
>

type TooFew<Scores, Count> = Refuse<`k is ${PrintItem<Count>}, but the predictions are ${PrintShape<Scores>}`>

type Vector<Of, Name extends string> = Matching<Of, [number], Name>

export interface Counting extends Table {
  /** How often each of the integers below `size` occurs, or the sum of its weights. */
  bincount(x: Operand, weights: Operand, size: number): Made<Binned<this, [Amount<this[2]>]>, TypeOf<this[1]>>
  /** `bincount`, for a vector or for each row of a matrix. */
  denseBincount(
    x: Operand,
    weights: Operand,
    size: number,
    binaryOutput?: boolean,
  ): Made<
    Binned<this, ReplaceAxis<WithRank<DataShape<this[0]>, 1 | 2, 'a vector or a matrix'>, -1, Amount<this[2]>>>,
    TypeOf<this[1]>
  >
  /** Where each value would go in a sorted sequence. */
  searchSorted(sortedSequence: Operand, values: Operand, side?: 'left' | 'right'): Search<this>
  lowerBound(sortedSequence: Operand, values: Operand): Search<this>
  upperBound: this['lowerBound']
  /** Adds up the slices that have the same segment id. */
  unsortedSegmentSum(
    x: Operand,
    segmentIds: Operand,
    numSegments: number,
  ): Made<
    After<
      On<1, Matching<Takes<this[1], 'int32'>, [SizeIn<Ranked<DataShape<this[0]>>, 0>], 'the segment ids'>>,
      Checked<WithRows<DataShape<this[0]>, Amount<this[2]>>>
    >,
    IfFloat<this[0]>
  >
  /** Whether each target is among the `k` best predictions of its row. */
  inTopKAsync(
    predictions: Operand,
    targets: Operand,
    k?: number,
  ): Later<Made<InTop<DataShape<this[0]>, DataShape<this[1]>, Given<this[2], 1>>, 'bool'>>
  /** The values of `x` that are not in `y`, and their indices. */
  setdiff1dAsync(
    x: Operand,
    y: Operand,
  ): After<
    After<
      Vector<DataShape<this[0]>, 'x'>,
      On<1, After<Allow<TypeOf<this[1]>, TypeOf<this[0]>>, Vector<DataShape<this[1]>, 'y'>>>
    >,
    Promise<[Made<[number], TypeOf<this[0]>>, Made<[number], 'int32'>]>
  >
  /** The shape that two shapes broadcast to, all three as vectors. */
  broadcastArgs(
    s0: Operand,
    s1: Operand,
  ): Made<
    After<
      After<Vector<Takes<this[0], 'int32'>, 's0'>, On<1, Vector<Takes<this[1], 'int32'>, 's1'>>>,
      [Max<SizeIn<DataShape<this[0]>, 0>, SizeIn<DataShape<this[1]>, 0>>]
    >,
    'int32'
  >
  /** One step of an exponential moving average. */
  movingAverage(
    v: Operand,
    x: Operand,
    decay: number | AnyTensor,
    step?: number | AnyTensor,
    zeroDebias?: boolean,
  ): Made<
    On<
      1,
      After<
        Allow<TypeOf<this[1]>, TypeOf<this[0]>>,
        Identical<On<0, DataShape<this[0]>>, DataShape<this[1]>, 'cannot average', 'with'>
      >
    >,
    'float32'
  >
}

/** `tf.math`. */
export interface MathFunctions extends Table {
  /** Counts the samples for each true class, by row, and each predicted class, by column. */
  confusionMatrix(
    labels: Operand,
    predictions: Operand,
    numClasses: number,
  ): Made<
    After<
      After<
        Vector<DataShape<this[0]>, 'the labels'>,
        On<1, Matching<DataShape<this[1]>, [SizeIn<DataShape<this[0]>, 0>], 'the predictions'>>
      >,
      On<2, After<AtLeast<Amount<this[2]>, 2, 'the number of classes'>, [Amount<this[2]>, Amount<this[2]>]>>
    >,
    'int32'
  >
}
