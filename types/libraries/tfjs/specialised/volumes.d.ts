// Convolutions and pools over three axes. The library takes the channels last, whatever its types say.

import type { Add, Compare, Mul } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, Ranked } from '../../../shapes/arrays/checks.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Real } from '../data-types.js'
import type { DataShape, Given, Operand, Takes, TypeOf } from '../operands.js'
import type { AnySlide, Image, Rounding, Slid, Slide } from '../window.js'
import type { IfFloat, Matching, ShareOf, SizeIn } from './parts.js'

type Extent = number | readonly [depth: number, height: number, width: number]

interface Volume<Batch extends unknown[] = any, Space = any, Channels = any> {
  batch: Batch
  space: Space
  channels: Channels
}

type ReadVolume<Of> =
  Ranked<Of> extends infer Sizes
    ? Sizes extends readonly [
        ...infer Batch extends [] | [unknown],
        infer Depth,
        infer Height,
        infer Width,
        infer Channels,
      ]
      ? Volume<Batch, [Depth, Height, Width], Channels>
      : number[] extends Sizes
        ? Volume<number[], [number, number, number], number>
        : After<
            Sizes,
            Refuse<`expected a volume or a batch of them, with 4 or 5 axes, but the shape is ${PrintShape<Of>}`>
          >
    : never

type Swept<From extends Volume, Window, How extends AnySlide, Channels> = Checked<
  [...From['batch'], ...Extract<EachAxis<From['space'], Window, How>, unknown[]>, Channels]
>

type EachAxis<Space extends unknown[], Window, How extends AnySlide> = {
  [Index in keyof Space]: Along<
    Space[Index],
    ShareOf<Window, Index>,
    Slide<ShareOf<How['strides'], Index>, How['pad'], ShareOf<How['dilations'], Index, 1>, How['rounding']>
  >
}

// One axis goes as the side of a square image does, except that no rounding makes room for a window that is too large.
type Along<Size, Window, How extends AnySlide, Fit = Compare<Add<Size, Margin<How['pad']>>, Window>> = [Fit] extends [
  'less',
]
  ? Refuse<`a window of ${PrintItem<Window>} does not fit in an axis of size ${PrintItem<Size>}`>
  : [Fit, Given<How['rounding'], 'floor'>] extends ['unknown', 'ceil' | 'round']
    ? number
    : Slid<Image<[], Size, Size>, Window, How> extends infer Plane
      ? Plane extends [infer Places, unknown]
        ? Places
        : Plane
      : never

type Margin<Pad> = Pad extends number ? Mul<2, Pad> : Pad extends 'valid' ? 0 : number

type Pooled<From, Window, How extends AnySlide> = From extends Volume
  ? On<1, Swept<From, Window, How, From['channels']>>
  : From

type Pool<Call extends Table, Allowed> = (
  x: Operand,
  filterSize: Extent,
  strides: Extent,
  pad: 'valid' | 'same' | number,
  dimRoundingMode?: Rounding,
  dataFormat?: 'NDHWC' | 'NCDHW',
) => Made<
  After<
    On<5, ChannelsLast<Call[5]>>,
    Pooled<ReadVolume<Takes<Call[0], Allowed>>, Call[1], Slide<Call[2], Call[3], 1, Call[4]>>
  >,
  TypeOf<Call[0]>
>

type ChannelsLast<Format> = 0 extends 1 & Format
  ? []
  : Format extends undefined | 'NDHWC'
    ? []
    : Refuse<`tfjs takes only the format 'NDHWC' here`>

type FilterOf<Operand> = Matching<DataShape<Operand>, [number, number, number, number, number], 'the filter'>

type SameChannels<Taken, Given, Subject extends string> = Equal<
  [Taken],
  [Given],
  `the filter takes ${PrintItem<Taken>} channels, but ${Subject} has ${PrintItem<Given>}`
>

type Convolved<From, Filter, How extends AnySlide> = From extends Volume
  ? On<
      1,
      After<
        After<Filter, SameChannels<SizeIn<Filter, 3>, From['channels'], 'the input'>>,
        Swept<From, Filter, How, SizeIn<Filter, 4>>
      >
    >
  : From

// The library does not ask whether the output convolves back to the input.
type Unconvolved<From, Filter, To, Output> = From extends Volume
  ? To extends Volume
    ? After<
        On<1, After<Filter, SameChannels<SizeIn<Filter, 4>, From['channels'], 'the input'>>>,
        On<
          2,
          After<After<SameChannels<SizeIn<Filter, 3>, To['channels'], 'the output shape'>, SameRank<From, To>>, Output>
        >
      >
    : On<2, To>
  : From

type SameRank<From extends Volume, To extends Volume> = [From['batch']['length'] & To['batch']['length']] extends [
  never,
]
  ? Refuse<'the output shape must have as many axes as the input'>
  : []

export interface Volumes extends Table {
  /** The greatest value in each window over a volume or a batch. */
  maxPool3d: Pool<this, Real>
  /** The mean of each window over a volume or a batch. */
  avgPool3d: Pool<this, 'float32'>
  /** Convolves volumes with a filter `[depth, height, width, in, out]`. The batch is optional. */
  conv3d(
    x: Operand,
    filter: Operand,
    strides: Extent,
    pad: 'valid' | 'same',
    dataFormat?: 'NDHWC' | 'NCDHW',
    dilations?: Extent,
  ): Made<
    After<
      On<4, ChannelsLast<this[4]>>,
      Convolved<ReadVolume<Takes<this[0], Real>>, FilterOf<this[1]>, Slide<this[2], this[3], this[5]>>
    >,
    IfFloat<this[0]>
  >
  /** The transpose of `conv3d`. Its filter is `[depth, height, width, out, in]`. */
  conv3dTranspose(
    x: Operand,
    filter: Operand,
    outputShape: readonly [number, number, number, number] | readonly [number, number, number, number, number],
    strides: Extent,
    pad: 'valid' | 'same',
  ): Made<
    Unconvolved<ReadVolume<DataShape<this[0]>>, FilterOf<this[1]>, ReadVolume<Checked<this[2]>>, Checked<this[2]>>,
    'float32'
  >
}
