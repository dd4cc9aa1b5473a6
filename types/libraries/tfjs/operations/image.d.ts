// Resizing, cropping and recolouring images.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { Compare } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, Matrices, WithRank } from '../../../shapes/arrays/checks.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Identical } from '../../common/rules.js'
import type { Made, On, Table, View } from '../../common/table/entry.js'
import type { DataType, Real } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { DataShape, Given, OfRank, Operand, Takes, TypeOf } from '../operands.js'
import type { BatchOf, Image, ImageOf, Redrawn } from '../window.js'
import type { Vector } from './products.js'

type Plane = readonly [height: number, width: number]

type Resized<From, Size> = From extends Image ? On<1, Redrawn<From, Size, From['channels']>> : From

type Recoloured<Of, From extends number, To> = After<
  Matrices<Of>,
  After<
    Equal<[SizeAt<Of, -1>], [From], `the last axis must have size ${From}, but the shape is ${PrintShape<Of>}`>,
    ReplaceAxis<Of, -1, To>
  >
>

type Cropped<From, Boxes, Size> = From extends Image
  ? Boxes extends [infer Count, 4]
    ? On<3, Redrawn<Image<[Count]>, Size, From['channels']>>
    : Boxes
  : From

type Corners<Boxes> = Equal<
  DataShape<Boxes>,
  [number, 4],
  `expected boxes of shape [:, 4], but they are ${PrintShape<DataShape<Boxes>>}`
>

/** `Result`, if the second argument has a score for each box of the first. */
type Scored<Call extends Table, Result, Boxes = Corners<Call[0]>> = Boxes extends [infer Count, 4]
  ? After<On<1, Identical<DataShape<Call[1]>, [Count], 'the scores are', 'but the boxes need'>>, Result>
  : Boxes

type Suppression<Call extends Table, Setting extends unknown[], Result> = (
  boxes: Operand,
  scores: Operand,
  maxOutputSize: number,
  iouThreshold?: number,
  scoreThreshold?: number,
  ...setting: Setting
) => Scored<Call, Result>

type Selected = View<[number], 'int32'>

// The library declares these as maps of any names.
type Named<Known> = Known & { [name: string]: View<number[], DataType> }

type WithScores = Named<{ selectedIndices: Selected; selectedScores: View<[number], 'float32'> }>

type WithCount = Named<{ selectedIndices: Selected; validOutputs: View<[], 'int32'> }>

/** `tf.image`. */
export interface Images extends Table {
  /** Resizes an image or a batch to `[height, width]`, by bilinear interpolation. */
  resizeBilinear(
    images: Operand,
    size: Plane,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): OfItsType<this[0], Made<Resized<ImageOf<this[0], Real>, this[1]>, 'float32'>>
  // The wasm backend gives float32.
  /** Resizes an image or a batch to `[height, width]`, by taking the nearest pixel. */
  resizeNearestNeighbor(
    images: Operand,
    size: Plane,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): OfItsType<this[0], Made<Resized<ImageOf<this[0], 'float32' | 'int32'>, this[1]>, TypeOf<this[0]> | 'float32'>>
  /** Cuts boxes `[count, 4]` out of a batch of images, and resizes each to `cropSize`. */
  cropAndResize(
    image: Operand,
    boxes: Operand,
    boxInd: Operand,
    cropSize: Plane,
    method?: 'bilinear' | 'nearest',
    extrapolationValue?: number,
  ): Made<
    Cropped<
      BatchOf<this[0], Real>,
      On<1, After<Corners<this[1]>, After<On<2, Vector<this[2]>>, Corners<this[1]>>>>,
      this[3]
    >,
    'float32'
  >
  /** Mirrors a batch of images. */
  flipLeftRight(image: Operand): After<BatchOf<this[0], 'float32'>, Made<OfRank<this[0], 4>, 'float32'>>
  /** Turns a batch of images anticlockwise about a centre. */
  rotateWithOffset(
    image: Operand,
    radians: number,
    fillValue?: number | readonly [number, number, number],
    center?: number | readonly [number, number],
  ): After<BatchOf<this[0], 'float32'>, Made<OfRank<this[0], 4>, 'float32'>>
  /** Repeats the one channel on the last axis three times. */
  grayscaleToRGB(image: Operand): Made<Recoloured<DataShape<this[0]>, 1, 3>, TypeOf<this[0]>>
  /** Weighs the three channels on the last axis into one. */
  rgbToGrayscale(image: Operand): Made<Recoloured<DataShape<this[0]>, 3, 1>, TypeOf<this[0]>>

  /** The indices of the best of boxes `[count, 4]`, without those that overlap a better one. */
  nonMaxSuppression: Suppression<this, [], Selected>
  /** `nonMaxSuppression`, as a promise. */
  nonMaxSuppressionAsync: Suppression<this, [], Promise<Selected>>
  /** `nonMaxSuppression`, with the scores. It can lower a score in place of dropping the box. */
  nonMaxSuppressionWithScore: Suppression<this, [softNmsSigma?: number], WithScores>
  /** `nonMaxSuppressionWithScore`, as a promise. */
  nonMaxSuppressionWithScoreAsync: Suppression<this, [softNmsSigma?: number], Promise<WithScores>>
  /** `nonMaxSuppression`, with the number of valid indices. It can pad them to `maxOutputSize`. */
  nonMaxSuppressionPadded: Suppression<this, [padToMaxOutputSize?: boolean], WithCount>
  /** `nonMaxSuppressionPadded`, as a promise. */
  nonMaxSuppressionPaddedAsync: Suppression<this, [padToMaxOutputSize?: boolean], Promise<WithCount>>
}

type Source = Parameters<typeof Library.browser.fromPixels>[0]

type Pixels<Channels> =
  Compare<Channels, 4> extends 'greater'
    ? On<1, Refuse<`an image has at most 4 channels, not ${PrintItem<Channels>}`>>
    : Made<On<1, Checked<[number, number, Channels]>>, 'int32'>

type Drawable<X> =
  WithRank<Takes<X, 'float32' | 'int32'>, 2 | 3, 'an image, with 2 or 3 axes'> extends infer Of
    ? Of extends readonly [unknown, unknown, infer Channels]
      ? [Channels & (1 | 3 | 4)] extends [never]
        ? Refuse<`an image has 1, 3 or 4 channels, but the shape is ${PrintShape<Of>}`>
        : Of
      : Of
    : never

/** `tf.browser`. */
export interface Browser extends Table {
  /** An image `[height, width, channels]` of `int32`, from a canvas, an image, a video or pixel data. */
  fromPixels(pixels: Source, numChannels?: number): Pixels<Given<this[1], 3>>
  /** `fromPixels`, as a promise. */
  fromPixelsAsync(
    pixels: Source,
    numChannels?: number,
  ): After<Pixels<Given<this[1], 3>>, Promise<Pixels<Given<this[1], 3>>>>
  /** The bytes of an image of rank 2 or 3. It also draws them, if it is given a canvas. */
  toPixels(
    img: Operand,
    canvas?: Parameters<typeof Library.browser.toPixels>[1],
  ): After<Drawable<this[0]>, ReturnType<typeof Library.browser.toPixels>>
  /** Draws an image of rank 2 or 3 on a canvas. */
  draw(
    image: Operand,
    canvas: Parameters<typeof Library.browser.draw>[1],
    options?: Parameters<typeof Library.browser.draw>[2],
  ): After<Drawable<this[0]>, void>
}
