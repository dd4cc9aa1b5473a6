// Making tensors.

import type * as Library from '@tensorflow/tfjs-core'
import type { Compare } from '../../arithmetic/size.js'
import type { Reshape } from '../../shapes/operations/reshape.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { AtLeast, Checked, Equal, Sizes, Steps, WithRank } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { DataType } from './data-types.js'
import type {
  AnyTensor,
  Data,
  DataShape,
  Given,
  IfOmitted,
  Made,
  Omitted,
  Operand,
  ShapeOf,
  TypeOf,
} from './operands.js'
import type { Variable } from './tensor.js'

type Values = Data | Library.TensorLike | Library.WebGLData | Library.WebGPUData

// Flat values fill any shape of their size. Nested ones must agree with it on all but their last axis.
type Filled<Found, Of> =
  Given<Of, 0> extends Shape
    ? After<Checked<Of>, After<Reshape<Found, Of>, After<RowsFit<Found, Of>, Checked<Of>>>>
    : Found

type RowsFit<Found, Of> = Found extends [...infer Rows, unknown]
  ? Equal<[...Rows, ...number[]], Of, `values of shape ${PrintShape<Found>} do not fit ${PrintShape<Of>}`>
  : []

// `tensor2d` and its kin take values nested to their rank, or flat values and a shape.
type FilledAt<Found, Of, Rank extends Shape> =
  Given<Of, 0> extends Shape
    ? Filled<WithRank<Found, 1 | Rank['length'], `flat values or ${Rank['length']} axes`>, Of>
    : After<
        Found,
        Equal<Found, Rank, `without a shape the values must have rank ${Rank['length']}, but are ${PrintShape<Found>}`>
      >

type OfRank<Rank extends Shape> = <
  const Value extends Values,
  const Of extends Readonly<Rank> | Omitted = undefined,
  DType extends DataType | Omitted = undefined,
>(
  values: Guard<Value, IfOmitted<Of, FilledAt<DataShape<Value>, Closed<Of>, Rank>>>,
  shape?: Guard<Of, FilledAt<DataShape<Value>, Closed<Of>, Rank>>,
  dtype?: DType,
) => Made<FilledAt<DataShape<Value>, Closed<Of>, Rank>, Given<DType, TypeOf<Value>>>

type Constant = <const Of extends Shape, DType extends DataType | Omitted = undefined>(
  shape: Guard<Of, Sizes<Of>>,
  dtype?: DType,
) => Random<Of, DType>

type Random<Of, DType> = Made<Sizes<Of>, Given<DType, 'float32'>>

type Numeric = 'float32' | 'int32' | Omitted

type Normal = <const Of extends Shape, DType extends Numeric = undefined>(
  shape: Guard<Of, Sizes<Of>>,
  mean?: number,
  stdDev?: number,
  dtype?: DType,
  seed?: number,
) => Random<Of, DType>

// A step of 1 counts down if it must.
type RangeShape<Start, Stop, Step> = Step extends 0
  ? Refuse<'the step cannot be 0'>
  : [Step, Compare<Start, Stop>] extends [1, 'greater']
    ? Steps<Stop, Start, 1>
    : Steps<Start, Stop, Step>

type Identity<Rows, Columns, Batch> = Batch extends Omitted
  ? Checked<[Rows, Given<Columns, Rows>]>
  : Batch extends Shape
    ? Checked<[...Batch, Rows, Given<Columns, Rows>]>
    : number[]

type Points<Count> = After<AtLeast<Count, 1, 'the number of points'>, Checked<[Count]>>

type Samples<Of, Count> =
  WithRank<Of, 1 | 2, 'one or two axes'> extends infer Logits
    ? Logits extends readonly [...infer Batch, unknown]
      ? Checked<[...Batch, Count]>
      : After<Logits, [...number[], Count]>
    : never

export interface Creation {
  tensor<
    const Value extends Values,
    const Of extends Shape | Omitted = undefined,
    DType extends DataType | Omitted = undefined,
  >(
    values: Guard<Value, DataShape<Value>>,
    shape?: Guard<Of, Filled<DataShape<Value>, Closed<Of>>>,
    dtype?: DType,
  ): Made<Filled<DataShape<Value>, Closed<Of>>, Given<DType, TypeOf<Value>>>
  scalar<Value extends Library.ScalarLike, DType extends DataType | Omitted = undefined>(
    value: Value,
    dtype?: DType,
  ): Made<[], Given<DType, TypeOf<Value>>>
  tensor1d<const Value extends Values, DType extends DataType | Omitted = undefined>(
    values: Guard<Value, FilledAt<DataShape<Value>, undefined, [number]>>,
    dtype?: DType,
  ): Made<FilledAt<DataShape<Value>, undefined, [number]>, Given<DType, TypeOf<Value>>>
  tensor2d: OfRank<[number, number]>
  tensor3d: OfRank<[number, number, number]>
  tensor4d: OfRank<[number, number, number, number]>
  tensor5d: OfRank<[number, number, number, number, number]>
  tensor6d: OfRank<[number, number, number, number, number, number]>

  zeros: Constant
  ones: Constant
  fill<const Of extends Shape, Value extends number | string, DType extends DataType | Omitted = undefined>(
    shape: Guard<Of, Sizes<Of>>,
    value: Value,
    dtype?: DType,
  ): Made<Sizes<Of>, Given<DType, TypeOf<Value>>>
  eye<
    Rows extends number,
    Columns extends number | Omitted = undefined,
    const Batch extends Shape | Omitted = undefined,
    DType extends DataType | Omitted = undefined,
  >(
    numRows: Guard<Rows, Checked<[Rows]>>,
    numColumns?: Guard<Columns, Identity<Rows, Columns, undefined>>,
    batchShape?: Guard<Batch, WithRank<Given<Batch, [1]>, 1 | 2 | 3, 'one to three batch axes'>>,
    dtype?: DType,
  ): Made<Identity<Rows, Columns, Batch>, Given<DType, 'float32'>>
  range<
    Start extends number,
    Stop extends number,
    Step extends number | undefined = 1,
    DType extends Numeric = undefined,
  >(
    start: Start,
    stop: Stop,
    step?: Guard<Step, RangeShape<Start, Stop, Given<Step, 1>>>,
    dtype?: DType,
  ): Made<RangeShape<Start, Stop, Given<Step, 1>>, Given<DType, 'float32'>>
  linspace<Count extends number>(
    start: number,
    stop: number,
    num: Guard<Count, Points<Count>>,
  ): Made<Points<Count>, 'float32'>

  randomNormal: Normal
  truncatedNormal: Normal
  randomStandardNormal<const Of extends Shape, DType extends Numeric = undefined>(
    shape: Guard<Of, Sizes<Of>>,
    dtype?: DType,
    seed?: number,
  ): Random<Of, DType>
  randomUniform<const Of extends Shape, DType extends DataType | Omitted = undefined>(
    shape: Guard<Of, Sizes<Of>>,
    minval?: number,
    maxval?: number,
    dtype?: DType,
    seed?: number | string,
  ): Random<Of, DType>
  randomUniformInt<const Of extends Shape>(
    shape: Guard<Of, Sizes<Of>>,
    minval: number,
    maxval: number,
    seed?: number | string,
  ): Random<Of, 'int32'>
  randomGamma<const Of extends Shape, DType extends Numeric = undefined>(
    shape: Guard<Of, Sizes<Of>>,
    alpha: number,
    beta?: number,
    dtype?: DType,
    seed?: number,
  ): Random<Of, DType>
  rand<const Of extends Shape, DType extends DataType | Omitted = undefined>(
    shape: Guard<Of, Sizes<Of>>,
    randFunction: () => number,
    dtype?: DType,
  ): Random<Of, DType>
  multinomial<const X extends Operand, Count extends number>(
    logits: Guard<X, Samples<DataShape<X>, Count>>,
    numSamples: Count,
    seed?: number,
    normalized?: boolean,
  ): Made<Samples<DataShape<X>, Count>, 'int32'>

  variable<X extends AnyTensor, DType extends DataType | Omitted = undefined>(
    initialValue: X,
    trainable?: boolean,
    name?: string,
    dtype?: DType,
  ): Variable<ShapeOf<X>, Extract<Given<NoInfer<DType>, TypeOf<X>>, DataType>>
}
