// Resizing, cropping and recolouring images.

import type { FloorDiv, Mod, Mul } from '../../arithmetic/size.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { PrintShape } from '../../shapes/print.js'
import type { PrintItem } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { AtLeast, Equal, Matrices, WithRank } from '../common/rules.js'
import type { Real } from './data-types.js'
import type { AnyTensor, DataShape, Like, Made, Operand, Takes, TypeOf } from './operands.js'
import type { Image, ImageOf, ReadImage, Redrawn } from './window.js'

type Plane = readonly [height: number, width: number]

type Resized<X, Size> =
  ReadImage<DataShape<X>> extends infer From
    ? From extends Image
      ? Redrawn<From, Size, From['channels']>
      : From
    : never

type BatchOf<X, Allowed = 'float32'> = After<
  Takes<X, Allowed>,
  ReadImage<WithRank<DataShape<X>, 4, 'a batch of images, with 4 axes'>>
>

// Each block of channels becomes a square of pixels.
type Unpacked<From, Block> = From extends Image
  ? After<
      AtLeast<Block, 2, 'the block size'>,
      0 extends Mod<From['channels'], Mul<Block, Block>>
        ? Redrawn<
            From,
            [Mul<From['height'], Block>, Mul<From['width'], Block>],
            FloorDiv<From['channels'], Mul<Block, Block>>
          >
        : Refuse<`${PrintItem<From['channels']>} channels do not fill blocks of ${PrintItem<Block>} by ${PrintItem<Block>}`>
    >
  : From

type Recoloured<Of, From extends number, To> = After<
  Matrices<Of>,
  After<
    Equal<[SizeAt<Of, -1>], [From], `the last axis must have size ${From}, but the shape is ${PrintShape<Of>}`>,
    ReplaceAxis<Of, -1, To>
  >
>

type Cropped<X, Boxes, Size> = [BatchOf<X, Real>, Corners<Boxes>] extends [infer From extends Image, [infer Count, 4]]
  ? Redrawn<Image<[Count]>, Size, From['channels']>
  : number[]

type Corners<Boxes> = Equal<
  DataShape<Boxes>,
  [number, 4],
  `expected boxes of shape [:, 4], but they are ${PrintShape<DataShape<Boxes>>}`
>

export interface ImageFunctions {
  depthToSpace<const X extends Operand, Block extends number>(
    x: Guard<X, BatchOf<X>>,
    blockSize: Guard<Block, Unpacked<BatchOf<X>, Block>>,
    dataFormat?: 'NHWC',
  ): Made<Unpacked<BatchOf<X>, Block>, 'float32'>
}

/** `tf.image`. */
export interface Images {
  resizeBilinear<const X extends Operand, const Size extends Plane>(
    images: Guard<X, ImageOf<X, Real>>,
    size: Guard<Size, Resized<X, Size>>,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): Made<Resized<X, Size>, 'float32'>
  resizeNearestNeighbor<const X extends Operand, const Size extends Plane>(
    images: Guard<X, ImageOf<X, 'float32' | 'int32'>>,
    size: Guard<Size, Resized<X, Size>>,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): Made<Resized<X, Size>, TypeOf<X>>
  cropAndResize<const X extends Operand, const Boxes extends Operand, const Size extends Plane>(
    image: Guard<X, BatchOf<X, Real>>,
    boxes: Guard<Boxes, Corners<Boxes>>,
    boxInd: Operand,
    cropSize: Size,
    method?: 'bilinear' | 'nearest',
    extrapolationValue?: number,
  ): Made<Cropped<X, Boxes, Size>, 'float32'>
  flipLeftRight<const X extends Operand>(image: Guard<X, BatchOf<X>>): Like<X, 'float32'>
  rotateWithOffset<const X extends Operand>(
    image: Guard<X, BatchOf<X>>,
    radians: number,
    fillValue?: number | [number, number, number],
    center?: number | [number, number],
  ): Like<X, 'float32'>
  grayscaleToRGB<const X extends Operand>(
    image: Guard<X, Recoloured<DataShape<X>, 1, 3>>,
  ): Made<Recoloured<DataShape<X>, 1, 3>, TypeOf<X>>
  rgbToGrayscale<const X extends Operand>(
    image: Guard<X, Recoloured<DataShape<X>, 3, 1>>,
  ): Made<Recoloured<DataShape<X>, 3, 1>, TypeOf<X>>
}

export interface ImageMethods {
  depthToSpace<X extends AnyTensor, Block extends number>(
    this: Guard<X, BatchOf<X>>,
    blockSize: Guard<Block, Unpacked<BatchOf<X>, Block>>,
    dataFormat?: 'NHWC',
  ): Made<Unpacked<BatchOf<X>, Block>, 'float32'>
  resizeBilinear<X extends AnyTensor, const Size extends Plane>(
    this: Guard<X, ImageOf<X, Real>>,
    size: Guard<Size, Resized<X, Size>>,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): Made<Resized<X, Size>, 'float32'>
  resizeNearestNeighbor<X extends AnyTensor, const Size extends Plane>(
    this: Guard<X, ImageOf<X, 'float32' | 'int32'>>,
    size: Guard<Size, Resized<X, Size>>,
    alignCorners?: boolean,
    halfPixelCenters?: boolean,
  ): Made<Resized<X, Size>, TypeOf<X>>
}
