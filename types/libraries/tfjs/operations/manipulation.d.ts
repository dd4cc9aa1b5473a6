// Functions that change the shape of one tensor.

import type { AnyRun } from '../../../arithmetic/brand.js'
import type { Add, Compare, FloorDiv, Mod, Mul, Sub } from '../../../arithmetic/size.js'
import type { After, Checked, Equal, IsLiteral } from '../../../shapes/arrays/checks.js'
import type { BroadcastTo } from '../../../shapes/arrays/resizing.js'
import type { ExpandDims } from '../../../shapes/operations/expand-dims.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { Squeeze } from '../../../shapes/operations/squeeze.js'
import type { Tile } from '../../../shapes/operations/tile.js'
import type { Transpose } from '../../../shapes/operations/transpose.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Filled } from '../../../support/list.js'
import type { Refuse } from '../../common/guard.js'
import type { AtLeast, Blurred, FirstFail, Identical, IsNegative, Unnamed } from '../../common/rules.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { OfItsType } from '../generic.js'
import type { AnyTensor, DataShape, Given, Like, List, OfRank, Omitted, Operand, TypeOf } from '../operands.js'
import type { BatchOf, Format, Image, Margin, Redrawn } from '../window.js'
import type { Reduced } from './reduction.js'

type Permuted<Of, Order> = 0 extends 1 & Order
  ? Blurred<Of>
  : Order extends Omitted
    ? Transpose<Of>
    : Order extends Shape
      ? true extends IsNegative<Order[number]>
        ? Refuse<`tfjs takes no negative axes in a permutation, such as ${PrintShape<Order>}`>
        : Transpose<Of, Order>
      : never

// An empty list squeezes every axis that it can, and a named size may be 1.
type Squeezed<Of, Axis> = 0 extends 1 & Axis
  ? number[]
  : Axis extends Omitted | readonly []
    ? Squeeze<{ [Index in keyof Of]: Unnamed<Of[Index]> }>
    : Squeeze<Of, Axis>

/** The shape, at the rank of a list that has an entry for each axis. */
type OneEach<Of, Items extends readonly unknown[], Entries extends string> = After<
  Of,
  Equal<
    Of,
    { [Axis in keyof Items]: number },
    `each axis of ${PrintShape<Of>} needs one of the ${Entries}, but there are ${Items['length']}`
  >
>

type Tiled<Of, Repeats extends readonly unknown[]> = number extends Repeats['length']
  ? Blurred<Of>
  : Tile<OneEach<Of, Repeats, 'repeats'>, Repeats>

// Unless some axis grows, the library leaves a size of 1 as it is where it should become 0.
type Spread<Of, Target> =
  BroadcastTo<Of, Target> extends infer Result
    ? Result extends Shape
      ? 'grows' extends Changes<Of, Result>
        ? Result
        : 'empties' extends Changes<Of, Result>
          ? Refuse<`tfjs cannot stretch ${PrintShape<Of>} to the empty ${PrintShape<Target>}`>
          : WithoutDoubt<Of, Result, []>
      : Result
    : never

type Change<Size, Wanted> = [Size] extends [1]
  ? [Wanted] extends [0]
    ? 'empties'
    : Compare<Wanted, 1> extends 'greater'
      ? 'grows'
      : never
  : never

type Changes<Of, Target> = Target extends readonly [...infer Before, infer Wanted]
  ? Of extends readonly [...infer Others, infer Size]
    ? Change<Size, Wanted> | Changes<Others, Before>
    : Of extends readonly []
      ? Change<1, Wanted> | Changes<Of, Before>
      : never
  : never

// So a size that may be 0 is known only where the operand has it already.
type WithoutDoubt<Of, Target extends Shape, Done extends unknown[]> = Target extends readonly [
  ...infer Before extends Shape,
  infer Wanted,
]
  ? Of extends readonly [...infer Others, infer Size]
    ? WithoutDoubt<Others, Before, [1 extends Size ? IfNotZero<Wanted> : Wanted, ...Done]>
    : WithoutDoubt<Of, Before, [IfNotZero<Wanted>, ...Done]>
  : Checked<[...Target, ...Done]>

type IfNotZero<Size> = Size extends AnyRun
  ? Size
  : Size extends 0
    ? number
    : IsLiteral<Size> extends true
      ? Size
      : number

type Padded<Of, By> = Of extends readonly []
  ? Refuse<'cannot pad a scalar'>
  : number extends List<By>['length']
    ? Blurred<Of>
    : Grown<OneEach<Of, List<By>, 'paddings'>, By>

type Grown<Of, By> = Of extends Shape ? Checked<{ [Axis in keyof Of]: Widened<Of[Axis], By[Axis & keyof By]> }> : Of

type Widened<Size, By> = 0 extends 1 & By
  ? number
  : By extends Margin
    ? true extends IsNegative<By[number]>
      ? Refuse<`a padding cannot be negative, but one is ${PrintShape<By>}`>
      : Add<Size, Add<By[0], By[1]>>
    : number

// A mirror shows no more than there is, and `reflect` leaves out the edge.
type Mirrored<Of, By extends readonly any[], Mode> = After<
  FirstFail<{ [Axis in keyof By]: Reflects<Of[Axis & keyof Of], By[Axis][number], Mode> }[number]>,
  Padded<Of, By>
>

type Reflects<Size, Width, Mode> =
  'greater' extends Compare<Width, Sub<Size, 'symmetric' extends Mode ? 0 : 1>>
    ? Refuse<`an axis of size ${PrintItem<Size>} is too short to mirror ${PrintItem<Width>} elements`>
    : []

// The library takes `null` for a size that may be anything.
type Ensured<Of, Sizes> = Identical<Of, { [Axis in keyof Sizes]: Given<Sizes[Axis], number> }, 'the shape', 'is not'>

export type Reshaped<X, Sizes> = Made<Reshape<DataShape<X>, Sizes>, TypeOf<X>>

export type Transposed<X, Order> = OfItsType<X, Made<On<1, Permuted<DataShape<X>, Order>>, TypeOf<X>>>

/** A tensor of the first argument's data type. The second argument is to blame if there is none. */
type Edited<Call extends Table, Result> = Made<After<DataShape<Call[0]>, On<1, Result>>, TypeOf<Call[0]>>

type Margins<Rank extends number> = Readonly<Filled<Margin, Rank>>

type PadAt<Call extends Table, Rank extends number> = (
  x: Operand,
  paddings: Margins<Rank>,
  constantValue?: number,
) => Edited<Call, Padded<OfRank<Call[0], Rank>, Call[1]>>

type ReverseAt<Call extends Table, Rank> = (
  x: Operand,
  axis?: Axes | null,
) => Edited<Call, After<Reduced<OfRank<Call[0], Rank>, Call[1], false>, OfRank<Call[0], Rank>>>

// Each block of channels becomes a square of pixels.
type Unpacked<From, Block, Layout> = From extends Image
  ? After<
      AtLeast<Block, 2, 'the block size'>,
      0 extends Mod<From['channels'], Mul<Block, Block>>
        ? Redrawn<
            From,
            [Mul<From['height'], Block>, Mul<From['width'], Block>],
            FloorDiv<From['channels'], Mul<Block, Block>>,
            Layout
          >
        : Refuse<`${PrintItem<From['channels']>} channels do not fill blocks of ${PrintItem<Block>} by ${PrintItem<Block>}`>
    >
  : From

export interface Manipulation extends Table {
  /** The same elements in another shape. One size may be -1, and is then worked out. */
  reshape(x: Operand, shape: Shape): Edited<this, Reshape<DataShape<this[0]>, this[1]>>
  /** Puts the axes in the order listed, or reverses them. */
  transpose(x: Operand, perm?: Shape | null, conjugate?: boolean): Transposed<this[0], this[1]>
  /** Drops the axes listed, or all those of size 1. */
  squeeze(x: Operand, axis?: Shape | null): Edited<this, Squeezed<DataShape<this[0]>, this[1]>>
  /** Adds an axis of size 1. */
  expandDims(x: Operand, axis?: number): Edited<this, ExpandDims<DataShape<this[0]>, Given<this[1], 0>>>
  /** Stretches a tensor to this shape. */
  broadcastTo(x: Operand, shape: Shape): Edited<this, Spread<DataShape<this[0]>, List<this[1]>>>
  /** Repeats a tensor along each axis. */
  tile(x: Operand, reps: Shape): OfItsType<this[0], Edited<this, Tiled<DataShape<this[0]>, List<this[1]>>>>
  /** Adds a constant `[before, after]` each axis. */
  pad(
    x: Operand,
    paddings: readonly Margin[],
    constantValue?: number,
  ): OfItsType<this[0], Edited<this, Padded<DataShape<this[0]>, this[1]>>>
  /** `pad`, for rank 1. */
  pad1d(x: Operand, paddings: Margin, constantValue?: number): Edited<this, Padded<OfRank<this[0], 1>, [this[1]]>>
  /** `pad`, for rank 2. */
  pad2d: PadAt<this, 2>
  /** `pad`, for rank 3. */
  pad3d: PadAt<this, 3>
  /** `pad`, for rank 4. */
  pad4d: PadAt<this, 4>
  /** Adds a mirror image `[before, after]` each axis. */
  mirrorPad(
    x: Operand,
    paddings: readonly Margin[],
    mode: 'reflect' | 'symmetric',
  ): OfItsType<this[0], Edited<this, Mirrored<DataShape<this[0]>, List<this[1]>, this[2]>>>
  /** Reverses the order along the axes listed, or along all. */
  reverse(x: Operand, axis?: Axes | null): After<On<1, Reduced<DataShape<this[0]>, this[1], false>>, Like<this[0]>>
  /** `reverse`, for rank 1. */
  reverse1d(x: Operand): Made<OfRank<this[0], 1>, TypeOf<this[0]>>
  /** `reverse`, for rank 2. */
  reverse2d: ReverseAt<this, 2>
  /** `reverse`, for rank 3. */
  reverse3d: ReverseAt<this, 3>
  /** `reverse`, for rank 4. */
  reverse4d: ReverseAt<this, 4>
  /** Moves channels into square blocks of pixels, so height and width grow by `blockSize`. */
  depthToSpace(
    x: Operand,
    blockSize: number,
    dataFormat?: Format,
  ): Made<On<1, Unpacked<On<0, BatchOf<this[0], 'float32', this[2]>>, Given<this[1], 0>, this[2]>>, 'float32'>
  /** Checks the shape at run time, so this is how a tensor of unknown shape gets an exact one. */
  ensureShape(x: AnyTensor, shape: readonly (number | null)[]): Edited<this, Ensured<DataShape<this[0]>, List<this[1]>>>
}
