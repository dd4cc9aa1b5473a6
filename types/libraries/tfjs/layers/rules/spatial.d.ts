// Layers that work along the axes of space: convolutions, pools, padding, cropping and resizing.

import type { Add, Compare, Mul, Sub } from '../../../../arithmetic/size.js'
import type { Divided, Places, Reach } from '../../../../shapes/arrays/window.js'
import type { PrintItem } from '../../../../shapes/print.js'
import type { Fail } from '../../../../support/fail.js'
import type { After, Refuse } from '../../../common/guard.js'
import type { AsSize, Option, ShareOf, SizeOption } from '../config.js'
import type { HasRank, Print, Sizes, UnknownSizes, WithAxes } from '../sizes.js'
import type { Count } from './core.js'

type Rank = 1 | 2 | 3

interface SpaceAxes {
  1: ['length']
  2: ['height', 'width']
  3: ['depth', 'height', 'width']
}

/** A batch by its parts. `Format` is `unknown` if the channels may be on either side. */
interface Volume<Batch = unknown, Space = unknown[], Channels = unknown, Format = unknown> {
  batch: Batch
  space: Space
  channels: Channels
  format: Format
}

export type FormatOf<Config> = Option<Config, 'dataFormat', 'channelsLast'>

type ReadVolume<Of extends Sizes, Name extends string, Axes extends Rank, Format> = Parts<
  WithAxes<
    Of,
    Format extends 'channelsFirst'
      ? ['batch', 'channels', ...SpaceAxes[Axes]]
      : ['batch', ...SpaceAxes[Axes], 'channels'],
    Name,
    'give it the missing axes, in inputShape or with a reshape layer'
  >,
  Format
>

type Parts<Of, Format> = Of extends [infer Batch, ...infer Space, infer Last]
  ? Format extends 'channelsLast'
    ? Volume<Batch, Space, Last, Format>
    : [Format, Space] extends ['channelsFirst', [infer Channels, ...infer Front]]
      ? Volume<Batch, [...Front, Last], Channels, Format>
      : Volume<Batch, UnknownSizes<Space>, number, unknown>
  : Of

/** The shape of a batch with new `Space` and `Channels`, or the Fail among them. */
type Rebuilt<From extends Volume, Space extends unknown[], Channels> = [
  Extract<Space[number] | Channels, Fail>,
] extends [never]
  ? From['format'] extends 'channelsLast'
    ? [From['batch'], ...Space, Channels]
    : From['format'] extends 'channelsFirst'
      ? [From['batch'], Channels, ...Space]
      : [From['batch'], number, ...UnknownSizes<Space>]
  : FirstFail<[Channels, ...Space]>

type FirstFail<List> = List extends [infer First, ...infer Rest]
  ? [Extract<First, Fail>] extends [never]
    ? FirstFail<Rest>
    : Extract<First, Fail>
  : never

/** How a window moves. Each field but `padding` is a number, or a list with one for each axis. */
interface Window<Extent = unknown, Strides = unknown, Dilations = unknown, Padding = unknown> {
  extent: Extent
  strides: Strides
  dilations: Dilations
  padding: Padding
}

type Kernel<Config, Dilations = Option<Config, 'dilationRate', 1>> = Window<
  Option<Config, 'kernelSize'>,
  Option<Config, 'strides', 1>,
  Dilations,
  Option<Config, 'padding', 'valid'>
>

type Slid<Space, How extends Window, Name extends string> = {
  [Index in keyof Space]: Windowed<
    Space[Index],
    Reach<AsSize<ShareOf<How['extent'], Index>>, AsSize<ShareOf<How['dilations'], Index>>>,
    AsSize<ShareOf<How['strides'], Index>>,
    How['padding'],
    Name
  >
}

type Windowed<Size, Extent, Stride, Padding, Name extends string> = [Padding, Stride] extends ['same', 1]
  ? Size
  : Size extends string
    ? 'varying'
    : Compare<Stride, 1> extends 'less'
      ? Refuse<`the strides of ${Name} must be at least 1`>
      : Padding extends 'same'
        ? Divided<Size, Stride, 'ceil'>
        : Padding extends 'valid' | 'causal'
          ? Compare<Size, Extent> extends 'less'
            ? Refuse<`the window of ${Name} is ${PrintItem<Extent>} wide, but only ${PrintItem<Size>} is left of an axis: pad with 'same', or shrink less before it`>
            : Places<Size, 0, Extent, Stride>
          : number

/** A Fail if the library would refuse to convolve this batch with this window. */
type Convolvable<From extends Volume, How extends Window, Name extends string> = From['channels'] extends string
  ? Refuse<`${Name} needs the number of channels, but it is null`>
  : false extends Suits<How['extent' | 'strides' | 'dilations'], From['space']['length']>
    ? Refuse<`kernelSize, strides and dilationRate of ${Name} are each a number or a list of ${From['space']['length']}`>
    : [AboveOne<How['strides']>, AboveOne<How['dilations']>] extends [true, true]
      ? Refuse<`either the strides or the dilationRate of ${Name} must be 1`>
      : []

type Suits<Value, Axes> = Value extends unknown[] ? (Axes extends Value['length'] ? true : false) : true

type AboveOne<Value> =
  'greater' extends Compare<AsSize<Value extends unknown[] ? Value[number] : Value>, 1> ? true : false

type NotCausal<How extends Window, Name extends string> = How['padding'] extends 'causal'
  ? Refuse<`tfjs has no 'causal' padding for ${Name}: use 'same' or 'valid'`>
  : []

export type Convolved<Of extends Sizes, Name extends string, Axes extends Rank, Config> =
  ReadVolume<Of, Name, Axes, FormatOf<Config>> extends infer From
    ? From extends Volume
      ? After<
          After<NotCausal<Kernel<Config>, Name>, Convolvable<From, Kernel<Config>, Name>>,
          Rebuilt<From, Slid<From['space'], Kernel<Config>, Name>, Count<Config, 'filters'>>
        >
      : From
    : never

/** For layers that mix up their axes when the channels come first. */
export type IfChannelsLast<Result, Config> =
  FormatOf<Config> extends 'channelsLast'
    ? Result
    : Result extends [infer Batch, ...infer Rest]
      ? [Batch, ...UnknownSizes<Rest>]
      : Result

/** The layer ignores its `dilationRate`. */
export type Depthwise<Of extends Sizes, Config, Name extends string = 'depthwiseConv2d'> =
  ReadVolume<Of, Name, 2, FormatOf<Config>> extends infer From
    ? From extends Volume
      ? After<
          Convolvable<From, Kernel<Config, 1>, Name>,
          Rebuilt<
            From,
            Slid<From['space'], Kernel<Config, 1>, Name>,
            Mul<From['channels'], SizeOption<Config, 'depthMultiplier', 1>>
          >
        >
      : From
    : never

export type Transposed<Of extends Sizes, Name extends string, Axes extends Rank, Config> =
  ReadVolume<Of, Name, Axes, FormatOf<Config>> extends infer From
    ? From extends Volume
      ? After<
          After<NotCausal<Kernel<Config>, Name>, Convolvable<From, Kernel<Config, 1>, Name>>,
          Rebuilt<From, Grown<From['space'], Kernel<Config>>, Count<Config, 'filters'>>
        >
      : From
    : never

type Grown<Space, How extends Window> = {
  [Index in keyof Space]: Space[Index] extends string
    ? 'varying'
    : Add<
        Mul<Space[Index], AsSize<ShareOf<How['strides'], Index>>>,
        Overhang<AsSize<ShareOf<How['extent'], Index>>, AsSize<ShareOf<How['strides'], Index>>, How['padding']>
      >
}

type Overhang<Extent, Stride, Padding> = Padding extends 'same'
  ? 0
  : Compare<Extent, Stride> extends 'less' | 'equal'
    ? 0
    : [Compare<Extent, Stride>, Padding] extends ['greater', 'valid']
      ? Sub<Extent, Stride>
      : number

type Pool<Config, Extent = Option<Config, 'poolSize', 2>> = Window<
  Extent,
  Option<Config, 'strides', Extent>,
  1,
  Option<Config, 'padding', 'valid'>
>

type PoolFormat<Axes, Config> = Axes extends 1 ? 'channelsLast' : FormatOf<Config>

export type Pooled<Of extends Sizes, Name extends string, Axes extends Rank, Config> =
  ReadVolume<Of, Name, Axes, PoolFormat<Axes, Config>> extends infer From
    ? From extends Volume
      ? Rebuilt<From, Slid<From['space'], Pool<Config>, Name>, From['channels']>
      : From
    : never

export type PooledGlobally<Of extends Sizes, Name extends string, Axes extends Rank, Config> =
  ReadVolume<Of, Name, Axes, PoolFormat<Axes, Config>> extends infer From
    ? From extends Volume
      ? [From['batch'], From['channels']]
      : From
    : never

type Edit = 'zeroPadding2d' | 'cropping2D' | 'upSampling2d'

/** An image whose height and width are each changed by their share of `Amount`. */
export type Edited<Of extends Sizes, Name extends Edit, Amount, Config> =
  ReadVolume<Of, Name, 2, FormatOf<Config>> extends infer From
    ? From extends Volume
      ? Rebuilt<From, EditEach<From['space'], Name, Amount>, From['channels']>
      : From
    : never

type EditEach<Space, Name extends Edit, Amount> = {
  [Index in keyof Space]: Space[Index] extends string ? 'varying' : Edits<Space[Index], ShareOf<Amount, Index>>[Name]
}

interface Edits<Size, Amount> {
  zeroPadding2d: Add<Size, BothSides<Amount>>
  cropping2D: Compare<Size, BothSides<Amount>> extends 'less' | 'equal'
    ? Refuse<`cropping2D takes ${PrintItem<BothSides<Amount>>} off an axis of size ${PrintItem<Size>}`>
    : Sub<Size, BothSides<Amount>>
  upSampling2d: Mul<Size, AsSize<Amount>>
}

type BothSides<Amount> = Add<AsSize<ShareOf<Amount, '0'>>, AsSize<ShareOf<Amount, '1'>>>

/** An image, or a batch of them, with a new height and width. `undefined` keeps the height. */
export type Resized<Of extends Sizes, Name extends string, Height, Width> =
  HasRank<Of> extends false
    ? number[]
    : Of extends [...infer Batch extends [] | [unknown], infer Rows, unknown, infer Channels]
      ? [...Batch, Height extends undefined ? Rows : Height, Width, Channels]
      : Refuse<`${Name} takes an image or a batch of them, with 3 or 4 axes, but is given ${Print<Of>}`>

/** For layers that work on tensors, but report a shape without the batch while a model is built. */
export type UnlessSymbolic<Result> = Result extends ['batch', ...unknown[]] ? number[] : Result
