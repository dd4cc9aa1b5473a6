// Ragged, sparse and string tensors. Their lengths depend on the data, so mostly the ranks are known.

import type { Add } from '../../../arithmetic/size.js'
import type { After, Checked, IsLiteral, WithRank } from '../../../shapes/arrays/checks.js'
import type { Broadcast } from '../../../shapes/operations/broadcast.js'
import type { Filled } from '../../../support/list.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { AnyTensor, DataShape, Like, Operand, Takes, TypeOf } from '../operands.js'
import type { Matching, SizeIn, WithRows } from './parts.js'

type Vector<Length, DType> = Made<[Length], DType>

type Indices<Argument, Pattern, Name extends string> = Matching<Takes<Argument, 'int32'>, Pattern, Name>

type Length<Argument> = SizeIn<DataShape<Argument>, 0>

type RowCount<Call extends Table> = WithRank<
  Broadcast<Broadcast<Broadcast<DataShape<Call[0]>, DataShape<Call[1]>>, DataShape<Call[2]>>, [1]>,
  1,
  'scalars or vectors'
>

/** The sizes are in a list or a tensor, and -1 leaves one to the data. */
type DenseShape<Sizes> = 0 extends 1 & Sizes
  ? number[]
  : Sizes extends readonly [number, ...number[]]
    ? Checked<{ [Index in keyof Sizes]: -1 extends Sizes[Index] ? number : Sizes[Index] }>
    : [IsLiteral<Length<Sizes>>, Length<Sizes>] extends [true, 1 | 2 | 3 | 4 | 5 | 6]
      ? Filled<number, Length<Sizes> & number>
      : number[]

type GatheredRows<Call extends Table> = After<
  After<On<1, WithRows<DataShape<Call[1]>, number>>, On<2, Takes<Call[2], 'int32'>>>,
  {
    outputNestedSplits: Vector<number, 'int32'>[]
    outputDenseValues: Made<WithRows<DataShape<Call[1]>, number>, TypeOf<Call[1]>>
  }
>

type Ranges<Call extends Table> = After<
  RowCount<Call>,
  {
    rtNestedSplits: Vector<Add<SizeIn<RowCount<Call>, 0>, 1>, 'int32'>
    rtDenseValues: Vector<number, TypeOf<Call[0]>>
  }
>

export interface Ragged extends Table {
  /** `gather`, for a ragged tensor given as splits and values. */
  raggedGather(
    paramsNestedSplits: readonly AnyTensor[],
    paramsDenseValues: Operand,
    indices: Operand,
    outputRaggedRank: number,
  ): GatheredRows<this>
  /** A range for each start, limit and step, as a ragged tensor. */
  raggedRange(starts: Operand, limits: Operand, deltas: Operand): Ranges<this>
  /** Pads a ragged tensor to a dense one. */
  raggedTensorToTensor(
    shape: Operand,
    values: Operand,
    defaultValue: Operand,
    rowPartitionTensors: readonly AnyTensor[],
    rowPartitionTypes: readonly string[],
  ): Made<DenseShape<this[0]>, TypeOf<this[1]>>
}

type Segments<Call extends Table> = (
  data: Operand,
  indices: Operand,
  segmentIds: Operand,
) => Made<
  After<
    After<
      On<1, Indices<Call[1], [number], 'the indices'>>,
      On<2, Indices<Call[2], [Length<Call[1]>], 'the segment ids'>>
    >,
    WithRows<DataShape<Call[0]>, number>
  >,
  TypeOf<Call[0]>
>

type FilledRows<Call extends Table> = After<
  After<
    After<
      Indices<Call[0], [number, number], 'the indices'>,
      On<1, Matching<DataShape<Call[1]>, [number], 'the values'>>
    >,
    After<On<2, Indices<Call[2], [number], 'the dense shape'>>, On<3, Matching<DataShape<Call[3]>, [], 'the default'>>>
  >,
  {
    outputIndices: Made<[number, SizeIn<DataShape<Call[0]>, 1>], 'int32'>
    outputValues: Vector<number, TypeOf<Call[1]>>
    emptyRowIndicator: Vector<number, 'bool'>
    reverseIndexMap: Vector<Length<Call[0]>, 'int32'>
  }
>

type Reindexed<Call extends Table> = After<
  After<
    Indices<Call[0], [number, number], 'the indices'>,
    After<On<1, Indices<Call[1], [number], 'the shape'>>, On<2, Indices<Call[2], [number], 'the new shape'>>>
  >,
  { outputIndices: Made<[Length<Call[0]>, Length<Call[2]>], 'int32'>; outputShape: Vector<Length<Call[2]>, 'int32'> }
>

/** `tf.sparse`. */
export interface Sparse extends Table {
  /** Puts a default value into each empty row of a sparse matrix. */
  sparseFillEmptyRows(indices: Operand, values: Operand, denseShape: Operand, defaultValue: Operand): FilledRows<this>
  /** The indices and the shape of a sparse tensor after `reshape`. */
  sparseReshape(inputIndices: Operand, inputShape: Operand, newShape: Operand): Reindexed<this>
  /** The mean of the chosen rows in each segment. */
  sparseSegmentMean: Segments<this>
  /** The sum of the chosen rows in each segment. */
  sparseSegmentSum: Segments<this>
}

type Texts<Argument> = Matching<Takes<Argument, 'string'>, [number], 'the strings'>

type NGrams<Call extends Table> = After<
  After<Texts<Call[0]>, On<1, Takes<Call[1], 'int32'>>>,
  { nGrams: Vector<number, 'string'>; nGramsSplits: Like<Call[1], 'int32'> }
>

/** `tf.string`. */
export interface Strings extends Table {
  /** The n-grams of ragged lists of strings. */
  stringNGrams(
    data: Operand,
    dataSplits: Operand,
    separator: string,
    nGramWidths: readonly number[],
    leftPad: string,
    rightPad: string,
    padWidth: number,
    preserveShortSequences: boolean,
  ): NGrams<this>
  /** Splits each string at a delimiter, into a sparse tensor. */
  stringSplit(
    input: Operand,
    delimiter: Operand,
    skipEmpty?: boolean,
  ): After<
    After<Texts<this[0]>, On<1, Matching<Takes<this[1], 'string'>, [], 'the delimiter'>>>,
    { indices: Made<[number, 2], 'int32'>; values: Vector<number, 'string'>; shape: Vector<2, 'int32'> }
  >
  /** Hashes each string into one of `numBuckets`. */
  stringToHashBucketFast(input: Operand, numBuckets: number): Made<Takes<this[0], 'string'>, 'int32'>
  /** Replaces the matches of a pattern in each string. */
  staticRegexReplace(
    input: Operand,
    pattern: string,
    rewrite: string,
    replaceGlobal?: boolean,
  ): Made<Takes<this[0], 'string'>, 'string'>
}
