// What the entries of the tables read from their arguments, and what they give.

import type { AnyDim, AnyRun, NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { Compare } from '../../arithmetic/size.js'
import type { Checked } from '../../shapes/arrays/checks.js'
import type { Size } from '../../shapes/operations/size.js'
import type { NestedShape } from '../common/nested.js'
import type { Shape } from '../common/shape.js'
import type { AnyView, Made, Table, View } from '../common/table/entry.js'
import type { Complex } from './base.js'
import type { DType, Kind, ResultType, ScalarOf } from './data-types.js'

/** Any of the library's arrays: shaped or plain, with methods or without. */
export interface Operand {
  readonly shape: readonly number[]
  readonly storage: unknown
}

export type ArrayLike = Operand | number | bigint | boolean | readonly unknown[]

/** An argument that was left out takes its default, and one of type `any` is only known to be a `Whole`. */
export type Or<Given, Default, Whole = number> = 0 extends 1 & Given
  ? Whole
  : Given extends undefined | null
    ? Default
    : Given extends AnyDim
      ? NamedSize<SizeText<Given>>
      : Given

/** The shape of an array, a JS value or nested lists. */
export type ShapeOf<Data> = 0 extends 1 & Data
  ? number[]
  : Data extends View<infer Of>
    ? Of
    : Data extends ArrayBufferView
      ? [number]
      : Data extends undefined | null | Complex
        ? []
        : Checked<NestedShape<Data>>

export type ShapesOf<List> = 0 extends 1 & List ? number[][] : { -readonly [Index in keyof List]: ShapeOf<List[Index]> }

/** The data type of an array. A JS value counts as `Otherwise`. */
export type TypeOf<Data, Otherwise = DType> = 0 extends 1 & Data
  ? DType
  : Data extends AnyView & { dtype: infer Type }
    ? Type
    : Otherwise

/** The data type of a list's first array, which joining functions cast the others to. */
export type FirstType<List> = TypeOf<
  List[0 & keyof List] | (number extends List['length' & keyof List] ? List[number & keyof List] : never)
>

/** The data type that a kind of function gives for a call's first argument. */
export type TypeFor<Call extends Table, Of extends Kind> = ResultType<Of, TypeOf<Call[0]>>

/** Likewise for its first two. */
export type TypeForBoth<Call extends Table, Of extends Kind> = ResultType<
  Of,
  TypeOf<Call[0]>,
  TypeOf<Call[1], TypeOf<Call[0]>>
>

/** The `Origin` of an `NDArrayCore`, which has no methods. */
export type Core = 'core'

/** An array with the first argument's data type. Even a copy of `float16` may be `float32`. */
export type Like<Call extends Table, Of, Origin = unknown> = Made<Of, TypeFor<Call, 'same'>, Origin>

/** The arguments of a rest parameter that follows one other. */
export type RestOf<Call extends Table> =
  IsUnknownCall<Call> extends true ? any : Call['args'] extends [unknown, ...infer Rest] ? Rest : any

export type AllOf<Call extends Table> = IsUnknownCall<Call> extends true ? any : Call['args']

/** Whether the call is the one that stands in after an error. */
export type IsUnknownCall<Call extends Table> = Call['args'] extends { length: 8 }
  ? 0 extends 1 & Call[0]
    ? true
    : false
  : false

/** The `Origin` of what follows an error and may be an array or a number. It serves as either, so no error follows. */
export type AfterError = 'after an error'

/** `starshape/numpy-ts/auto` adds the key `auto`. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be merged with
export interface ProjectOptions {}

/**
 * The JS value of a result without axes. An unknown data type is taken for a real one, except in code that was written
 * against the library's own types, which is ready for `Others` from an array of which nothing is known.
 */
export type Scalar<Call extends Table, Wide = number, Others = Complex, Type = TypeOf<Call[0]>> = ScalarOf<
  Type,
  Wide,
  ['auto', number[]] extends [keyof ProjectOptions, ShapeOf<Call[0]>] ? number | Others : number
>

/** Where no axis is left the library gives a JS value, so where none may be left it may. */
export type MadeOrScalar<Call extends Table, Of, Type, Value, Origin = unknown> =
  IsUnknownCall<Call> extends true
    ? View<number[], DType, AfterError>
    : Of extends readonly []
      ? Value
      :
          | Made<Of, Type, Origin>
          | (Of extends Shape ? ([] extends Of ? Value : Of extends readonly AnyRun[] ? Value : never) : never)

/** From 32 elements up the library switches to WebAssembly, where some functions give other shapes. */
export type MayBeLarge<Of> = [Compare<Size<Of>, 32>] extends ['less'] ? false : true
