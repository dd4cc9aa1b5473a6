// A window that slides over an image, with tfjs's ways to say how.

import type { Add, Compare, Mul } from '../../arithmetic/size.js'
import type { After, Checked, Ranked, WithRank } from '../../shapes/arrays/checks.js'
import type { Divided, Places, Reach } from '../../shapes/arrays/window.js'
import type { PrintItem, PrintShape } from '../../shapes/print.js'
import type { Refuse } from '../common/guard.js'
import type { AtLeast } from '../common/rules.js'
import type { Given, OfRank, Omitted, Takes } from './operands.js'

/** One number for both axes, or one for each. */
export type Extent = number | readonly [height: number, width: number]

export type Margin = readonly [before: number, after: number]

export type Padding = 'valid' | 'same' | number | readonly [Margin, Margin, Margin, Margin]
export type Rounding = 'floor' | 'round' | 'ceil'
export type Format = 'NHWC' | 'NCHW'

/** An image's axes by name. `Batch` is a list, which is empty for a single image. */
export interface Image<Batch = any, Height = any, Width = any, Channels = any> {
  batch: Batch
  height: Height
  width: Width
  channels: Channels
}

export type ReadImage<Of, Layout = undefined> =
  Ranked<Of> extends infer Sizes
    ? Sizes extends readonly [...infer Batch extends [] | [unknown], infer First, infer Second, infer Third]
      ? 0 extends 1 & Layout
        ? Image<Batch, number, number, number>
        : Given<Layout, 'NHWC'> extends 'NCHW'
          ? Image<Batch, Second, Third, First>
          : Image<Batch, First, Second, Third>
      : number[] extends Sizes
        ? Image<number[], number, number, number>
        : After<
            Sizes,
            Refuse<`expected an image or a batch of them, with 3 or 4 axes, but the shape is ${PrintShape<Of>}`>
          >
    : never

/** A Fail unless the operand is an image of an `Allowed` data type. */
export type ImageOf<X, Allowed, Layout = undefined> = ReadImage<Takes<X, Allowed>, Layout>

export type BatchOf<X, Allowed, Layout = undefined> = ReadImage<
  After<WithRank<Takes<X, Allowed>, 4, 'a batch of images, with 4 axes'>, OfRank<X, 4>>,
  Layout
>

/** The shape of an image with a new `Plane` (a height and a width) and new channels. */
export type Redrawn<From extends Image, Plane, Channels, Layout = undefined> = (
  0 extends 1 & Plane
    ? [number, number]
    : Plane
) extends readonly [infer Height, infer Width]
  ? Checked<
      0 extends 1 & Layout
        ? [...From['batch'], number, number, number]
        : Given<Layout, 'NHWC'> extends 'NCHW'
          ? [...From['batch'], Channels, Height, Width]
          : [...From['batch'], Height, Width, Channels]
    >
  : Plane

/** How a window moves. `Pad` is a `Padding`, the steps are `Extent`s, and what was left out is `undefined`. */
export interface Slide<Strides, Pad, Dilations = undefined, Round = undefined, Layout = undefined> {
  strides: Strides
  pad: Pad
  dilations: Dilations
  rounding: Round
  format: Layout
}

export type AnySlide = Slide<any, any, any, any, any>

/** The height and width that a window of this extent leaves of an image, or a Fail. */
export type Slid<From extends Image, Window, How extends AnySlide> = 0 extends 1 & (How['pad'] | How['rounding'])
  ? [number, number]
  : After<
      Allowed<Pair<How['strides']>, Pair<How['dilations']>, How['pad'], How['rounding']>,
      Plane<From, Dilated<Pair<Window>, Pair<How['dilations']>>, Pair<How['strides']>, How['pad'], How>
    >

type Two = readonly [unknown, unknown]

type Pair<Step> = 0 extends 1 & Step
  ? [number, number]
  : Step extends Omitted
    ? [1, 1]
    : Step extends Two
      ? [Step[0], Step[1]]
      : [Step, Step]

type Allowed<Strides extends Two, Dilations extends Two, Pad, Round> = [Pad, Given<Round, 0>] extends [string, string]
  ? Refuse<'a rounding mode needs a padding in numbers'>
  : [AboveOne<Strides[number]>, AboveOne<Dilations[number]>] extends [false, boolean] | [boolean, false]
    ? AtLeast<Strides[number] | Dilations[number], 1, 'a stride or dilation'>
    : Refuse<'either the strides or the dilations must be 1'>

type AboveOne<Step> = Step extends unknown ? (Compare<Step, 1> extends 'greater' ? true : false) : never

type Dilated<Window extends Two, By extends Two> = [Reach<Window[0], By[0]>, Reach<Window[1], By[1]>]

type Plane<From extends Image, Window extends Two, Strides extends Two, Pad, How extends AnySlide> = Pad extends 'same'
  ? [Divided<From['height'], Strides[0], 'ceil'>, Divided<From['width'], Strides[1], 'ceil'>]
  : Margins<Pad, How['format']> extends [infer Rows, infer Columns]
    ? Both<
        Count<From['height'], Rows, Window[0], Strides[0], How['rounding']>,
        Pad extends number
          ? IfSquare<Window, Strides, Count<From['width'], Columns, Window[1], Strides[1], How['rounding']>>
          : Count<From['width'], Columns, Window[1], Strides[1], How['rounding']>
      >
    : never

type Both<Height, Width> = After<Height, After<Width, [Height, Width]>>

// What the padding adds to the height and to the width.
type Margins<Pad, Layout> = Pad extends number
  ? [Mul<2, Pad>, Mul<2, Pad>]
  : Pad extends readonly [unknown, infer Second, infer Third, infer Fourth]
    ? Given<Layout, 'NHWC'> extends 'NCHW'
      ? [Total<Third>, Total<Fourth>]
      : [Total<Second>, Total<Third>]
    : [0, 0]

type Total<Sides> = Sides extends Two ? Add<Sides[0], Sides[1]> : number

// Given one number to pad by, tfjs works out the width from the height's window and stride.
type IfSquare<Window extends Two, Strides extends Two, Width> =
  | Compare<Window[0], Window[1]>
  | Compare<Strides[0], Strides[1]> extends infer Orders
  ? [Orders] extends ['equal']
    ? Width
    : [Orders] extends ['equal' | 'unknown']
      ? number
      : Refuse<'tfjs gets the width wrong for a padding in one number unless the window and strides are square'>
  : never

// A window that is one too large leaves nothing, and the library allows that.
type Count<Size, Margin, Window, Stride, Round> =
  Places<Size, Margin, Window, Stride, Given<Round, 'floor'>> extends infer Found
    ? Compare<Found, 0> extends 'less'
      ? Refuse<`a window of ${PrintItem<Window>} does not fit in an axis of size ${PrintItem<Size>}`>
      : Found
    : never
