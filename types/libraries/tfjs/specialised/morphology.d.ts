// Image functions besides convolution: dilation, pooling with positions, thresholds and projections.

import type { After, Equal } from '../../../shapes/arrays/checks.js'
import type { Reach } from '../../../shapes/arrays/window.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Real } from '../data-types.js'
import type { DataShape, Given, Operand, Takes, TypeOf } from '../operands.js'
import type { BatchOf, Extent, Image, ImageOf, Redrawn, Slid, Slide } from '../window.js'
import type { Matching, ShareOf, SizeIn } from './parts.js'

// Unlike a convolution it takes strides and dilations together, so the window is spread beforehand.
type Dilated<From, Filter, Strides, Pad, Dilations> = From extends Image
  ? On<
      1,
      After<
        After<
          Filter,
          Equal<
            [SizeIn<Filter, 2>],
            [From['channels']],
            `the filter takes ${PrintItem<SizeIn<Filter, 2>>} channels, but the input has ${PrintItem<From['channels']>}`
          >
        >,
        Redrawn<
          From,
          Slid<From, [Spread<Filter, Dilations, 0>, Spread<Filter, Dilations, 1>], Slide<Strides, Pad>>,
          From['channels']
        >
      >
    >
  : From

type Spread<Filter, Dilations, Axis extends number> = Reach<SizeIn<Filter, Axis>, ShareOf<Dilations, `${Axis}`, 1>>

type Pooled<From, Window, Strides, Pad> = From extends Image
  ? On<1, Redrawn<From, Slid<From, Window, Slide<Strides, Pad>>, From['channels']>>
  : From

type WithPositions<Of, DType> = After<Of, { result: Made<Of, DType>; indexes: Made<Of, 'int32'> }>

export interface Morphology extends Table {
  /** The greatest sum of pixel and filter `[height, width, channels]` in each window. */
  dilation2d(
    x: Operand,
    filter: Operand,
    strides: Extent,
    pad: 'valid' | 'same',
    dilations?: Extent,
    dataFormat?: 'NHWC',
  ): Made<
    Dilated<
      ImageOf<this[0], Real>,
      Matching<DataShape<this[1]>, [number, number, number], 'the filter'>,
      this[2],
      this[3],
      this[4]
    >,
    TypeOf<this[0]>
  >
  /** `maxPool`, with the flat index of each greatest value. */
  maxPoolWithArgmax(
    x: Operand,
    filterSize: Extent,
    strides: Extent,
    pad: 'valid' | 'same' | number,
    includeBatchInIndex?: boolean,
  ): WithPositions<Pooled<BatchOf<this[0], Real>, this[1], this[2], this[3]>, TypeOf<this[0]>>
}

type BlackAndWhite<Of> = Of extends [infer Height, infer Width, infer Channels]
  ? [Extract<1 | 3, Channels>] extends [never]
    ? Refuse<`the image must have 1 or 3 channels, but the shape is ${PrintShape<Of>}`>
    : [Height, Width, 1]
  : Of

type Projected<From, Transforms, Plane> = From extends Image
  ? After<
      On<
        1,
        SizeIn<Transforms, 0> extends 1 ? Transforms : Matching<Transforms, [...From['batch'], 8], 'the transforms'>
      >,
      On<5, Redrawn<From, Given<Plane, [From['height'], From['width']]>, From['channels']>>
    >
  : From

/** Part of `tf.image`. */
export interface Warps extends Table {
  /** Turns an image into black and white. */
  threshold(
    image: Operand,
    method?: string,
    inverted?: boolean,
    threshValue?: number,
  ): Made<BlackAndWhite<Matching<Takes<this[0], 'float32' | 'int32'>, [number, number, number], 'the image'>>, 'int32'>
  /** Applies projective transforms `[batch, 8]` to a batch of images. */
  transform(
    image: Operand,
    transforms: Operand,
    interpolation?: 'nearest' | 'bilinear',
    fillMode?: 'constant' | 'reflect' | 'wrap' | 'nearest',
    fillValue?: number,
    outputShape?: readonly [height: number, width: number],
  ): Made<
    Projected<BatchOf<this[0], 'float32'>, Matching<Takes<this[1], 'float32'>, [number, 8], 'the transforms'>, this[5]>,
    'float32'
  >
}
