// Convolutions. A filter is [height, width, channels in, channels out].

import type { Mul } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, Ranked } from '../../../shapes/arrays/checks.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Real } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { DataShape, Given, Operand, Takes } from '../operands.js'
import type {
  AnySlide,
  Extent,
  Format,
  Image,
  ImageOf,
  Padding,
  ReadImage,
  Redrawn,
  Rounding,
  Slid,
  Slide,
} from '../window.js'

type FilterOf<Filter, Rank extends Shape> = After<
  Takes<Filter, 'float32'>,
  Equal<
    DataShape<Filter>,
    Rank,
    `a filter has ${Rank['length']} axes, but the shape is ${PrintShape<DataShape<Filter>>}`
  >
>

type Kernel<Filter> = FilterOf<Filter, [number, number, number, number]>

/** The shape that a filter of these sizes makes of an image. A depthwise one multiplies the channels. */
type Filtered<From, Filter, How extends AnySlide, Depthwise = false> = From extends Image
  ? Filter extends [infer Height, infer Width, infer In, infer Out]
    ? After<
        Channels<From['channels'], In>,
        Redrawn<From, Slid<From, [Height, Width], How>, Depthwise extends true ? Mul<In, Out> : Out, How['format']>
      >
    : After<Filter, number[]>
  : From

type Channels<Found, Wanted> = Equal<
  [Found],
  [Wanted],
  `the filter takes ${PrintItem<Wanted>} channels, but the input has ${PrintItem<Found>}`
>

export type Convolved<X, Filter, How extends AnySlide, Depthwise = false> = [
  Depthwise,
  Given<How['format'], 0>,
] extends [true, 'NCHW']
  ? On<1, Refuse<'tfjs reads the input of a depthwise convolution as NHWC, whatever the format'>>
  : On<1, Filtered<On<0, ImageOf<X, 'float32', How['format']>>, Kernel<Filter>, How, Depthwise>>

type Separated<X, Depthwise, Pointwise, How extends AnySlide> = Filtered<
  ReadImage<Convolved<X, Depthwise, How, true>>,
  Equal<
    Kernel<Pointwise>,
    [1, 1, number, number],
    `a pointwise filter is 1 by 1, not ${PrintShape<DataShape<Pointwise>>}`
  >,
  Slide<1, 'same', 1>
>

// The library does not check that the output convolves back to the input, and gives nonsense if it does not.
type Unconvolved<X, Filter, Output, How extends AnySlide> =
  Filtered<ReadImage<Output>, On<1, Kernel<Filter>>, How> extends infer Back
    ? After<After<Back, Equal<Back, DataShape<X>, Unmatched<Output, Back, DataShape<X>>>>, Output>
    : never

type Unmatched<Output, Back, Of> =
  `the output ${PrintShape<Output>} convolves back to ${PrintShape<Back>}, but the input is ${PrintShape<Of>}`

// The library treats a sequence as an image of height 1.
type ReadSequence<Of> =
  Ranked<Of> extends infer Known
    ? Known extends readonly [...infer Batch extends [] | [unknown], infer Length, infer Channels]
      ? Image<Batch, 1, Length, Channels>
      : number[] extends Known
        ? Image<number[], 1, number, number>
        : After<
            Known,
            Refuse<`expected a sequence or a batch of them, with 2 or 3 axes, but the shape is ${PrintShape<Of>}`>
          >
    : never

type SequenceOf<X> = On<0, ReadSequence<Takes<X, 'float32'>>>

type Convolved1d<X, Filter, Stride, Pad, Dilation, Round> = (0 extends 1 & Pad ? 'same' : Pad) extends number
  ? Refuse<'tfjs gets the length wrong for a padding in one number: pad the input first'>
  : FilterOf<Filter, [number, number, number]> extends infer Found
    ? Flattened<
        Filtered<
          SequenceOf<X>,
          Found extends Shape ? [1, ...Found] : Found,
          Slide<[1, Stride], Pad, [1, Dilation], Round>
        >
      >
    : never

type Flattened<Of> = Of extends [...infer Batch, unknown, infer Length, infer Channels]
  ? [...Batch, Length, Channels]
  : Of

type Convolution<Call extends Table, Depthwise> = (
  x: Operand,
  filter: Operand,
  strides: Extent,
  pad: Padding,
  dataFormat?: Format,
  dilations?: Extent,
  dimRoundingMode?: Rounding,
) => OfItsType<
  Call[0],
  Made<Convolved<Call[0], Call[1], Slide<Call[2], Call[3], Call[5], Call[6], Call[4]>, Depthwise>, 'float32'>
>

type OnlyFormat<Layout, Refused, Result> =
  Given<Layout, 0> extends Refused ? Refuse<`tfjs does not take ${Refused & string} here`> : Result

export interface Convolutions extends Table {
  /** Convolves images `[batch, height, width, in]` with a filter `[height, width, in, out]`. The batch is optional. */
  conv2d: Convolution<this, false>
  /** Convolves each channel on its own, with a filter `[height, width, in, multiplier]`. */
  depthwiseConv2d: Convolution<this, true>
  /** Convolves sequences `[batch, width, in]` with a filter `[width, in, out]`. The batch is optional. */
  conv1d(
    x: Operand,
    filter: Operand,
    stride: number,
    pad: Padding,
    dataFormat?: 'NWC' | 'NCW',
    dilation?: number,
    dimRoundingMode?: Rounding,
  ): OfItsType<
    this[0],
    Made<
      On<
        4,
        OnlyFormat<this[4], 'NCW', On<1, Convolved1d<this[0], this[1], this[2], this[3], Given<this[5], 1>, this[6]>>>
      >,
      'float32'
    >
  >
  /** The transpose of `conv2d`. Its filter is `[height, width, out, in]`. */
  conv2dTranspose(
    x: Operand,
    filter: Operand,
    outputShape: Shape,
    strides: Extent,
    pad: Padding,
    dimRoundingMode?: Rounding,
  ): OfItsType<
    this[0],
    Made<
      After<
        ImageOf<this[0], Real>,
        On<2, Unconvolved<this[0], this[1], Checked<this[2]>, Slide<this[3], this[4], 1, this[5]>>>
      >,
      'float32'
    >
  >
  /** `depthwiseConv2d`, and then a pointwise filter `[1, 1, in * multiplier, out]`. */
  separableConv2d(
    x: Operand,
    depthwiseFilter: Operand,
    pointwiseFilter: Operand,
    strides: Extent,
    pad: 'valid' | 'same',
    dilation?: Extent,
    dataFormat?: Format,
  ): OfItsType<
    this[0],
    Made<
      On<6, OnlyFormat<this[6], 'NCHW', On<2, Separated<this[0], this[1], this[2], Slide<this[3], this[4], this[5]>>>>>,
      'float32'
    >
  >
}
