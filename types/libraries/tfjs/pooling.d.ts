// Pools: a window with no weights.

import type { Guard } from '../common/guard.js'
import type { Real } from './data-types.js'
import type { AnyTensor, DataShape, Made, Omitted, Operand, TypeOf } from './operands.js'
import type { Extent, Image, ImageOf, Padding, ReadImage, Redrawn, Rounding, Slid, Slide } from './window.js'

type Pooled<X, Window, Strides, Pad, Round, Dilations = 1> =
  ReadImage<DataShape<X>> extends infer From
    ? From extends Image
      ? Redrawn<From, Slid<From, Window, Slide<Strides, Pad, Dilations, Round>>, From['channels']>
      : From
    : never

// With dilations `pool` ignores a padding in numbers.
type Dilated<X, Window, Strides, Pad, Round, Dilations> = Dilations extends Omitted | 1 | readonly [1, 1]
  ? Pooled<X, Window, Strides, Pad extends 0 ? 'valid' : Pad, Round>
  : Pooled<X, Window, Strides, Pad extends string ? Pad : 'valid', Round, Dilations>

type Kind = 'avg' | 'max'

type Allowed<Of extends Kind> = Of extends 'avg' ? 'float32' : Real

type Pool<Of extends Kind> = <
  const X extends Operand,
  const Window extends Extent,
  const Strides extends Extent,
  const Pad extends Padding,
  Round extends Rounding = undefined,
>(
  x: Guard<X, ImageOf<X, Allowed<Of>>>,
  filterSize: Guard<Window, Pooled<X, Window, Strides, Pad, Round>>,
  strides: Strides,
  pad: Pad,
  dimRoundingMode?: Round,
) => Made<Pooled<X, Window, Strides, Pad, Round>, TypeOf<X>>

type PoolMethod<Of extends Kind> = <
  X extends AnyTensor,
  const Window extends Extent,
  const Strides extends Extent,
  const Pad extends Padding,
  Round extends Rounding = undefined,
>(
  this: Guard<X, ImageOf<X, Allowed<Of>>>,
  filterSize: Guard<Window, Pooled<X, Window, Strides, Pad, Round>>,
  strides: Strides,
  pad: Pad,
  dimRoundingMode?: Round,
) => Made<Pooled<X, Window, Strides, Pad, Round>, TypeOf<X>>

export interface Pooling {
  maxPool: Pool<'max'>
  avgPool: Pool<'avg'>
  pool<
    const X extends Operand,
    const Window extends Extent,
    Of extends Kind,
    const Pad extends Padding,
    const Dilations extends Extent | Omitted = undefined,
    const Strides extends Extent | Omitted = undefined,
    Round extends Rounding = undefined,
  >(
    input: Guard<X, ImageOf<X, Allowed<Of>>>,
    windowShape: Guard<Window, Dilated<X, Window, Strides, Pad, Round, Dilations>>,
    poolingType: Of,
    pad: Pad,
    dilations?: Dilations,
    strides?: Strides,
    dimRoundingMode?: Round,
  ): Made<Dilated<X, Window, Strides, Pad, Round, Dilations>, TypeOf<X>>
}

export interface PoolingMethods {
  maxPool: PoolMethod<'max'>
  avgPool: PoolMethod<'avg'>
  pool<
    X extends AnyTensor,
    const Window extends Extent,
    Of extends Kind,
    const Pad extends Padding,
    const Dilations extends Extent | Omitted = undefined,
    const Strides extends Extent | Omitted = undefined,
    Round extends Rounding = undefined,
  >(
    this: Guard<X, ImageOf<X, Allowed<Of>>>,
    windowShape: Guard<Window, Dilated<X, Window, Strides, Pad, Round, Dilations>>,
    poolingType: Of,
    pad: Pad,
    dilations?: Dilations,
    strides?: Strides,
    dimRoundingMode?: Round,
  ): Made<Dilated<X, Window, Strides, Pad, Round, Dilations>, TypeOf<X>>
}
