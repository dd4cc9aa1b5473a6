// Reading and writing elements by their coordinates, by a mask, or by strides.

import type { FloorDiv, Mod } from '../../../arithmetic/size.js'
import type { After, Checked, IsLiteral, Ranked, WithRank } from '../../../shapes/arrays/checks.js'
import type { Ellipsis } from '../../../shapes/patterns/align.js'
import type { Index, Mask } from '../../../shapes/patterns/indexing.js'
import type { NewAxis, Range } from '../../../shapes/patterns/slice-syntax.js'
import type { Open } from '../../../shapes/patterns/span.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Filled } from '../../../support/list.js'
import type { Refuse } from '../../common/guard.js'
import type { Blurred, IsNegative } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Allow } from '../data-types.js'
import type { DataShape, Given, List, Operand, Takes, TypeOf } from '../operands.js'
import type { Later, Matching, ShareOf, SizeIn } from './parts.js'

/** The shape of the slices that these coordinates point at. Their last axis counts the axes that they fix. */
type Pointed<Of, Coordinates> = After<
  Of,
  Coordinates extends readonly [...infer Front, infer Depth]
    ? [IsLiteral<Depth>, Of] extends [true, readonly [unknown, ...unknown[]]]
      ? Of extends readonly [...Filled<unknown, Depth & number>, ...infer Slice]
        ? Checked<[...Front, ...Slice]>
        : On<1, Refuse<`the indices ${PrintShape<Coordinates>} fix more axes than ${PrintShape<Of>} has`>>
      : Of extends readonly []
        ? Refuse<'expected at least one axis, but this is a scalar'>
        : number[]
    : On<
        1,
        Coordinates extends readonly [] ? Refuse<'the indices need at least one axis'> : After<Coordinates, number[]>
      >
>

/** A Fail unless the updates are the slices that the indices point at. A vector of indices fixes one axis. */
type Scatter<Of, Indices, Updates> = After<
  Pointed<Of, Indices extends readonly [infer Count] ? [Count, 1] : Indices>,
  Matching<Updates, Pointed<Of, Indices extends readonly [infer Count] ? [Count, 1] : Indices>, 'the updates'>
>

/** The shape `Of`, if the updates can be scattered into it. */
export type Scattered<Indices, Updates, Of> = After<
  After<Takes<Indices, 'int32'>, On<2, Of>>,
  After<On<1, Scatter<Ranked<Of>, Ranked<DataShape<Indices>>, DataShape<Updates>>>, Of>
>

type Sparse<Indices, Values, Of> = After<
  WithRank<Indices, 0 | 1 | 2, 'indices of at most two axes'>,
  After<
    On<
      1,
      Values extends readonly []
        ? []
        : Matching<Values, [Indices extends readonly [] ? 1 : SizeIn<Indices, 0>], 'the values'>
    >,
    On<2, After<Of extends Shape ? RankCheck<Indices, Of['length']> : Of, Of>>
  >
>

type RankCheck<Indices, Rank> = Matching<
  Indices extends readonly [] | readonly [unknown] ? [1, 1] : Indices,
  [number, Rank],
  'for this shape the indices'
>

type Masked<Of, By, Axis> = After<
  After<Of, On<1, By>>,
  [IsLiteral<Axis>, IsNegative<Axis>, By] extends [true, false, infer Sizes extends Shape]
    ? On<
        1,
        Sizes extends readonly []
          ? Refuse<'the mask needs at least one axis'>
          : Index<Of, [...Filled<Range<Open, Open, 1>, Axis & number>, Mask<Sizes>]>
      >
    : number[]
>

/** Each mask is a number, whose lowest bit is for the next entry. */
interface Masks<Begin = any, End = any, Dots = any, New = any, Shrink = any> {
  begin: Begin
  end: End
  ellipsis: Dots
  newAxis: New
  shrink: Shrink
}

type MasksIn<Args extends readonly unknown[]> = Masks<
  Given<Args[4], 0>,
  Given<Args[5], 0>,
  Given<Args[6], 0>,
  Given<Args[7], 0>,
  Given<Args[8], 0>
>

type Strided<Of, Begin extends readonly unknown[], End, Strides, Bits extends Masks> = After<
  Of,
  false extends IsLiteral<Bits['ellipsis']> | IsLiteral<Bits['newAxis']> | IsLiteral<Bits['shrink']>
    ? number[]
    : number extends Begin['length']
      ? Bits['newAxis' | 'shrink'] extends 0
        ? Blurred<Of>
        : number[]
      : On<1, Index<Of, Entries<Begin, End, Strides, Bits, []>>>
>

type Entries<
  Begin,
  End,
  Strides,
  Bits extends Masks,
  Done extends unknown[],
> = `${Done['length']}` extends infer At extends keyof Begin
  ? Entries<
      Begin,
      End,
      Strides,
      { [Name in keyof Masks]: FloorDiv<Bits[Name], 2> },
      [...Done, Entry<ShareOf<Begin, At>, ShareOf<End, At>, ShareOf<Strides, At, 1>, Bits>]
    >
  : Done

type Entry<Start, Stop, Step, Bits extends Masks> =
  1 extends Mod<Bits['ellipsis'], 2>
    ? Ellipsis
    : 1 extends Mod<Bits['newAxis'], 2>
      ? NewAxis
      : 1 extends Mod<Bits['shrink'], 2>
        ? Start
        : Range<Bound<Start, Mod<Bits['begin'], 2>>, Bound<Stop, Mod<Bits['end'], 2>>, Step>

type Bound<Value, Bit> = Bit extends 0 ? Value : Bit extends 1 ? Open : number

export interface Selecting extends Table {
  /** Takes the slices that the last axis of the indices points to. */
  gatherND(
    x: Operand,
    indices: Operand,
  ): Made<Pointed<Ranked<DataShape<this[0]>>, Ranked<Takes<this[1], 'int32'>>>, TypeOf<this[0]>>
  /** A copy with the updates written at their indices. */
  tensorScatterUpdate(
    tensor: Operand,
    indices: Operand,
    updates: Operand,
  ): Made<
    After<
      On<
        2,
        After<
          Allow<TypeOf<this[2]>, TypeOf<this[0]>>,
          Scatter<Ranked<DataShape<this[0]>>, Ranked<Takes<this[1], 'int32'>>, DataShape<this[2]>>
        >
      >,
      DataShape<this[0]>
    >,
    TypeOf<this[0]>
  >
  /** A tensor of this shape, with the values at their indices and a default elsewhere. */
  sparseToDense(
    sparseIndices: Operand,
    sparseValues: Operand,
    outputShape: Shape,
    defaultValue?: Operand,
  ): Made<Sparse<Takes<this[0], 'int32'>, DataShape<this[1]>, Checked<this[2]>>, TypeOf<this[1]>>
  /** The slices where a mask holds. */
  booleanMaskAsync(
    tensor: Operand,
    mask: Operand,
    axis?: number,
  ): Later<Made<Masked<DataShape<this[0]>, Takes<this[1], 'bool'>, Given<this[2], 0>>, TypeOf<this[0]>>>
  /** The coordinates `[count, rank]` of the elements that hold. */
  whereAsync(condition: Operand): Later<Made<Coordinates<Takes<this[0], 'bool'>>, 'int32'>>
  /** Slices each axis from `begin` to `end` by a stride. */
  stridedSlice(
    x: Operand,
    begin: Shape,
    end: Shape,
    strides?: Shape,
    beginMask?: number,
    endMask?: number,
    ellipsisMask?: number,
    newAxisMask?: number,
    shrinkAxisMask?: number,
  ): Made<Strided<DataShape<this[0]>, List<this[1]>, this[2], this[3], MasksIn<List<this['args']>>>, TypeOf<this[0]>>
}

type Coordinates<Of> = After<Of, [number, Ranked<Of> extends infer Sizes extends Shape ? Sizes['length'] : number]>
