// Making tensors.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { Compare } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, WithRank } from '../../../shapes/arrays/checks.js'
import type { Arange } from '../../../shapes/arrays/resizing.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { AtLeast } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor, Data, DataShape, Given, List, Omitted, Operand, TypeOf } from '../operands.js'
import type { AsVariable } from '../overlay.js'

type Values = Data | Library.TensorLike | Library.WebGLData | Library.WebGPUData

// As a string, bytes are one value.
type ValuesShape<Value, DType> = 0 extends 1 & Value
  ? number[]
  : [Value, 'string'] extends [Uint8Array, Given<DType, 'float32'>]
    ? DataType extends DType
      ? number[]
      : []
    : DataShape<Value>

// Flat values fill any shape of their size. Nested ones must agree with it on all but their last axis.
type Poured<Found, Of> = 0 extends 1 & Of
  ? number[]
  : Of extends Omitted
    ? Found
    : After<Found, On<1, After<Checked<Of>, After<Reshape<Found, Of>, After<RowsFit<Found, Of>, Checked<Of>>>>>>

type RowsFit<Found, Of> = Found extends [...infer Rows, unknown]
  ? Equal<[...Rows, ...number[]], Of, `values of shape ${PrintShape<Found>} do not fit ${PrintShape<Of>}`>
  : []

// `tensor2d` and its kin take values nested to their rank, or flat values and a shape.
type PouredAt<Found, Of, Rank extends Shape> = 0 extends 1 & Of
  ? Rank
  : Of extends Omitted
    ? After<
        Found,
        Equal<Found, Rank, `without a shape the values must have rank ${Rank['length']}, but are ${PrintShape<Found>}`>
      >
    : Poured<On<1, WithRank<Found, 1 | Rank['length'], `flat values or ${Rank['length']} axes`>>, Of>

type TensorAt<Call extends Table, Rank extends Shape> = (
  values: Values,
  shape?: Readonly<Rank> | null,
  dtype?: DataType | null,
) => Made<PouredAt<ValuesShape<Call[0], Call[2]>, Call[1], Rank>, Given<Call[2], TypeOf<Call[0]>>>

/** A tensor whose shape is the first argument. */
type Fresh<Call extends Table, DType> = Made<Checked<Call[0]>, Given<DType, 'float32'>>

type Numeric = 'float32' | 'int32' | null

// A step of 1 counts down if it must.
type RangeShape<Start, Stop, Step> = Step extends 0
  ? Refuse<'the step cannot be 0'>
  : [Step, Compare<Start, Stop>] extends [1, 'greater']
    ? Arange<Stop, Start, 1>
    : Arange<Start, Stop, Step>

type Identity<Rows, Columns, Batch> = After<
  After<Checked<[Rows]>, On<1, Checked<[Given<Columns, Rows>]>>>,
  0 extends 1 & Batch
    ? number[]
    : Batch extends Omitted
      ? Checked<[Rows, Given<Columns, Rows>]>
      : On<
          2,
          After<
            WithRank<Batch, 1 | 2 | 3, 'one to three batch axes'>,
            Checked<[...List<Batch>, Rows, Given<Columns, Rows>]>
          >
        >
>

type Points<Count> = After<AtLeast<Count, 1, 'the number of points'>, Checked<[Count]>>

type Samples<Logits, Count> = Logits extends readonly [...infer Batch, unknown]
  ? Checked<[...Batch, Count]>
  : After<Logits, [...number[], Count]>

export interface Creation extends Table {
  tensor(
    values: Values,
    shape?: Shape | null,
    dtype?: DataType | null,
  ): Made<Poured<ValuesShape<this[0], this[2]>, this[1]>, Given<this[2], TypeOf<this[0]>>>
  scalar(value: Library.ScalarLike, dtype?: DataType | null): Made<[], Given<this[1], TypeOf<this[0]>>>
  tensor1d(
    values: Values,
    dtype?: DataType | null,
  ): Made<PouredAt<ValuesShape<this[0], this[1]>, undefined, [number]>, Given<this[1], TypeOf<this[0]>>>
  tensor2d: TensorAt<this, [number, number]>
  tensor3d: TensorAt<this, [number, number, number]>
  tensor4d: TensorAt<this, [number, number, number, number]>
  tensor5d: TensorAt<this, [number, number, number, number, number]>
  tensor6d: TensorAt<this, [number, number, number, number, number, number]>
  variable(
    initialValue: AnyTensor,
    trainable?: boolean,
    name?: string,
    dtype?: DataType | null,
  ): Made<DataShape<this[0]>, Given<this[3], TypeOf<this[0]>>, AsVariable>

  zeros(shape: Shape, dtype?: DataType | null): Fresh<this, this[1]>
  ones: this['zeros']
  fill(shape: Shape, value: number | string, dtype?: DataType | null): Fresh<this, Given<this[2], TypeOf<this[1]>>>
  /** An identity matrix, or a batch of them. */
  eye(
    numRows: number,
    numColumns?: number | null,
    batchShape?: Shape | null,
    dtype?: DataType | null,
  ): Made<Identity<this[0], this[1], this[2]>, Given<this[3], 'float32'>>
  range(
    start: number,
    stop: number,
    step?: number,
    dtype?: Numeric,
  ): Made<On<2, RangeShape<Given<this[0], 0>, Given<this[1], 0>, Given<this[2], 1>>>, Given<this[3], 'float32'>>
  linspace(start: number, stop: number, num: number): Made<On<2, Points<Given<this[2], 0>>>, 'float32'>

  /** Draws from a normal distribution. */
  randomNormal(shape: Shape, mean?: number, stdDev?: number, dtype?: Numeric, seed?: number): Fresh<this, this[3]>
  /** Draws from a normal distribution, within two standard deviations of the mean. */
  truncatedNormal: this['randomNormal']
  /** Draws from the normal distribution of mean 0 and standard deviation 1. */
  randomStandardNormal(shape: Shape, dtype?: Numeric, seed?: number): Fresh<this, this[1]>
  /** Draws evenly from `minval` up to, but not including, `maxval`. */
  randomUniform(
    shape: Shape,
    minval?: number,
    maxval?: number,
    dtype?: DataType | null,
    seed?: number | string,
  ): Fresh<this, this[3]>
  /** Draws integers evenly from `minval` up to, but not including, `maxval`. */
  randomUniformInt(shape: Shape, minval: number, maxval: number, seed?: number | string): Fresh<this, 'int32'>
  /** Draws from a gamma distribution. */
  randomGamma(shape: Shape, alpha: number, beta?: number, dtype?: Numeric, seed?: number): Fresh<this, this[3]>
  /** Fills a shape with the results of a function. */
  rand(shape: Shape, randFunction: () => number, dtype?: DataType | null): Fresh<this, this[2]>
  /** Draws class indices for each row of logits. */
  multinomial(
    logits: Operand,
    numSamples: number,
    seed?: number,
    normalized?: boolean,
  ): Made<Samples<WithRank<DataShape<this[0]>, 1 | 2, 'one or two axes'>, Given<this[1], 0>>, 'int32'>
}
