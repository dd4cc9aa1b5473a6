// PyTorch's rules for joining tensors, and for taking parts of one.

import type { Add, Compare, FloorDiv, Mod, Sub } from '../../../arithmetic/size.js'
import type { IsLiteral, Total } from '../../../shapes/arrays/checks.js'
import type { ShapeFail } from '../../../shapes/errors.js'
import type { Concat } from '../../../shapes/operations/concat.js'
import type { DropAxis, Rank, ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Except, Filled } from '../../../support/list.js'
import type { Differ, IsRanked, Resized } from './shapes.js'

type Sizes = number[]

/** `cat` passes over an empty vector. */
export type Catenated<Shapes, Axis> = Shapes extends [unknown, ...unknown[]]
  ? Except<Shapes, [0]> extends infer Others extends [unknown, ...unknown[]]
    ? Concat<Others, Axis>
    : [0]
  : Concat<Shapes, Axis>

/** The shapes of the parts of `split`, for one length or a list of them. */
export type SplitBy<Shape, Lengths, Axis> =
  SizeAt<Shape, Axis> extends infer Length extends number
    ? Lengths extends unknown[]
      ? Differ<Total<Lengths>, Length> extends true
        ? ShapeFail<`the parts ${PrintShape<Lengths>} do not add up to ${PrintItem<Length>}, the size of the axis`>
        : PartShapes<Shape, Axis, Lengths>
      : PartShapes<Shape, Axis, EvenParts<Length, Lengths>>
    : SizeAt<Shape, Axis>

/** A named size is taken to divide evenly only if its expression shows it. */
export type Chunks<Shape, Count, Axis> =
  SizeAt<Shape, Axis> extends infer Length extends number
    ? PartShapes<
        Shape,
        Axis,
        [IsLiteral<Length>, IsLiteral<Count>] extends [true, true]
          ? EvenParts<Length, FloorDiv<Add<Length, Sub<Count, 1>>, Count>>
          : Mod<Length, Count> extends 0
            ? EvenParts<Length, FloorDiv<Length, Count>>
            : Sizes
      >
    : SizeAt<Shape, Axis>

type EvenParts<Length, Part> = [FloorDiv<Length, Part>, Mod<Length, Part>] extends [
  infer Count extends FewParts,
  infer Rest extends number,
]
  ? IsLiteral<Rest> extends true
    ? Length extends 0
      ? Sizes
      : [...Filled<Part, Count>, ...(Rest extends 0 ? [] : [Rest])]
    : Sizes
  : Mod<Length, Part> extends 0
    ? Part[]
    : Sizes

type FewParts = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16

type PartShapes<Shape, Axis, Lengths> = { [Place in keyof Lengths]: ReplaceAxis<Shape, Axis, Lengths[Place]> }

export type Unbind<Shape, Axis> =
  SizeAt<Shape, Axis> extends infer Length extends number
    ? Length extends FewParts
      ? Filled<DropAxis<Shape, Axis>, Length>
      : DropAxis<Shape, Axis>[]
    : SizeAt<Shape, Axis>

/** `count` items of an axis from `start` on, as `narrow` and `topk` take them. */
export type Portion<Shape, Axis, Start, Count> = [
  Compare<Add<Start, Count>, SizeAt<Shape, Axis>>,
  Compare<Start, 0>,
  IsLiteral<SizeAt<Shape, Axis>>,
] extends ['greater', 'equal' | 'greater', true]
  ? ShapeFail<`cannot take ${PrintItem<Count>} items${Start extends 0 ? '' : ` from ${PrintItem<Start>} on`} along axis ${Axis & number} of ${PrintShape<Shape>}`>
  : Resized<Shape, Axis, Count>

/** The shape of the index of `gather`, which may not reach beyond the input on the other axes. */
export type Gathered<Shape, Axis, Index> = [IsRanked<Shape>, IsRanked<Index>, IsLiteral<Axis>] extends [
  true,
  true,
  true,
]
  ? [] extends Shape | Index
    ? Index
    : Rank<Shape> extends Rank<Index>
      ? ReplaceAxis<Index, Axis, 0> extends infer Others extends unknown[]
        ? IsWithin<Others, Shape> extends true
          ? Index
          : ShapeFail<`the index ${PrintShape<Index>} is larger than ${PrintShape<Shape>} on an axis other than ${Axis & number}`>
        : ReplaceAxis<Index, Axis, 0>
      : ShapeFail<`the index ${PrintShape<Index>} must have as many axes as ${PrintShape<Shape>}`>
  : Index

type IsWithin<Inner, Outer> = [Inner, Outer] extends [
  [infer Own, ...infer LaterInner],
  [infer Room, ...infer LaterOuter],
]
  ? Compare<Own, Room> extends 'greater'
    ? false
    : IsWithin<LaterInner, LaterOuter>
  : true
