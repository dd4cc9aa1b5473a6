// PyTorch's convolutions and pools. Channels come before the spatial axes, and the batch may be left out.

import type { Add, Compare, Mul, Sub } from '../../../arithmetic/size.js'
import type { Places, Reach } from '../../../shapes/arrays/window.js'
import type { ShapeFail } from '../../../shapes/errors.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Filled } from '../../../support/list.js'
import type { Fields } from '../../scopes/fields.js'
import type { PrintWidth } from '../rules/multiples.js'
import type { Back, Expect, IsRanked, WidthsDiffer } from './shapes.js'

type Sizes = number[]

/** One setting for each of `Count` axes. */
export type PerAxis<Setting, Count extends number> = Setting extends number
  ? Filled<Setting, Count>
  : Setting extends [infer Only]
    ? Filled<Only, Count>
    : Setting extends unknown[] & { length: Count }
      ? Setting
      : Filled<number, Count>

/** `[batch, channels, spatial]`, where the batch is a list of one size or of none. */
type Layout<Shape, Count extends number> =
  Back<Shape, Add<Count, 1>> extends [infer Batch, [infer Channels, ...infer Spatial]]
    ? Batch extends [unknown, unknown, ...unknown[]]
      ? IsRanked<Batch> extends true
        ? WrongRank<Shape, Count>
        : [Sizes, Channels, Spatial]
      : [Batch, Channels, Spatial]
    : WrongRank<Shape, Count>

type WrongRank<Shape, Count> =
  ShapeFail<`the input must have ${PrintItem<Add<Count, 1>>} or ${PrintItem<Add<Count, 2>>} axes, but its shape is ${PrintShape<Shape>}`>

export type WrongChannels<Shape, Given, Wanted> =
  ShapeFail<`the input ${PrintShape<Shape>} has ${PrintWidth<Given>} channels, but the layer takes ${PrintWidth<Wanted>}`>

interface WindowFields<Kernel, Stride, Padding, Dilation, Extra> {
  kernel: Kernel
  stride: Stride
  padding: Padding
  dilation: Dilation
  /** The output padding of a transposed convolution. */
  extra: Extra
}

type WindowOf<Count extends number, Kernel, Stride, Padding, Dilation, Extra = 0> = WindowFields<
  PerAxis<Kernel, Count>,
  PerAxis<Stride, Count>,
  PerAxis<Padding extends 'valid' ? 0 : Padding, Count>,
  PerAxis<Dilation, Count>,
  PerAxis<Extra, Count>
>

/** `Rounding` is `'floor'` or `'ceil'`, or `'back'` for a transposed convolution. */
type Slide<Spatial, Window extends Fields, Rounding, Done extends unknown[] = []> = Spatial extends [
  infer Length,
  ...infer Rest,
]
  ? SlideOne<
      Length,
      Reach<Window['kernel'][Done['length']], Window['dilation'][Done['length']]>,
      Window['stride'][Done['length']],
      Window['padding'][Done['length']],
      Window['extra'][Done['length']],
      Rounding
    > extends infer Result
    ? Slide<Rest, Window, Rounding, [...Done, Result extends number ? Result : number]>
    : never
  : Done

type SlideOne<Length, Span, Stride, Padding, Extra, Rounding> = Rounding extends 'back'
  ? Add<Add<Mul<Sub<Length, 1>, Stride>, Sub<Span, Mul<2, Padding>>>, Extra>
  : Places<Length, Mul<2, Padding>, Span, Stride, Rounding> extends infer Count
    ? Rounding extends 'floor'
      ? Count
      : // A last window that would start in the padding is left out.
        Compare<Mul<Sub<Count, 1>, Stride>, Add<Length, Padding>> extends infer Order
        ? Order extends 'less'
          ? Count
          : Order extends 'unknown'
            ? number
            : Sub<Count, 1>
        : never
    : never

type Assembled<Batch, Channels, Spatial, Shape, Window extends Fields> = [Batch, Spatial] extends [
  infer Leading extends unknown[],
  infer Trailing extends number[],
]
  ? [Extract<`${Trailing[number]}`, '0' | `-${string}`>] extends [never]
    ? [...Leading, Channels, ...Trailing]
    : ShapeFail<`the input ${PrintShape<Shape>} is too small for a window of ${PrintShape<Window['kernel']>}`>
  : never

/** 2 for `conv2d`. */
export type AxesInName<Name> = Name extends `${string}1d` ? 1 : Name extends `${string}2d` ? 2 : 3

/** The arguments are those of `conv2d`, after the number of spatial axes. */
export type Convolution<Count extends number, Shape, Weight, Stride, Padding, Dilation, Groups> =
  Expect<Weight, Filled<-1, Add<Count, 2> & number>, 'the weight'> extends infer Filters
    ? Filters extends [infer Out, infer In, ...infer Kernel]
      ? Sliding<
          Shape,
          Count,
          InAllGroups<In, Groups>,
          Out,
          WindowOf<Count, Kernel, Stride, Padding, Dilation>,
          Padding extends 'same' ? 'same' : 'floor'
        >
      : Filters
    : never

/** One group leaves the size as it is, so an unknown one keeps its mark. */
type InAllGroups<Channels, Groups> = Groups extends 1 ? Channels : Mul<Channels, Groups>

export type TransposedConvolution<Count extends number, Shape, Weight, Stride, Padding, Extra, Groups, Dilation> =
  Expect<Weight, Filled<-1, Add<Count, 2> & number>, 'the weight'> extends infer Filters
    ? Filters extends [infer In, infer Out, ...infer Kernel]
      ? Sliding<
          Shape,
          Count,
          In,
          InAllGroups<Out, Groups>,
          WindowOf<Count, Kernel, Stride, Padding, Dilation, Extra>,
          'back'
        >
      : Filters
    : never

export type Pooling<Count extends number, Shape, Kernel, Stride, Padding, Dilation, RoundsUp> = [
  Kernel,
  Padding,
] extends [number, number]
  ? Compare<Mul<Padding, 2>, Kernel> extends 'greater'
    ? ShapeFail<`the padding ${PrintItem<Padding>} is more than half of the window ${PrintItem<Kernel>}`>
    : Pooled<Count, Shape, WindowOf<Count, Kernel, Stride, Padding, Dilation>, RoundsUp>
  : Pooled<Count, Shape, WindowOf<Count, Kernel, Stride, Padding, Dilation>, RoundsUp>

type Pooled<Count extends number, Shape, Window extends Fields, RoundsUp> = Sliding<
  Shape,
  Count,
  number,
  undefined,
  Window,
  RoundsUp extends true ? 'ceil' : 'floor'
>

/** `Out` is `undefined` if the channels stay. */
type Sliding<Shape, Count extends number, In, Out, Window extends Fields, Rounding> =
  Layout<Shape, Count> extends [infer Batch, infer Channels, infer Spatial]
    ? WidthsDiffer<Channels, In> extends true
      ? WrongChannels<Shape, Channels, In>
      : Assembled<
          Batch,
          Out extends undefined ? Channels : Out,
          Rounding extends 'same' ? Spatial : Slide<Spatial, Window, Rounding>,
          Shape,
          Window
        >
    : Layout<Shape, Count>

/** `None` among the sizes keeps that of the input. */
export type AdaptivePooling<Count extends number, Shape, Wanted> =
  Layout<Shape, Count> extends [infer Batch extends unknown[], infer Channels, infer Spatial]
    ? [...Batch, Channels, ...OrOwn<PerAxis<Wanted, Count>, Spatial, []>]
    : Count extends 2 | 3
      ? Sizes
      : Layout<Shape, Count>

type OrOwn<Wanted, Own, Done extends unknown[]> = [Wanted, Own] extends [
  [infer Want, ...infer LaterWanted],
  [infer Length, ...infer LaterOwn],
]
  ? OrOwn<LaterWanted, LaterOwn, [...Done, Want extends number ? Want : Length]>
  : Done
