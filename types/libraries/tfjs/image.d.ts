// Resizing and normalising images.

import type { FloorDiv, Mod, Mul, PrintShape, ReplaceAxis, SizeAt } from '../../../index.js'
import type { PrintItem } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { AtLeast, Equal, Matrices, Stretched, WithRank } from '../common/rules.js'
import type { Real } from './data-types.js'
import type { AnyTensor, DataShape, Like, Made, Omitted, Operand, Takes, TypeOf } from './operands.js'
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

// The library checks only that the statistics have one rank, and reads round in a circle if they are too short.
type Statistic<Value, X, Mean> = Value extends Omitted
  ? []
  : After<
      Stretched<DataShape<Value>, DataShape<X>>,
      Equal<
        ReplaceAxis<[0, ...Extract<DataShape<Value>, readonly unknown[]>], number, number>,
        ReplaceAxis<[0, ...Extract<DataShape<Mean>, readonly unknown[]>], number, number>,
        `${PrintShape<DataShape<Value>>} must have the rank of the mean, ${PrintShape<DataShape<Mean>>}`
      >
    >

export interface Normalisation {
  batchNorm<
    const X extends Operand,
    const Mean extends Operand,
    const Variance extends Operand,
    const Offset extends Operand | Omitted = undefined,
    const Scale extends Operand | Omitted = undefined,
  >(
    x: X,
    mean: Guard<Mean, Stretched<DataShape<Mean>, DataShape<X>>>,
    variance: Guard<Variance, Statistic<Variance, X, Mean>>,
    offset?: Guard<Offset, Statistic<Offset, X, Mean>>,
    scale?: Guard<Scale, Statistic<Scale, X, Mean>>,
    varianceEpsilon?: number,
  ): Like<X>
  localResponseNormalization<const X extends Operand>(
    x: Guard<X, ImageOf<X, Real>>,
    depthRadius?: number,
    bias?: number,
    alpha?: number,
    beta?: number,
  ): Like<X>
  depthToSpace<const X extends Operand, Block extends number>(
    x: Guard<X, BatchOf<X>>,
    blockSize: Guard<Block, Unpacked<BatchOf<X>, Block>>,
    dataFormat?: 'NHWC',
  ): Made<Unpacked<BatchOf<X>, Block>, 'float32'>
}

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
  batchNorm<
    X extends AnyTensor,
    const Mean extends Operand,
    const Variance extends Operand,
    const Offset extends Operand | Omitted = undefined,
    const Scale extends Operand | Omitted = undefined,
  >(
    this: X,
    mean: Guard<Mean, Stretched<DataShape<Mean>, DataShape<X>>>,
    variance: Guard<Variance, Statistic<Variance, X, Mean>>,
    offset?: Guard<Offset, Statistic<Offset, X, Mean>>,
    scale?: Guard<Scale, Statistic<Scale, X, Mean>>,
    varianceEpsilon?: number,
  ): Like<X>
  localResponseNormalization<X extends AnyTensor>(
    this: Guard<X, ImageOf<X, Real>>,
    depthRadius?: number,
    bias?: number,
    alpha?: number,
    beta?: number,
  ): Like<X>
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
