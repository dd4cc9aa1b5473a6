// The methods of an array that change its shape.
//
// Each is generic in `this` rather than in the array's own parameter. All arrays then share one type for it,
// so the compiler compares it with the library's once, and never between two shapes.

import type { SizeAt } from '../../shapes/operations/edit.js'
import type { ExpandDims } from '../../shapes/operations/expand-dims.js'
import type { MatMul } from '../../shapes/operations/mat-mul.js'
import type { MoveAxis } from '../../shapes/operations/move-axis.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { Reshape } from '../../shapes/operations/reshape.js'
import type { SwapAxes } from '../../shapes/operations/swap-axes.js'
import type { Transpose } from '../../shapes/operations/transpose.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, GuardEach } from '../common/guard.js'
import type { Checked, Flat, IsLiteral, Matrices } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { NDArray } from './array.js'
import type { DType } from './base.js'
import type { Diagonal } from './diagonals.js'
import type { ElementwiseMethods } from './elementwise-methods.js'
import type { Indices, RankOf, Selected, Sliced, Taken } from './indexing.js'
import type { Repeated, Squeezed } from './manipulation.js'
import type { Dot, Inner, MatrixProduct, Outer, TensorAxes, TensorDot } from './products.js'
import type {
  DeviationMethod,
  Differences,
  MeanMethod,
  QuantileMethod,
  ReductionMethod,
  ScanMethod,
  SearchMethod,
  SortMethod,
} from './reduction.js'
import type { Full, FullOrScalar, Operand } from './results.js'

/** The sizes that `reshape` was given, spread or as one list. */
type Target<Sizes> = Closed<Sizes> extends readonly [infer List extends Shape] ? List : Closed<Sizes>

export interface Methods extends ElementwiseMethods {
  sum: ReductionMethod
  mean: MeanMethod
  prod: ReductionMethod
  max: ReductionMethod
  min: ReductionMethod
  median: ReductionMethod
  nansum: ReductionMethod
  nanmean: MeanMethod
  nanprod: ReductionMethod
  nanmax: ReductionMethod
  nanmin: ReductionMethod
  ptp: ReductionMethod<number>
  nanmedian: ReductionMethod<number>
  all: ReductionMethod<Axes, boolean>
  any: ReductionMethod<Axes, boolean>
  argmax: SearchMethod
  argmin: SearchMethod
  nanargmax: SearchMethod
  nanargmin: SearchMethod
  var: DeviationMethod<number, true>
  std: DeviationMethod<number, true>
  nanvar: DeviationMethod<Axes, false>
  nanstd: DeviationMethod<Axes, false>
  quantile: QuantileMethod
  percentile: QuantileMethod
  nanquantile: QuantileMethod
  nanpercentile: QuantileMethod
  cumsum: ScanMethod
  cumprod: ScanMethod
  nancumsum: ScanMethod
  nancumprod: ScanMethod
  sort: SortMethod<[]>
  argsort: SortMethod<[0]>
  diff<Of extends Shape, Times extends number = 1, Axis extends number = -1>(
    this: Guard<Operand<Of>, Differences<Of, Times, Axis>>,
    times?: Times,
    axis?: Axis,
  ): Full<Differences<Of, Times, Axis>>

  reshape<Of extends Shape, const Sizes extends Shape | readonly [Shape]>(
    this: Operand<Of>,
    ...sizes: GuardEach<Sizes, Reshape<Of, Target<Sizes>>>
  ): Full<Reshape<Of, Target<Sizes>>>
  resize<const Sizes extends Shape>(shape: Guard<Sizes, Checked<Sizes>>): Full<Checked<Sizes>>
  flatten<Of extends Shape>(this: Operand<Of>): Full<Flat<Of>>
  ravel<Of extends Shape>(this: Operand<Of>): Full<Flat<Of>>
  squeeze<Of extends Shape, Axis extends number | undefined = undefined>(
    this: Operand<Of>,
    axis?: Guard<Axis, Squeezed<Of, Axis>>,
  ): Full<Squeezed<Of, Axis>>
  expand_dims<Of extends Shape, Axis extends number>(
    this: Operand<Of>,
    axis: Guard<Axis, ExpandDims<Of, Axis>>,
  ): Full<ExpandDims<Of, Axis>>
  transpose<Of extends Shape, const Order extends Shape | undefined = undefined>(
    this: Operand<Of>,
    axes?: Guard<Order, Transpose<Of, Order>>,
  ): Full<Transpose<Of, Order>>
  swapaxes<Of extends Shape, First extends number, Second extends number>(
    this: Operand<Of>,
    first: Guard<First, SizeAt<Of, First>>,
    second: Guard<Second, SizeAt<Of, Second>>,
  ): Full<SwapAxes<Of, First, Second>>
  moveaxis<Of extends Shape, const From extends Axes, const To extends Axes>(
    this: Operand<Of>,
    source: From,
    destination: Guard<To, MoveAxis<Of, From, To>>,
  ): Full<MoveAxis<Of, From, To>>
  repeat<Of extends Shape, const Counts extends Axes, Axis extends number | undefined = undefined>(
    this: Operand<Of>,
    repeats: Guard<Counts, Repeated<Of, Counts, Axis>>,
    axis?: Axis,
  ): Full<Repeated<Of, Counts, Axis>>

  slice<Of extends Shape, const Texts extends readonly string[]>(
    this: Operand<Of>,
    ...texts: GuardEach<Texts, Sliced<Of, Texts>>
  ): Full<Sliced<Of, Texts>>
  row<Of extends Shape, At extends number>(
    this: Operand<Of>,
    index: Guard<At, Line<Of, [Text<At>, ':']>>,
  ): Full<Line<Of, [Text<At>, ':']>>
  col<Of extends Shape, At extends number>(
    this: Operand<Of>,
    index: Guard<At, Line<Of, [':', Text<At>]>>,
  ): Full<Line<Of, [':', Text<At>]>>
  rows<Of extends Shape, Start extends number, Stop extends number>(
    this: Guard<Operand<Of>, Matrices<Of>>,
    start: Start,
    stop: Stop,
  ): Full<Sliced<Of, [`${Text<Start>}:${Text<Stop>}`]>>
  cols<Of extends Shape, Start extends number, Stop extends number>(
    this: Guard<Operand<Of>, Matrices<Of>>,
    start: Start,
    stop: Stop,
  ): Full<Sliced<Of, [':', `${Text<Start>}:${Text<Stop>}`]>>
  take<Of extends Shape, const At extends Shape, Axis extends number | undefined = undefined>(
    this: Operand<Of>,
    indices: At,
    axis?: Guard<Axis, SizeAt<Of, Axis>>,
  ): Full<Taken<Of, At, Axis>>
  compress<Of extends Shape, Axis extends number | undefined = undefined>(
    this: Operand<Of>,
    condition: Operand | readonly boolean[],
    axis?: Guard<Axis, Selected<Of, Axis>>,
  ): Full<Selected<Of, Axis>>
  argwhere<Of extends Shape>(this: Operand<Of>): Full<[number, RankOf<Of>]>
  nonzero(): NDArray<[number]>[]

  matmul<Left extends Shape, Right extends Shape>(
    this: Operand<Left>,
    other: Guard<Operand<Right>, MatMul<Left, Right>>,
  ): Full<MatrixProduct<Left, Right>>
  dot<Left extends Shape, Right extends Shape>(
    this: Operand<Left>,
    other: Guard<Operand<Right>, Dot<Left, Right>>,
  ): FullOrScalar<Dot<Left, Right>>
  inner<Left extends Shape, Right extends Shape>(
    this: Operand<Left>,
    other: Guard<Operand<Right>, Inner<Left, Right>>,
  ): FullOrScalar<Inner<Left, Right>>
  outer<Left extends Shape, Right extends Shape>(this: Operand<Left>, other: Operand<Right>): Full<Outer<Left, Right>>
  tensordot<Left extends Shape, Right extends Shape, const Summed extends TensorAxes = 2>(
    this: Operand<Left>,
    other: Guard<Operand<Right>, TensorDot<Left, Right, Summed>>,
    axes?: Summed,
  ): FullOrScalar<TensorDot<Left, Right, Summed>>
  trace<Of extends Shape>(this: Guard<Operand<Of>, Reduce<Of, [0, 1]>>): FullOrScalar<Reduce<Of, [0, 1]>>
  diagonal<Of extends Shape, Offset extends number = 0, Rows extends number = 0, Columns extends number = 1>(
    this: Guard<Operand<Of>, Reduce<Of, [Rows, Columns]>>,
    offset?: Offset,
    rows?: Rows,
    columns?: Columns,
  ): Full<Diagonal<Of, Offset, Rows, Columns>>

  // Not covered: these give an unknown shape.
  average(weights?: Operand, axis?: number): NDArray<number[]> | number
  bindex(mask: Operand, axis?: number): NDArray<number[]>
  iindex(indices: Indices, axis?: number): NDArray<number[]>
  choose(choices: readonly Operand[]): NDArray<number[]>
  partition(kth: number, axis?: number): NDArray<number[]>
  argpartition(kth: number, axis?: number): NDArray<number[]>
  searchsorted(values: Operand, side?: 'left' | 'right'): NDArray<number[]>
  view(dtype?: DType): NDArray<number[]>
  put(indices: Shape, values: Operand | number | bigint): void
}

type Text<Index extends number> = IsLiteral<Index> extends true ? `${Index}` : `${number}`

type Line<Of, Texts extends string[]> = After<Matrices<Of>, Sliced<Of, Texts>>
