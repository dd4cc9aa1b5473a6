// NumPy's functions that raise the rank of arrays to join them, and those that cut an array unevenly.

import type { Add, Compare, FloorDiv, Mod } from '../../arithmetic/size.js'
import type { Fail } from '../../support/fail.js'
import type { Concat } from '../operations/concat.js'
import type { ReplaceAxis, SizeAt } from '../operations/edit.js'
import type { Size } from '../operations/size.js'
import type { Split } from '../operations/split.js'
import type { After, Checked, Flat, IsLiteral, Ranked } from './checks.js'

/** How each function raises the rank of an operand. */
interface Raisings<Of> {
  vector: Of extends readonly [] ? [1] : Of
  row: Raisings<Of>['vector'] extends readonly [infer Length] ? [1, Length] : Of
  column: Raisings<Of>['vector'] extends readonly [infer Length] ? [Length, 1] : Of
  depth: Raisings<Of>['row'] extends readonly [infer Rows, infer Columns] ? [Rows, Columns, 1] : Of
}

export type Raising = keyof Raisings<[]>

/** `atleast_1d` is `'vector'`, `atleast_2d` is `'row'`, and `atleast_3d` is `'depth'`. */
export type Raise<Of, How extends Raising> =
  Ranked<Of> extends infer Sizes ? (Sizes extends unknown ? Checked<Raisings<Sizes>[How]> : never) : never

type RaiseEach<Shapes, How extends Raising> = { [Index in keyof Shapes]: Raise<Shapes[Index], How> }

export type VStack<Shapes> = Concat<RaiseEach<Shapes, 'row'>, 0>

export type DStack<Shapes> = Concat<RaiseEach<Shapes, 'depth'>, 2>

export type ColumnStack<Shapes> = Concat<RaiseEach<Shapes, 'column'>, 1>

export type HStack<Shapes> = Shapes extends readonly unknown[]
  ? Concat<RaiseEach<Shapes, 'vector'>, Horizontal<Shapes[0]>>
  : After<Shapes, number[]>

/** The axis of `hstack` and `hsplit`. */
export type Horizontal<Of> = Of extends readonly [unknown?]
  ? 0
  : Of extends readonly [unknown, unknown, ...unknown[]]
    ? 1
    : number

/** `concatenate` with `axis=None`, and `append` without an axis. */
export type ConcatFlat<Shapes> = Concat<{ [Index in keyof Shapes]: Flat<Shapes[Index]> }>

/** As `Split`, but a count need not divide the axis: the first parts are longer by one. */
export type ArraySplit<Of, Sections, Axis = 0> = Sections extends number
  ? After<SizeAt<Of, Axis>, Share<Split<[Sections], Sections>, Of, Axis, SizeAt<Of, Axis>, Sections>>
  : Split<Of, Sections, Axis>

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

/** The shape of each dense grid. With `'xy'` the first array runs along the columns. */
export type Meshgrid<Shapes, Indexing = 'xy'> = Orient<
  Checked<{ [Index in keyof Shapes]: Size<Shapes[Index]> }>,
  Indexing
>

type Orient<Sizes, Indexing> = Indexing extends 'ij'
  ? Sizes
  : Sizes extends [infer X, infer Y, ...infer Rest]
    ? Indexing extends 'xy'
      ? [Y, X, ...Rest]
      : [number, number, ...Rest]
    : Sizes
