// `tf.fused`: a product or a convolution with its bias and activation. Each takes one record.

import type { After } from '../../../shapes/arrays/checks.js'
import type { BroadcastTo } from '../../../shapes/arrays/resizing.js'
import type { IsUnion } from '../../../support/list.js'
import type { Boxed, IsOpen } from '../../../terms/native/open.js'
import type { Native } from '../../../terms/term.js'
import type { Shape } from '../../common/shape.js'
import type { Made, Table } from '../../common/table/entry.js'
import type { Upcast } from '../data-types.js'
import type { AnyTensor, DataShape, Given, Operand, TypeOf } from '../operands.js'
import type { Extent, Format, Padding, Rounding, Slide } from '../window.js'
import type { Convolved } from './convolution.js'
import type { Product } from './products.js'

interface Epilogue {
  bias?: Operand
  activation?: 'linear' | 'relu' | 'prelu' | 'elu' | 'relu6' | 'leakyrelu' | 'sigmoid'
  preluActivationWeights?: AnyTensor
  leakyreluAlpha?: number
}

interface ConvolutionOptions extends Epilogue {
  x: Operand
  filter: Operand
  strides: Extent
  pad: Padding
  dataFormat?: Format
  dilations?: Extent
  dimRoundingMode?: Rounding
}

interface ProductOptions extends Epilogue {
  a: Operand
  b: Operand
  transposeA?: boolean
  transposeB?: boolean
}

// A record is not read as arguments are, so what is not one certain value is taken as unknown.
type Field<Options, Key> = Key extends keyof Options ? Certain<Boxed<Options[Key], Key>> : undefined

type Certain<Box extends Native> =
  IsOpen<Box> extends true ? any : true extends IsUnion<Box['type']> ? any : Box['type']

// A bias that is wider than the result widens it on some backends only.
type Biased<Of, Options> = Of extends Shape
  ? [Given<Field<Options, 'bias'>, 0>, Given<Field<Options, 'dataFormat'>, 'NHWC'>] extends [object, 'NHWC']
    ? After<BroadcastTo<DataShape<Field<Options, 'bias'>>, Of>, Of>
    : Of
  : Of

type FusedConvolution<Options, Depthwise> = Made<
  Biased<
    Convolved<
      Field<Options, 'x'>,
      Field<Options, 'filter'>,
      Slide<
        Field<Options, 'strides'>,
        Field<Options, 'pad'>,
        Field<Options, 'dilations'>,
        Field<Options, 'dimRoundingMode'>,
        Field<Options, 'dataFormat'>
      >,
      Depthwise
    >,
    Options
  >,
  'float32'
>

type FusedProduct<Options> = Made<
  Biased<
    Product<Field<Options, 'a'>, Field<Options, 'b'>, Field<Options, 'transposeA'>, Field<Options, 'transposeB'>>,
    Options
  >,
  Upcast<TypeOf<Field<Options, 'a'>>, TypeOf<Field<Options, 'b'>>>
>

export interface Fused extends Table {
  /** `conv2d`, a bias and an activation in one step. */
  conv2d(options: ConvolutionOptions): FusedConvolution<this[0], false>
  /** `depthwiseConv2d`, a bias and an activation in one step. */
  depthwiseConv2d(options: ConvolutionOptions): FusedConvolution<this[0], true>
  /** `matMul`, a bias and an activation in one step. */
  matMul(options: ProductOptions): FusedProduct<this[0]>
}
