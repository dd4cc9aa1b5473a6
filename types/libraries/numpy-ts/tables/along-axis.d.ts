// Functions that work along one axis and keep it: running totals, differences, sorting and packing.

import type { Add, Compare, FloorDiv, Mul, Sub } from '../../../arithmetic/size.js'
import type { After, AtLeastZero, Flat, Total } from '../../../shapes/arrays/checks.js'
import type { Accumulate } from '../../../shapes/arrays/resizing.js'
import type { Rank, ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { NDArrayCore } from '../array.js'
import type { DType } from '../data-types.js'
import type { ArrayLike, Core, Like, Operand, Or, ShapeOf, TypeFor } from '../operands.js'
import type { EachAxis } from './indices.js'

/** The size of the axis that the argument at `At` names, which is the last by default. */
type Length<Call extends Table, At extends 1 | 2> = On<At, SizeAt<ShapeOf<Call[0]>, Or<Call[At], -1>>>

type Resized<Call extends Table, At extends 1 | 2, To> = After<
  Length<Call, At>,
  ReplaceAxis<ShapeOf<Call[0]>, Or<Call[At], -1>, To>
>

type Scan<Call extends Table> = (
  a: Operand,
  axis?: number,
) => Made<
  Call[1] extends undefined ? Flat<ShapeOf<Call[0]>> : After<Length<Call, 1>, Accumulate<ShapeOf<Call[0]>, Call[1]>>,
  TypeFor<Call, 'sum'>
>

// At rank 0 any axis passes. `Scalar` is the result's shape there.
type Sorted<Call extends Table, At extends 1 | 2, Scalar> =
  ShapeOf<Call[0]> extends readonly [] ? Scalar : After<Length<Call, At>, ShapeOf<Call[0]>>

type Differences<Call extends Table, Length, Times> =
  Compare<Length, Times> extends 'less' | 'equal'
    ? Times extends 0
      ? ShapeOf<Call[0]>
      : Refuse<`numpy-ts needs an axis of ${PrintShape<ShapeOf<Call[0]>>} to be longer than the order of the difference`>
    : Resized<Call, 2, Sub<Length, Times>>

/** How much `prepend` or `append` adds to the axis. */
type Added<End, Axis> = End extends undefined ? 0 : ShapeOf<End> extends readonly [] ? 1 : SizeAt<ShapeOf<End>, Axis>

type Listed<End> = End extends undefined | null ? 0 : Size<ShapeOf<End>>

// One axis gives an array, and several a list.
type Gradient<Of, Axis, Each> = Axis extends undefined | null
  ? ByCount<Rank<Of>, Each, EachAxis<Of, Each>>
  : Axis extends Shape
    ? ByCount<Axis['length'], Each, { -readonly [Index in keyof Axis]: Each }>
    : After<On<2, SizeAt<Of, Axis>>, Each>

type ByCount<Count, One, Several> = Count extends 1 ? One : number extends Count ? One | Several : Several

export interface AlongAxis extends Table {
  cumsum: Scan<this>
  cumprod: Scan<this>
  cumulative_sum: Scan<this>
  cumulative_prod: Scan<this>
  nancumsum: Scan<this>
  nancumprod: Scan<this>
  diff(
    a: Operand,
    n?: number,
    axis?: number,
    prepend?: ArrayLike,
    append?: ArrayLike,
  ): Made<
    After<
      Length<this, 2>,
      Differences<
        this,
        Total<[Length<this, 2>, Added<this[3], Or<this[2], -1>>, Added<this[4], Or<this[2], -1>>]>,
        Or<this[1], 1>
      >
    >,
    [this[3], this[4]] extends [undefined, undefined] ? TypeFor<this, 'unless bool'> : DType
  >
  ediff1d(
    a: Operand,
    to_end?: Shape | null,
    to_begin?: Shape | null,
  ): Made<
    [Total<[AtLeastZero<Sub<Size<ShapeOf<this[0]>>, 1>>, Listed<this[1]>, Listed<this[2]>]>],
    TypeFor<this, 'unless bool'>
  >
  gradient(
    f: Operand,
    varargs?: number | readonly (Axes | Operand)[],
    axis?: Axes | null,
  ): Gradient<ShapeOf<this[0]>, Or<this[2], undefined, Shape>, Made<ShapeOf<this[0]>, TypeFor<this, 'mean'>, Core>>

  sort(a: Operand, axis?: number): Like<this, Sorted<this, 1, []>>
  argsort(a: Operand, axis?: number): Made<Sorted<this, 1, [0]>, 'float64'>
  partition(a: Operand, kth: number, axis?: number): Like<this, Sorted<this, 2, []>>
  argpartition(a: Operand, kth: number, axis?: number): Made<Sorted<this, 2, [0]>, 'float64'>
  sort_complex(a: Operand): Made<Flat<ShapeOf<this[0]>>, DType>

  apply_along_axis(
    func1d: (arr: NDArrayCore<[number]>, ...args: any[]) => Operand | number,
    axis: number,
    arr: Operand,
    ...args: unknown[]
  ): Made<After<On<1, SizeAt<ShapeOf<this[2]>, this[1]>>, number[]>, DType>
  apply_over_axes(func: (arr: NDArrayCore, axis: number) => Operand, a: Operand, axes: Shape): Made<number[], DType>

  packbits(
    a: Operand,
    axis?: number,
    bitorder?: 'big' | 'little',
  ): Made<Resized<this, 1, FloorDiv<Add<Length<this, 1>, 7>, 8>>, 'uint8'>
  unpackbits(
    a: Operand,
    axis?: number,
    count?: number,
    bitorder?: 'big' | 'little',
  ): Made<Resized<this, 1, this[2] extends undefined ? Mul<Length<this, 1>, 8> : number>, 'uint8'>
}
