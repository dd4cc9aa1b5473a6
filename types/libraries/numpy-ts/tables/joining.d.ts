// Joining arrays, cutting them apart, and bringing them to one rank or shape. A join has its first array's data type.

import type { Compare } from '../../../arithmetic/size.js'
import type { After, Matrices } from '../../../shapes/arrays/checks.js'
import type {
  ArraySplit,
  ColumnStack,
  ConcatFlat,
  DStack,
  Horizontal,
  HStack,
  Meshgrid,
  Raise,
  Raising,
  VStack,
} from '../../../shapes/arrays/joining.js'
import type { BroadcastAll } from '../../../shapes/arrays/resizing.js'
import type { Lengthen } from '../../../shapes/arrays/selecting.js'
import type { Concat } from '../../../shapes/operations/concat.js'
import type { SizeAt } from '../../../shapes/operations/edit.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Split } from '../../../shapes/operations/split.js'
import type { Stack } from '../../../shapes/operations/stack.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Axes } from '../../common/shape.js'
import type { AnyView, Made, MadeEach, On, Table, View } from '../../common/table/entry.js'
import type { Either } from '../broadcasting.js'
import type { DType } from '../data-types.js'
import type { AllOf, Core, FirstType, Like, Operand, Or, ShapeOf, ShapesOf, TypeOf } from '../operands.js'

type Operands = readonly Operand[]

type Joined<Call extends Table, Of, Origin = unknown> = Made<Of, FirstType<Call[0]>, Origin>

// The library does not raise an array of rank 0, as NumPy would.
type UnlessScalars<Shapes, Result> = Shapes extends readonly [readonly [], ...unknown[]] ? number[] : Result

type ConcatAlong<Shapes, Axis> = 0 extends 1 & Axis
  ? number[]
  : Axis extends undefined
    ? Concat<Shapes>
    : Axis extends null
      ? ConcatFlat<Shapes>
      : Concat<Shapes, Axis>

// Lists join along the last axis, lists of lists along the one before, and so on.
type Block<Nested> = Nested extends AnyView
  ? ShapeOf<Nested>
  : Nested extends readonly AnyView[]
    ? Concat<ShapesOf<Nested>, -1>
    : Nested extends readonly (readonly AnyView[])[]
      ? Concat<{ -readonly [Index in keyof Nested]: Block<Nested[Index]> }, -2>
      : number[]

type Blocks = readonly (Operand | Blocks)[]

// Unlike NumPy, the library throws on cut points that descend, are negative or pass the end.
type Ascending<Cuts, Previous, Length> = Cuts extends readonly [infer Cut, ...infer Rest]
  ? 'greater' extends Compare<Previous, Cut> | Compare<Cut, Length>
    ? Refuse<`cut points must ascend from 0 to the size of the axis, ${PrintShape<[Length]>}`>
    : Ascending<Rest, Cut, Length>
  : true

type Parts<Call extends Table, Axis, Shapes> = MadeEach<
  After<
    On<2, SizeAt<ShapeOf<Call[0]>, Axis>>,
    On<1, After<Ascending<Call[1], 0, SizeAt<ShapeOf<Call[0]>, Axis>>, Shapes>>
  >,
  TypeOf<Call[0]>,
  Core
>

// Unlike NumPy's, `vsplit` and its kin take a count that does not divide the axis.
type UnevenParts<Call extends Table, Axis, Of = ShapeOf<Call[0]>> = After<
  Of,
  Parts<Call, Axis, ArraySplit<Of, Or<Call[1], 1, number[]>, Axis>>
>

type Unstacked<Length, Each> = After<On<1, Length>, Length extends 0 ? [] : Copies<Split<[Length], Length>, Each>>

type Copies<Slots, Each> = Slots extends unknown[] ? { [Index in keyof Slots]: Each } : Each[]

/** One array gives one, and any other number a list. */
type AtLeast<Arrays, How extends Raising, Known = 0 extends 1 & Arrays ? unknown[] : Arrays> = Known extends readonly [
  infer Only,
]
  ? Raised<Only, How>
  : Known extends readonly [] | readonly [unknown, unknown, ...unknown[]]
    ? { [Index in keyof Known]: Raised<Known[Index], How> }
    : View<number[], DType, Core> | View<number[], DType, Core>[]

type Raised<Array, How extends Raising> = Made<Raise<ShapeOf<Array>, How>, TypeOf<Array>, Core>

/** Each of the arrays with this shape in place of its own. */
type EachWith<Arrays, Of, Origin = unknown> = 0 extends 1 & Arrays
  ? View<number[], DType, Origin>[]
  : After<Of, { -readonly [Index in keyof Arrays]: Made<Of, TypeOf<Arrays[Index]>, Origin> }>

interface GridOptions {
  indexing?: 'xy' | 'ij'
  sparse?: boolean
  copy?: boolean
}

type Option<Options, Name, Default> = Name extends keyof Options ? Or<Options[Name], Default, string> : Default

type Grids<Arrays, Options, Dense = Meshgrid<ShapesOf<Arrays>, Option<Options, 'indexing', 'xy'>>> = EachWith<
  Arrays,
  true extends Option<Options, 'sparse', false> ? Either<Dense, { [Axis in keyof Dense]: 1 }> : Dense
>

type Meshed<Args> = Args extends readonly AnyView[]
  ? Grids<Args, unknown>
  : Args extends readonly [...infer Arrays extends AnyView[], infer Options extends GridOptions]
    ? Grids<Arrays, Options>
    : View<number[], DType>[]

export interface Joining extends Table {
  concatenate(arrays: Operands, axis?: number | null): Joined<this, ConcatAlong<ShapesOf<this[0]>, this[1]>>
  concat: this['concatenate']
  stack(arrays: Operands, axis?: number): Joined<this, Stack<ShapesOf<this[0]>, this[1]>>
  vstack(arrays: Operands): Joined<this, UnlessScalars<ShapesOf<this[0]>, VStack<ShapesOf<this[0]>>>>
  row_stack(arrays: Operands): Joined<this, UnlessScalars<ShapesOf<this[0]>, VStack<ShapesOf<this[0]>>>, Core>
  hstack(arrays: Operands): Joined<this, UnlessScalars<ShapesOf<this[0]>, HStack<ShapesOf<this[0]>>>>
  dstack(arrays: Operands): Joined<this, UnlessScalars<ShapesOf<this[0]>, DStack<ShapesOf<this[0]>>>>
  column_stack(arrays: Operands): Joined<this, UnlessScalars<ShapesOf<this[0]>, ColumnStack<ShapesOf<this[0]>>>>
  block(arrays: Blocks): Made<Block<this[0]>, DType>
  append(
    arr: Operand,
    values: Operand | Axes,
    axis?: number,
  ): Like<
    this,
    On<1, ConcatAlong<[ShapeOf<this[0]>, this[1] extends number ? [1] : ShapeOf<this[1]>], Or<this[2], null, any>>>
  >
  insert(
    arr: Operand,
    obj: Axes,
    values: Operand | Axes,
    axis?: number,
  ): Like<
    this,
    this[3] extends undefined
      ? Lengthen<ShapeOf<this[0]>, Size<ShapeOf<Size<ShapeOf<this[1]>> extends 1 ? this[2] : this[1]>>>
      : number[]
  >
  // Indices may repeat.
  delete(
    arr: Operand,
    obj: Axes,
    axis?: number,
  ): Like<this, On<2, Lengthen<ShapeOf<this[0]>, this[1] extends number ? -1 : number, this[2]>>>
  delete_: this['delete']

  split(
    a: Operand,
    indicesOrSections: Axes,
    axis?: number,
  ): Parts<this, Or<this[2], 0>, Split<ShapeOf<this[0]>, this[1], this[2]>>
  array_split(a: Operand, indicesOrSections: Axes, axis?: number): UnevenParts<this, Or<this[2], 0>>
  vsplit(a: Operand, indicesOrSections: Axes): UnevenParts<this, 0, Matrices<ShapeOf<this[0]>>>
  hsplit(
    a: Operand,
    indicesOrSections: Axes,
  ): UnevenParts<this, ShapeOf<this[0]> extends readonly [] ? 0 : Horizontal<ShapeOf<this[0]>>>
  dsplit(ary: Operand, indices_or_sections: Axes): UnevenParts<this, 2>
  unstack(
    a: Operand,
    axis?: number,
  ): Unstacked<SizeAt<ShapeOf<this[0]>, Or<this[1], 0>>, Like<this, Reduce<ShapeOf<this[0]>, [Or<this[1], 0>]>>>

  atleast_1d(...arrays: Operand[]): AtLeast<AllOf<this>, 'vector'>
  atleast_2d(...arrays: Operand[]): AtLeast<AllOf<this>, 'row'>
  atleast_3d(...arrays: Operand[]): AtLeast<AllOf<this>, 'depth'>
  broadcast_arrays(...arrays: Operand[]): EachWith<AllOf<this>, BroadcastAll<ShapesOf<AllOf<this>>>, Core>
  meshgrid(...args: (Operand | GridOptions)[]): Meshed<AllOf<this>>
}
