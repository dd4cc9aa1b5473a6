// Joining arrays, and cutting them apart.

import type { Add, Compare, FloorDiv, Mod } from '../../arithmetic/size.js'
import type { Concat } from '../../shapes/operations/concat.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { Split } from '../../shapes/operations/split.js'
import type { Stack } from '../../shapes/operations/stack.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Flat, IsLiteral, Matrices, Ranked } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { Cores, DataShape, Full, Operand, ShapeOf, ShapesOf } from './results.js'

type Operands = readonly Operand[]

/** How each function raises the rank of an operand before it joins them. */
export interface Raised<Of> {
  same: Of
  flat: Flat<Of>
  row: Of extends readonly [infer Length] ? [1, Length] : Of
  column: Of extends readonly [infer Length] ? [Length, 1] : Of
  depth: Raised<Of>['row'] extends readonly [infer Rows, infer Columns] ? [Rows, Columns, 1] : Of
}

type Raise<Shapes, How extends keyof Raised<[]>> = {
  [Index in keyof Shapes]: Raised<How extends 'flat' ? Shapes[Index] : Ranked<Shapes[Index]>>[How]
}

type Joined<Shapes, Axis> = Axis extends null ? Concat<Raise<Shapes, 'flat'>> : Concat<Shapes, Axis>

type Concatenate = <const Arrays extends Operands, Axis extends number | null = 0>(
  arrays: Guard<Arrays, Joined<ShapesOf<Arrays>, Axis>>,
  axis?: Axis,
) => Full<Joined<ShapesOf<Arrays>, Axis>>

type RaisedJoin<How extends keyof Raised<[]>, Axis> = <const Arrays extends Operands>(
  arrays: Guard<Arrays, Concat<Raise<ShapesOf<Arrays>, How>, Axis>>,
) => Full<Concat<Raise<ShapesOf<Arrays>, How>, Axis>>

// Without `strict`, an `undefined` that is written out is `any`.
type Appended<Of, Values, Axis> = 0 extends 1 & Axis
  ? number[]
  : Joined<[Of, DataShape<Values>], Axis extends undefined ? null : Axis>

// Unlike NumPy, the library throws on cut points that descend, are negative or pass the end.
type Parts<Of, Sections, Axis> = After<Ascending<Sections, 0, SizeAt<Of, Axis>>, Split<Of, Sections, Axis>>

type Ascending<Cuts, Previous, Length> = Cuts extends readonly [infer Cut, ...infer Rest]
  ? 'greater' extends Compare<Previous, Cut> | Compare<Cut, Length>
    ? Refuse<`cut points must ascend from 0 to the size of the axis, ${PrintShape<[Length]>}`>
    : Ascending<Rest, Cut, Length>
  : true

// The first `Length % Count` parts are longer by one.
type UnevenParts<Of, Sections, Axis> = Sections extends number
  ? After<SizeAt<Of, Axis>, Share<Split<[Sections], Sections>, Of, Axis, SizeAt<Of, Axis>, Sections>>
  : Parts<Of, Sections, Axis>

type Share<Slots, Of, Axis, Length, Count> = Slots extends Fail
  ? Slots
  : { [Index in keyof Slots]: ReplaceAxis<Of, Axis, Add<FloorDiv<Length, Count>, Extra<Index, Mod<Length, Count>>>> }

type Extra<Index, Surplus> = Surplus extends 0
  ? 0
  : [Index, IsLiteral<Surplus>] extends [`${infer Position extends number}`, true]
    ? Compare<Position, Surplus> extends 'less'
      ? 1
      : 0
    : number

// Unlike NumPy's, these take a count that does not divide the axis.
type SplitAt<Axis> = <Of extends Shape, const Sections extends Axes>(
  array: Guard<Operand<Of>, Matrices<Of>>,
  sections: Guard<Sections, UnevenParts<Of, Sections, Axis>>,
) => Cores<UnevenParts<Of, Sections, Axis>>

type Across<Of> = Of extends readonly [unknown] ? 0 : Of extends readonly [unknown, unknown, ...unknown[]] ? 1 : number

type Unstacked<Length, Each> = Length extends 0 ? [] : Copies<Split<[Length], Length>, Full<Each>>

type Copies<Slots, Each> = Slots extends unknown[] ? { [Index in keyof Slots]: Each } : Each[]

export interface Joining {
  concatenate: Concatenate
  concat: Concatenate
  stack<const Arrays extends Operands, Axis extends number = 0>(
    arrays: Guard<Arrays, Stack<ShapesOf<Arrays>, Axis>>,
    axis?: Axis,
  ): Full<Stack<ShapesOf<Arrays>, Axis>>
  vstack: RaisedJoin<'row', 0>
  dstack: RaisedJoin<'depth', 2>
  column_stack: RaisedJoin<'column', 1>
  hstack<const Arrays extends Operands>(
    arrays: Guard<Arrays, Concat<ShapesOf<Arrays>, Across<ShapeOf<Arrays[0]>>>>,
  ): Full<Concat<ShapesOf<Arrays>, Across<ShapeOf<Arrays[0]>>>>
  append<Of extends Shape, const Values extends Operand | Axes, Axis extends number | undefined = undefined>(
    array: Operand<Of>,
    values: Guard<Values, Appended<Of, Values, Axis>>,
    axis?: Axis,
  ): Full<Appended<Of, Values, Axis>>

  split<Of extends Shape, const Sections extends Axes, Axis extends number = 0>(
    array: Operand<Of>,
    sections: Guard<Sections, Parts<Of, Sections, Axis>>,
    axis?: Axis,
  ): Cores<Parts<Of, Sections, Axis>>
  array_split<Of extends Shape, const Sections extends Axes, Axis extends number = 0>(
    array: Operand<Of>,
    sections: Guard<Sections, UnevenParts<Of, Sections, Axis>>,
    axis?: Axis,
  ): Cores<UnevenParts<Of, Sections, Axis>>
  vsplit: SplitAt<0>
  dsplit: SplitAt<2>
  hsplit<Of extends Shape, const Sections extends Axes>(
    array: Operand<Of>,
    sections: Guard<Sections, UnevenParts<Of, Sections, Across<Of>>>,
  ): Cores<UnevenParts<Of, Sections, Across<Of>>>
  unstack<Of extends Shape, Axis extends number = 0>(
    array: Guard<Operand<Of>, SizeAt<Of, Axis>>,
    axis?: Axis,
  ): Unstacked<SizeAt<Of, Axis>, Reduce<Of, Axis>>
}
