// What an overlay's table is written with. An entry is the function's signature, whose result is its rule:
//
//   interface Manipulation extends Table {
//     reshape(x: Operand, shape: Shape): Made<On<1, Reshape<DataShape<this[0]>, this[1]>>, TypeOf<this[0]>>
//   }

import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { Shape } from '../shape.js'

/**
 * `this[0]` is a call's first argument as the rules see it: an array is a `View`, a union is one member at a time, a
 * user's type parameter is an unknown size or shape, what was left out is `undefined`, and what is not known is `any`.
 */
export interface Table {
  [position: number]: unknown
  /** All of them, for a rest parameter. */
  args: unknown
  strict: unknown
}

interface ViewFields<Of, DType, Origin> {
  readonly shape: Of
  readonly dtype: DType
  readonly '~origin': Origin
}

/** An array as the rules take and give it. `Origin` is the library's own, for whatever else it must carry. */
export type View<Of = any, DType = any, Origin = unknown> = Eager<ViewFields<Of, DType, Origin>>

export type AnyView = { '~origin': unknown }

/** The array of this shape, or the Fail that stands in the shape's place. */
export type Made<Of, DType, Origin = unknown> = Of extends Shape
  ? View<Of, DType, Origin>
  : Of extends Fail
    ? Of
    : View<number[], DType, Origin>

/** An array for each of a list of shapes. */
export type MadeEach<Shapes, DType, Origin = unknown> = Shapes extends unknown[]
  ? { [Index in keyof Shapes]: Made<Shapes[Index], DType, Origin> }
  : Shapes extends Fail
    ? Shapes
    : View<number[], DType, Origin>[]

export interface Blamed<Position, Message extends string> extends Fail<'library', Message> {
  readonly position: Position
}

/** `Result`, with its Fail laid on the argument at `Position` unless it is already on one. The default is the first. */
export type On<Position extends number, Result> = Result extends Fail
  ? 'position' extends keyof Result
    ? Result
    : Blamed<Position, Result['message']>
  : Result

/** How a library's arrays become views, and views arrays again. */
export interface Overlay {
  /** Matches its arrays, plain and shaped. It must not ask about the shape, which may hold type parameters. */
  array: { shape: unknown; dtype: unknown }
  /** Everything that it makes an array of. An argument of this whole union has an unknown shape. */
  data: unknown
  /** All its data types. As a whole they are the unknown one, and so not taken one at a time. */
  dtype: unknown
  /** From an array to its `View`, with the shape `Closed`. */
  view: Hook
  /** From a view to the array. `claimed` is the call's last explicit type argument, or `Absent`. */
  make: Hook
  strict: boolean
}

/** A `TypeFn` whose arguments have names. A tuple would be merged with `unknown[]`, method by method. */
export interface Hook {
  given: unknown
  claimed: unknown
  result: unknown
}

export type Through<Of extends Hook, Given, Claimed = never> = (Of & Passing<Given, Claimed>)['result']

interface Passing<Given, Claimed> {
  given: Given
  claimed: Claimed
}
