// Convolutions. A filter is [height, width, channels in, channels out].

import type { Mul } from '../../arithmetic/size.js'
import type { PrintShape } from '../../shapes/print.js'
import type { PrintItem } from '../common/engine.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Equal, Ranked, Sizes } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { Real } from './data-types.js'
import type { AnyTensor, DataShape, Given, Made, Operand, Takes } from './operands.js'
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
} from './window.js'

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

type Convolved<X, Filter, How extends AnySlide, Depthwise = false> = [Depthwise, Given<How['format'], 'NHWC'>] extends [
  true,
  'NCHW',
]
  ? Refuse<'tfjs reads the input of a depthwise convolution as NHWC, whatever the format'>
  : Filtered<ReadImage<DataShape<X>, How['format']>, Kernel<Filter>, How, Depthwise>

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
type Transposed<X, Filter, Output, How extends AnySlide> =
  Filtered<ReadImage<Sizes<Output>>, Kernel<Filter>, How> extends infer Back
    ? After<After<Back, Equal<Back, DataShape<X>, Unmatched<Output, Back, DataShape<X>>>>, Sizes<Output>>
    : never

type Unmatched<Output, Back, Of> =
  `the output ${PrintShape<Closed<Output>>} convolves back to ${PrintShape<Back>}, but the input is ${PrintShape<Of>}`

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

type SequenceOf<X> = After<Takes<X, 'float32'>, ReadSequence<DataShape<X>>>

type Convolved1d<X, Filter, Stride, Pad, Dilation, Round> = [Pad] extends [number]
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

type Convolution<Depthwise> = <
  const X extends Operand,
  const Filter extends Operand,
  const Strides extends Extent,
  const Pad extends Padding,
  Layout extends Format = undefined,
  const Dilations extends Extent | undefined = undefined,
  Round extends Rounding = undefined,
>(
  x: Guard<X, ImageOf<X, 'float32'>>,
  filter: Guard<Filter, Convolved<X, Filter, Slide<Strides, Pad, Dilations, Round, Layout>, Depthwise>>,
  strides: Strides,
  pad: Pad,
  dataFormat?: Layout,
  dilations?: Dilations,
  dimRoundingMode?: Round,
) => Made<Convolved<X, Filter, Slide<Strides, Pad, Dilations, Round, Layout>, Depthwise>, 'float32'>

type ConvolutionMethod<Depthwise> = <
  X extends AnyTensor,
  const Filter extends Operand,
  const Strides extends Extent,
  const Pad extends Padding,
  Layout extends Format = undefined,
  const Dilations extends Extent | undefined = undefined,
  Round extends Rounding = undefined,
>(
  this: Guard<X, ImageOf<X, 'float32'>>,
  filter: Guard<Filter, Convolved<X, Filter, Slide<Strides, Pad, Dilations, Round, Layout>, Depthwise>>,
  strides: Strides,
  pad: Pad,
  dataFormat?: Layout,
  dilations?: Dilations,
  dimRoundingMode?: Round,
) => Made<Convolved<X, Filter, Slide<Strides, Pad, Dilations, Round, Layout>, Depthwise>, 'float32'>

export interface Convolutions {
  conv2d: Convolution<false>
  depthwiseConv2d: Convolution<true>
  conv1d<
    const X extends Operand,
    const Filter extends Operand,
    Stride extends number,
    const Pad extends Padding,
    Dilation extends number = 1,
    Round extends Rounding = undefined,
  >(
    x: Guard<X, SequenceOf<X>>,
    filter: Guard<Filter, Convolved1d<X, Filter, Stride, Pad, Dilation, Round>>,
    stride: Stride,
    pad: Pad,
    dataFormat?: 'NWC',
    dilation?: Dilation,
    dimRoundingMode?: Round,
  ): Made<Convolved1d<X, Filter, Stride, Pad, Dilation, Round>, 'float32'>
  conv2dTranspose<
    const X extends Operand,
    const Filter extends Operand,
    const Output extends Shape,
    const Strides extends Extent,
    const Pad extends Padding,
    Round extends Rounding = undefined,
  >(
    x: Guard<X, ImageOf<X, Real>>,
    filter: Guard<Filter, Kernel<Filter>>,
    outputShape: Guard<Output, Transposed<X, Filter, Output, Slide<Strides, Pad, 1, Round>>>,
    strides: Strides,
    pad: Pad,
    dimRoundingMode?: Round,
  ): Made<Sizes<Output>, 'float32'>
  separableConv2d<
    const X extends Operand,
    const Depthwise extends Operand,
    const Pointwise extends Operand,
    const Strides extends Extent,
    Pad extends 'valid' | 'same',
    const Dilations extends Extent | undefined = undefined,
  >(
    x: Guard<X, ImageOf<X, 'float32'>>,
    depthwiseFilter: Guard<Depthwise, Convolved<X, Depthwise, Slide<Strides, Pad, Dilations>>>,
    pointwiseFilter: Guard<Pointwise, Separated<X, Depthwise, Pointwise, Slide<Strides, Pad, Dilations>>>,
    strides: Strides,
    pad: Pad,
    dilation?: Dilations,
    dataFormat?: 'NHWC',
  ): Made<Separated<X, Depthwise, Pointwise, Slide<Strides, Pad, Dilations>>, 'float32'>
}

export interface ConvolutionMethods {
  conv2d: ConvolutionMethod<false>
  depthwiseConv2d: ConvolutionMethod<true>
  conv1d<
    X extends AnyTensor,
    const Filter extends Operand,
    Stride extends number,
    const Pad extends Padding,
    Dilation extends number = 1,
    Round extends Rounding = undefined,
  >(
    this: Guard<X, SequenceOf<X>>,
    filter: Guard<Filter, Convolved1d<X, Filter, Stride, Pad, Dilation, Round>>,
    stride: Stride,
    pad: Pad,
    dataFormat?: 'NWC',
    dilation?: Dilation,
    dimRoundingMode?: Round,
  ): Made<Convolved1d<X, Filter, Stride, Pad, Dilation, Round>, 'float32'>
  conv2dTranspose<
    X extends AnyTensor,
    const Filter extends Operand,
    const Output extends Shape,
    const Strides extends Extent,
    const Pad extends Padding,
    Round extends Rounding = undefined,
  >(
    this: Guard<X, ImageOf<X, Real>>,
    filter: Guard<Filter, Kernel<Filter>>,
    outputShape: Guard<Output, Transposed<X, Filter, Output, Slide<Strides, Pad, 1, Round>>>,
    strides: Strides,
    pad: Pad,
    dimRoundingMode?: Round,
  ): Made<Sizes<Output>, 'float32'>
  separableConv2d<
    X extends AnyTensor,
    const Depthwise extends Operand,
    const Pointwise extends Operand,
    const Strides extends Extent,
    Pad extends 'valid' | 'same',
    const Dilations extends Extent | undefined = undefined,
  >(
    this: Guard<X, ImageOf<X, 'float32'>>,
    depthwiseFilter: Guard<Depthwise, Convolved<X, Depthwise, Slide<Strides, Pad, Dilations>>>,
    pointwiseFilter: Guard<Pointwise, Separated<X, Depthwise, Pointwise, Slide<Strides, Pad, Dilations>>>,
    strides: Strides,
    pad: Pad,
    dilation?: Dilations,
    dataFormat?: 'NHWC',
  ): Made<Separated<X, Depthwise, Pointwise, Slide<Strides, Pad, Dilations>>, 'float32'>
}
