// `np.fft`.

import type { Compare } from '../../../arithmetic/size.js'
import type { Checked } from '../../../shapes/arrays/checks.js'
import type { Fft, FftN, Transform } from '../../../shapes/arrays/fourier.js'
import type { Rank, ReplaceAxis } from '../../../shapes/operations/edit.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Like, Or, ShapeOf, TypeFor } from '../operands.js'
import type { HavingAxes } from './manipulation.js'

/** An array, or the library's `ArrayStorage`. */
type Signal = { readonly shape: Shape; readonly ndim: number }

type Norm = 'backward' | 'ortho' | 'forward'

type Transformed<Call extends Table, Kind, Of> = Made<
  On<2, Of>,
  TypeFor<Call, Kind extends 'inverse real' ? 'real mean' : 'complex'>
>

type AlongOne<Call extends Table, Kind extends Transform> = (
  a: Signal,
  n?: number,
  axis?: number,
  norm?: Norm,
) => Transformed<Call, Kind, Fft<ShapeOf<Call[0]>, Kind, Or<Call[1], undefined>, Or<Call[2], -1>>>

// Given sizes but no axes, a real transform applies the sizes to the first axes, where NumPy takes the last.
type AlongAxes<Of, Kind, Points, Named> = Points extends undefined
  ? FftN<Of, Kind, Points, Named>
  : [Kind, Named] extends ['real' | 'inverse real', undefined]
    ? Compare<Rank<Points>, Rank<Of>> extends 'equal'
      ? FftN<Of, Kind, Points>
      : ReplaceAxis<Of, number, number>
    : FftN<Of, Kind, Points, Named>

type AlongSeveral<Call extends Table, Kind extends Transform, List = Shape, Default = undefined> = (
  a: Signal,
  s?: List,
  axes?: List,
  norm?: Norm,
) => Transformed<
  Call,
  Kind,
  AlongAxes<ShapeOf<Call[0]>, Kind, Or<Call[1], undefined, Shape>, Or<Call[2], Default, Shape>>
>

type AlongTwo<Call extends Table, Kind extends Transform> = AlongSeveral<
  Call,
  Kind,
  readonly [number, number],
  [-2, -1]
>

export interface Fourier extends Table {
  fft: AlongOne<this, 'complex'>
  ifft: AlongOne<this, 'complex'>
  rfft: AlongOne<this, 'real'>
  ihfft: AlongOne<this, 'real'>
  irfft: AlongOne<this, 'inverse real'>
  hfft: AlongOne<this, 'inverse real'>
  fft2: AlongTwo<this, 'complex'>
  ifft2: AlongTwo<this, 'complex'>
  rfft2: AlongTwo<this, 'real'>
  irfft2: AlongTwo<this, 'inverse real'>
  fftn: AlongSeveral<this, 'complex'>
  ifftn: AlongSeveral<this, 'complex'>
  rfftn: AlongSeveral<this, 'real'>
  irfftn: AlongSeveral<this, 'inverse real'>
  fftfreq(n: number, d?: number): Made<Checked<[Or<this[0], 0>]>, 'float64'>
  rfftfreq(n: number, d?: number): Made<Fft<Checked<[Or<this[0], 0>]>, 'real'>, 'float64'>
  fftshift(a: Signal, axes?: Axes): Like<this, On<1, HavingAxes<ShapeOf<this[0]>, this[1]>>>
  ifftshift: this['fftshift']
}
