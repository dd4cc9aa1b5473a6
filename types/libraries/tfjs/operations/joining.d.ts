// Joining tensors, and taking them apart.

import type { Add, Compare, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, IsLiteral } from '../../../shapes/arrays/checks.js'
import type { Concat } from '../../../shapes/operations/concat.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Split } from '../../../shapes/operations/split.js'
import type { Stack } from '../../../shapes/operations/stack.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Filled } from '../../../support/list.js'
import type { Refuse } from '../../common/guard.js'
import type { PrintUnion } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, MadeEach, On, Table } from '../../common/table/entry.js'
import type { OfItsType } from '../generic.js'
import type { DataShape, Given, List, OfRank, Operand, ShapesOf, TypeOf } from '../operands.js'

export type Joined<Tensors, Axis> = Made<Concat<ShapesOf<Tensors>, Given<Axis, 0>>, FirstType<List<Tensors>>>

export type Stacked<Tensors, Axis> = Made<StackShape<List<Tensors>, Axis>, FirstType<List<Tensors>>>

// The result has the data type of the first that is not empty.
type FirstType<Tensors extends readonly unknown[]> = Tensors extends readonly [infer First, ...unknown[]]
  ? 0 extends Extract<DataShape<First>, Shape>[number]
    ? TypeOf<Tensors[number]>
    : TypeOf<First>
  : TypeOf<Tensors[number]>

type StackShape<Tensors extends readonly unknown[], Axis> = [CommonType<Tensors>] extends [never]
  ? Refuse<`the data types must be equal, but are ${PrintUnion<TypeOf<Tensors[number]>, ' and '>}`>
  : Stack<ShapesOf<Tensors>, Given<Axis, 0>>

type CommonType<Tensors, Common = unknown> = Tensors extends readonly [infer First, ...infer Rest]
  ? CommonType<Rest, Common & TypeOf<First>>
  : Common

type Unstacked<Of, Axis, Count = SizeAt<Of, Axis>> = Count extends number
  ? IsShort<Count> extends true
    ? Filled<Reduce<Of, [Axis]>, Count>
    : Reduce<Of, [Axis]>[]
  : Count

// A tuple of thousands would only slow the editor.
type IsShort<Count> = [IsLiteral<Count>, Compare<Count, 1000>] extends [true, 'less'] ? true : false

// A list gives the sizes of the parts, not NumPy's cut points.
type Parts<Of, Sections, Axis> = Sections extends Shape
  ? Sized<Of, Sections, Axis, Sub<SizeAt<Of, Axis>, Total<Sections, 0>>>
  : Split<Of, Sections, Axis>

// `Left` is what the listed sizes leave of the axis.
type Sized<Of, Sizes, Axis, Left> = After<
  After<Left, Fills<Sizes, Wildcards<Sizes, []>, Left, Misfit<Of, Sizes, Axis>>>,
  { -readonly [Index in keyof Sizes]: ReplaceAxis<Of, Axis, PartSize<Sizes[Index], Left>> }
>

type PartSize<Size, Left> = number extends Size ? number : Size extends -1 ? Left : Size

// The sum of the sizes, without a -1.
type Total<Sizes, Sum> = Sizes extends readonly [infer Size, ...infer Rest]
  ? Total<Rest, [Size] extends [-1] ? Sum : After<Checked<[Size]>, Add<Sum, Size>>>
  : Sizes extends readonly []
    ? Sum
    : number

type Fills<Sizes, WildcardCount, Left, Message extends string> = Sizes extends readonly [-1, ...unknown[]]
  ? Refuse<'tfjs miscounts a -1 in first place: give that size'>
  : WildcardCount extends 0
    ? 0 extends Left
      ? []
      : Refuse<Message>
    : WildcardCount extends 1
      ? Compare<Left, 0> extends 'less'
        ? Refuse<Message>
        : []
      : Refuse<'only one size may be -1'>

type Wildcards<Sizes, Found extends unknown[]> = Sizes extends readonly [infer Size, ...infer Rest]
  ? Wildcards<Rest, [Size] extends [-1] ? [...Found, Size] : Found>
  : Found['length']

type Misfit<Of, Sizes, Axis> =
  `the sizes ${PrintShape<Sizes>} do not add up to axis ${PrintItem<Axis>} of ${PrintShape<Of>}`

type ConcatAt<Call extends Table, Rank> = (
  tensors: readonly Operand[],
  axis: number,
) => JoinedAt<Call[0], Call[1], Rank>

type JoinedAt<Tensors, Axis, Rank> =
  Joined<Tensors, Axis> extends infer Result ? After<Result, Made<OfRank<Result, Rank>, TypeOf<Result>>> : never

export interface Joining extends Table {
  /** Joins tensors along an axis. Their other sizes must agree. */
  concat(tensors: readonly Operand[], axis?: number): OfItsType<List<this[0]>[0], Joined<this[0], this[1]>>
  /** `concat`, for rank 1. */
  concat1d(tensors: readonly Operand[]): JoinedAt<this[0], 0, 1>
  /** `concat`, for rank 2. */
  concat2d: ConcatAt<this, 2>
  /** `concat`, for rank 3. */
  concat3d: ConcatAt<this, 3>
  /** `concat`, for rank 4. */
  concat4d: ConcatAt<this, 4>
  /** Joins tensors of one shape along a new axis. */
  stack(tensors: readonly Operand[], axis?: number): Stacked<this[0], this[1]>
  /** The sum of tensors of one shape and data type. */
  addN(tensors: readonly Operand[]): Made<Reduce<StackShape<List<this[0]>, 0>, 0>, FirstType<List<this[0]>>>
  /** The slices along an axis, each without that axis. */
  unstack(x: Operand, axis?: number): MadeEach<On<1, Unstacked<DataShape<this[0]>, Given<this[1], 0>>>, TypeOf<this[0]>>
  /** Cuts an axis into a number of equal parts, or into parts of the sizes listed. */
  split(
    x: Operand,
    numOrSizeSplits: number | Shape,
    axis?: number,
  ): OfItsType<
    this[0],
    MadeEach<On<1, Parts<DataShape<this[0]>, Given<this[1], 0>, Given<this[2], 0>>>, TypeOf<this[0]>>
  >
}
