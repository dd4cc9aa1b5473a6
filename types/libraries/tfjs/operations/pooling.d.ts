// Pools: a window with no weights.

import type { Unnamed } from '../../common/rules.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Real } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { Given, Omitted, Operand, TypeOf } from '../operands.js'
import type { AnySlide, Extent, Image, ImageOf, Padding, Redrawn, Rounding, Slid, Slide } from '../window.js'

type Pooled<From, Window, How extends AnySlide> = From extends Image
  ? On<1, Redrawn<From, Slid<From, Window, How>, From['channels']>>
  : From

// With dilations `pool` ignores a padding in numbers.
type Dilated<From, Window, Strides, Pad, Round, Dilations> = Dilations extends Omitted | 1 | readonly [1, 1]
  ? Pooled<From, Window, Slide<Strides, Pad extends 0 ? 'valid' : Pad, 1, Round>>
  : Pooled<WithoutNames<From>, Window, Slide<Strides, Pad extends string ? Pad : 'valid', Dilations, Round>>

// It also gives a size of 0 where the window does not fit, which no expression in a name says.
type WithoutNames<From> = From extends Image
  ? Image<From['batch'], Unnamed<From['height']>, Unnamed<From['width']>, From['channels']>
  : From

type Pool<Call extends Table, Allowed> = (
  x: Operand,
  filterSize: Extent,
  strides: Extent,
  pad: Padding,
  dimRoundingMode?: Rounding,
) => OfItsType<
  Call[0],
  Made<Pooled<ImageOf<Call[0], Allowed>, Call[1], Slide<Call[2], Call[3], 1, Call[4]>>, TypeOf<Call[0]>>
>

export interface Pooling extends Table {
  /** The greatest value in each window over an image or a batch. */
  maxPool: Pool<this, Real>
  /** The mean of each window over an image or a batch. */
  avgPool: Pool<this, 'float32'>
  /** `maxPool` or `avgPool`, with a window that may be dilated. */
  pool(
    input: Operand,
    windowShape: Extent,
    poolingType: 'avg' | 'max',
    pad: Padding,
    dilations?: Extent | null,
    strides?: Extent | null,
    dimRoundingMode?: Rounding,
  ): OfItsType<
    this[0],
    Made<
      Dilated<
        ImageOf<this[0], 'max' extends this[2] ? Real : 'float32'>,
        this[1],
        this[5],
        this[3],
        this[6],
        Given<this[4], 1>
      >,
      TypeOf<this[0]>
    >
  >
}
