// Slices and indices.

import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { Slice } from '../../shapes/patterns/slice.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { IsLiteralText, Join, Rank } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked, Equal, Ranked } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { NDArray } from './array.js'
import type { Core, DataShape, Full, Operand } from './results.js'

/** The shape of `x.slice(...Texts)`, where each text is one entry of Python's index. */
export type Sliced<Of, Texts extends readonly string[]> = Texts extends readonly []
  ? Checked<Of>
  : number extends Texts['length']
    ? number[]
    : [Extract<Texts[number], Foreign>] extends [never]
      ? Blend<SliceAs<Of, Texts, 'most'>, SliceAs<Of, Texts, 'least'>, SliceAs<Of, Texts, 'start'>>
      : Refuse<`numpy-ts takes one text for each axis, and 'newaxis' for None, not '${Extract<Texts[number], Foreign>}'`>

type Foreign = `${string}${',' | 'None' | 'Ellipsis' | 'np.' | '('}${string}`

type SliceAs<Of, Texts, Reading extends keyof Readings<''>> = Slice<
  Of,
  Join<{ [Index in keyof Texts]: Readings<Texts[Index] & string>[Reading] }, ', '>
>

// A template such as `${number}:` is read as taking everything and as taking nothing. Where the two differ,
// the size is unknown.
interface Readings<Text extends string> {
  most: Concrete<Text, ':'>
  least: Concrete<Text, ':0'>
  /** A range that runs backwards, as the index that it starts from. */
  start: Concrete<Text, ':'> extends `${infer Start}:${string}:-${string}`
    ? Start extends ''
      ? '0'
      : Start
    : Concrete<Text, ':'>
}

type Concrete<Text extends string, Range> =
  IsLiteralText<Text> extends false
    ? Text extends `${string}:${string}`
      ? Range
      : Text extends `${number}`
        ? '0'
        : string
    : Text

type Blend<Most, Least, Start> = Most extends Shape
  ? [Start] extends [Fail]
    ? Refuse<'numpy-ts miscounts a slice that runs backwards from outside its axis'>
    : { [Axis in keyof Most]: Most[Axis] extends Least[Axis & keyof Least] ? Most[Axis] : number }
  : Most

export type Indices = Operand | number | readonly unknown[]

/** The axis gives way to the axes of the indices. */
export type Taken<Of, At, Axis> = Axis extends undefined
  ? Checked<DataShape<At>>
  : After<SizeAt<Of, Axis>, Splice<Of, Axis, DataShape<At>>>

type Splice<Of, Axis, New> = New extends readonly [infer Length]
  ? ReplaceAxis<Of, Axis, Length>
  : New extends Shape
    ? Around<ReplaceAxis<Of, Axis, 'here'>, New, []>
    : New

type Around<Marked, New extends Shape, Before extends unknown[]> = Marked extends [infer First, ...infer Rest]
  ? First extends 'here'
    ? [...Before, ...New, ...Rest]
    : Around<Rest, New, [...Before, First]>
  : number[]

// The result has the shape of the indices, even where NumPy would stretch them.
type TakenAlong<Of, At, Axis> = After<
  Broadcast<ReplaceAxis<Of, Axis, 1>, At>,
  After<
    Equal<[Rank<Of>], [Rank<At>], `the indices ${PrintShape<At>} and ${PrintShape<Of>} differ in rank`>,
    Checked<At>
  >
>

/** What is left when the data decide which items of an axis, or of the flattened array, are kept. */
export type Selected<Of, Axis> = Axis extends undefined ? [number] : ReplaceAxis<Of, Axis, number>

export type RankOf<Of extends Shape> = Of extends readonly [] ? 1 : Rank<Of>

export interface Indexing {
  take<Of extends Shape, const At extends Indices, Axis extends number | undefined = undefined>(
    array: Operand<Of>,
    indices: Guard<At, DataShape<At>>,
    axis?: Guard<Axis, SizeAt<Of, Axis>>,
  ): Full<Taken<Of, At, Axis>>
  take_along_axis<Of extends Shape, At extends Shape, Axis extends number>(
    array: Operand<Of>,
    indices: Guard<Operand<At>, TakenAlong<Of, At, Axis>>,
    axis: Axis,
  ): Full<TakenAlong<Of, At, Axis>>
  compress<Of extends Shape, Axis extends number | undefined = undefined>(
    condition: Operand,
    array: Operand<Of>,
    axis?: Guard<Axis, Selected<Of, Axis>>,
  ): Full<Selected<Of, Axis>>
  argwhere<Of extends Shape>(array: Operand<Of>): Full<[number, RankOf<Of>]>
  nonzero(array: Operand): NDArray<[number]>[]
  flatnonzero(array: Operand): NDArray<[number]>
  extract(condition: Operand, array: Operand): NDArray<[number]>
  searchsorted<Of extends Shape>(
    sorted: Operand,
    values: Operand<Of>,
    side?: 'left' | 'right',
  ): Core<Of extends readonly [unknown] ? Ranked<Of> : number[]>
  isin<Of extends Shape>(array: Operand<Of>, members: Operand): Full<Of>
}
