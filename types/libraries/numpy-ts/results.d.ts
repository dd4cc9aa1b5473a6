// What calls take and give.

import type { Compare } from '../../arithmetic/size.js'
import type { Size } from '../../shapes/operations/size.js'
import type { AnyRun } from '../common/engine.js'
import type { Closed, Reopened } from '../common/generic.js'
import type { NestedShape } from '../common/nested.js'
import type { Shape } from '../common/shape.js'
import type { NDArray, NDArrayCore } from './array.js'

/** Any of the library's arrays: shaped or plain, with methods or without. */
export interface Operand<Of extends Shape = Shape> {
  /** Comes first, so that the compiler infers from it. Only a plain array is read by its `shape`. */
  readonly '~sizes'?: Of
  readonly shape: Of | ArrayLike<number>
  readonly storage: unknown
}

/** The shape of each array in a list. */
export type ShapesOf<Arrays> = { -readonly [Index in keyof Arrays]: ShapeOf<Arrays[Index]> }

export type ShapeOf<Value> = Closed<Value['shape' & keyof Value], Value>

/** The shape of an argument that may be an array, a JS value or nested lists. */
export type DataShape<Data> = Data extends Operand<infer Of> ? Of : NestedShape<Data>

/** Under `nodenext` a plain array's type is unresolved. That spreads to what is made of it, and would act as `any`. */
export type Resolved<Result> = [unknown] extends [Result] ? number[] : Result

// A Fail has been reported on an argument, and an unknown shape keeps it from being reported on every use.
// `infer Each` hides `Result` from inference, so no shape is ever taken from the variable that a call is assigned to.

export type Full<Result> = [Resolved<Result>] extends [infer Each]
  ? Each extends Shape
    ? NDArray<Reopened<Each>>
    : NDArray<number[]>
  : never

export type Core<Result> = [Resolved<Result>] extends [infer Each]
  ? Each extends Shape
    ? NDArrayCore<Reopened<Each>>
    : NDArrayCore<number[]>
  : never

export type FullOrScalar<Result, Scalar = number> = [Resolved<Result>] extends [infer Each]
  ? Full<Exclude<Each, readonly []>> | IfMayBeEmpty<Each, Scalar>
  : never

export type CoreOrScalar<Result> = [Resolved<Result>] extends [infer Each]
  ? Core<Exclude<Each, readonly []>> | IfMayBeEmpty<Each, number>
  : never

// Where no axis is left the library gives a JS value, so where none may be left it may.
type IfMayBeEmpty<Result, Scalar> = Result extends Shape
  ? [] extends Result
    ? Scalar
    : Result extends readonly AnyRun[]
      ? Scalar
      : never
  : never

/** An array without methods for each of a list of shapes. */
export type Cores<Results> = [Resolved<Results>] extends [infer List]
  ? List extends unknown[]
    ? { [Index in keyof List]: Core<List[Index]> }
    : NDArrayCore<number[]>[]
  : never

/** From 32 elements up the library switches to WebAssembly, where some functions give other shapes. */
export type MayBeLarge<Of> = [Compare<Size<Of>, 32>] extends ['less'] ? false : true
