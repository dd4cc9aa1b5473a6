// The methods of an array. Most are the function of their name, and these are the ones that are not.

import type { After, Matrices } from '../../../shapes/arrays/checks.js'
import type { Select, Take } from '../../../shapes/arrays/selecting.js'
import type { ReplaceAxis } from '../../../shapes/operations/edit.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DType } from '../data-types.js'
import type { Like, Operand, RestOf, ShapeOf } from '../operands.js'
import type { NumberText, Sliced } from '../slicing.js'
import type { Asked } from './creation.js'
import type { Searched } from './indices.js'
import type { Trace } from './products.js'
import type { Average, Deviation, Exact, Reduced, Reduction, Search, Truth } from './reduction.js'

/** The functions that are methods too. */
export type SharedName =
  | `${'' | 'arc'}${'sin' | 'cos' | 'tan'}${'' | 'h'}`
  | `${'exp' | 'log'}${'' | '2'}`
  | `is${'finite' | 'inf' | 'nan' | 'nat' | 'close'}`
  | `${'greater' | 'less'}${'' | '_equal'}`
  | `${'bitwise' | 'logical'}_${'and' | 'or' | 'xor' | 'not'}`
  | `${'' | 'nan'}${'cumsum' | 'cumprod' | 'mean' | 'median' | 'quantile' | 'percentile'}`
  | `nan${'sum' | 'prod' | 'max' | 'min' | 'argmax' | 'argmin' | 'std' | 'var'}`
  | ('expm1' | 'log10' | 'log1p' | 'sqrt' | 'cbrt' | 'square' | 'absolute' | 'fabs' | 'negative' | 'positive')
  | ('sign' | 'signbit' | 'reciprocal' | 'spacing' | 'ceil' | 'floor' | 'fix' | 'rint' | 'trunc' | 'round' | 'around')
  | ('degrees' | 'radians' | 'invert' | 'conj' | 'conjugate' | 'add' | 'subtract' | 'multiply' | 'divide' | 'mod')
  | ('remainder' | 'floor_divide' | 'divmod' | 'power' | 'logaddexp' | 'logaddexp2' | 'arctan2' | 'hypot')
  | ('heaviside' | 'copysign' | 'nextafter' | 'equal' | 'not_equal' | 'left_shift' | 'right_shift' | 'allclose')
  | ('clip' | 'choose' | 'sort' | 'argsort' | 'partition' | 'argpartition' | 'diff' | 'flatten' | 'ravel' | 'resize')
  | ('squeeze' | 'expand_dims' | 'transpose' | 'swapaxes' | 'moveaxis' | 'repeat' | 'diagonal' | 'iindex' | 'bindex')
  | ('nonzero' | 'argwhere' | 'matmul' | 'dot' | 'inner' | 'outer' | 'tensordot')

/** What both classes have. Each gives an array of its own class. */
export interface CoreMethods<Origin> extends Table {
  slice(a: Operand, ...sliceStrs: string[]): Like<this, On<1, Sliced<ShapeOf<this[0]>, RestOf<this>>>, Origin>
  astype(a: Operand, dtype: DType, copy?: boolean): Made<ShapeOf<this[0]>, Asked<this[1]>, Origin>
}

/** The sizes that `reshape` was given, spread or as one list. */
type Target<Sizes> = 0 extends 1 & Sizes ? number[] : Sizes extends readonly [infer List extends Shape] ? List : Sizes

type Cut<Call extends Table, Texts> = Like<
  Call,
  After<Matrices<ShapeOf<Call[0]>>, On<1, Sliced<ShapeOf<Call[0]>, Texts>>>
>

type Span<Call extends Table> = `${NumberText<Call[1]>}:${NumberText<Call[2]>}`

export interface OwnMethods extends Table {
  reshape(a: Operand, ...shape: (number | Shape)[]): Like<this, On<1, Reshape<ShapeOf<this[0]>, Target<RestOf<this>>>>>
  row(a: Operand, i: number): Cut<this, [NumberText<this[1]>, ':']>
  col(a: Operand, j: number): Cut<this, [':', NumberText<this[1]>]>
  rows(a: Operand, start: number, stop: number): Cut<this, [Span<this>]>
  cols(a: Operand, start: number, stop: number): Cut<this, [':', Span<this>]>
  take(a: Operand, indices: Shape, axis?: number): Like<this, On<2, Take<ShapeOf<this[0]>, ShapeOf<this[1]>, this[2]>>>
  compress(
    a: Operand,
    condition: Operand | readonly boolean[],
    axis?: number,
  ): Like<this, On<2, Select<ShapeOf<this[0]>, this[2]>>>
  searchsorted(a: Operand, v: Operand, side?: 'left' | 'right'): Made<Searched<ShapeOf<this[1]>>, 'float64'>
  byteswap(a: Operand, inplace?: boolean): Like<this, ShapeOf<this[0]>>
  // A data type of another width would change the last axis.
  view(
    a: Operand,
    dtype?: DType,
  ): this[1] extends undefined ? Like<this, ShapeOf<this[0]>> : Made<Viewed<ShapeOf<this[0]>>, Asked<this[1]>>
  trace(a: Operand): Trace<this>

  sum: Reduction<this, Exact<this, 'sum'>>
  prod: this['sum']
  max: Reduction<this, Exact<this, 'same'>>
  min: this['max']
  ptp: Reduction<this, Exact<this, 'same'>, number>
  all: Reduction<this, Truth>
  any: this['all']
  argmax: Search<this>
  argmin: Search<this>
  std: Deviation<this, number>
  var: this['std']
  average(a: Operand, weights?: Operand, axis?: number): Reduced<this, 2, false, Average<this, 'weighted'>>
}

type Viewed<Of> = Of extends readonly [] ? Of : ReplaceAxis<Of, -1, number>
