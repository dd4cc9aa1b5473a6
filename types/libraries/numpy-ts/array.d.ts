// The library's two array classes, with exact shapes and data types.

import type { DropAxis, Rank } from '../../shapes/operations/edit.js'
import type { Transpose } from '../../shapes/operations/transpose.js'
import type { Fail } from '../../support/fail.js'
import type { Fit } from '../common/fit.js'
import type { Closed } from '../common/generic.js'
import type { Shape } from '../common/shape.js'
import type { ByVersion, IsResolved, LibraryArray, LibraryCore } from './base.js'
import type { DType, ElementOf } from './data-types.js'
import type { ArrayWith, Methods, MethodsOfCore } from './tables.js'

/**
 * numpy-ts's `NDArray`, with an exact shape and data type. It goes wherever the library wants its own class, and what
 * is unknown of it fits whatever another array knows.
 *
 * @example
 * declare const weights: NDArray<[3, 4], 'float32'>
 * type Flipped = typeof weights.T.shape
 * //=> [4, 3]
 */
export type NDArray<Of extends Shape = readonly number[], Type extends string = DType> = ArrayClass<
  Fit<Of, Declared<Type>, unknown>,
  Traits<Of, Type, false>
>

/**
 * numpy-ts's `NDArrayCore`, likewise: an array without methods, as `einsum`, `where`, `split` and `linalg` give. Every
 * function takes one, and `np.asarray` makes it an `NDArray`.
 *
 * @example
 * declare const inverse: NDArrayCore<[3, 3]>
 * type HasMethods = 'matmul' extends keyof typeof inverse ? true : false
 * //=> false
 */
export type NDArrayCore<Of extends Shape = readonly number[], Type extends string = DType> = CoreClass<
  Fit<Of, Declared<Type>, unknown>,
  Traits<Of, Type, false>
>

/**
 * An `NDArray` whose methods are checked with `strict`. Each fits the other.
 *
 * @example
 * declare const guess: StrictNDArray<[32, 1]>
 * const plain: NDArray<[32, 1]> = guess
 */
export type StrictNDArray<Of extends Shape = readonly number[], Type extends string = DType> = ArrayClass<
  Fit<Of, Declared<Type>, unknown>,
  Traits<Of, Type, true>
>

/** A data type that was written out, as arrays are compared by it. inferred.d.ts has the other half. */
export type Declared<Type> = DType extends Type
  ? unknown
  : { known: true; type?: Type } & { [Other in Exclude<DType, Type>]?: 'ruled out' }

/** What an array's members are read from. It has none of its own, so it takes no part in comparisons. */
// biome-ignore lint/suspicious/noEmptyInterface: it only carries its arguments
export interface Traits<_Of, _Type, _Strict> {}

type ShapeIn<Exact> = Exact extends Traits<infer Of, any, any> ? Of : never

type TypeIn<Exact> = Exact extends Traits<any, infer Type, any> ? Type : never

type StrictIn<Exact> = Exact extends Traits<any, any, infer Strict extends boolean> ? Strict : false

// Mapping the library's own keys keeps each method's documentation, and its place for go-to-definition.
type Documented<Checked> = { [Name in keyof OwnKeys as Name & keyof Methods<false>]: Checked[Name & keyof Checked] }

type OwnKeys = IsResolved extends true ? LibraryArray : Methods<false>

interface Contents<Exact, Mark extends boolean> {
  readonly dtype: DType extends TypeIn<Exact> ? ByVersion<string, DType, string> : TypeIn<Exact>
  /** Absent at run time. It tells a shaped array from a plain one. */
  readonly '~shaped'?: `${Mark}`
  get(indices: Shape): ElementOf<TypeIn<Exact>>
  iget(flatIndex: number): ElementOf<TypeIn<Exact>>
  item(...args: number[]): ElementOf<TypeIn<Exact>>
}

// The compiler compares two of these by `_Known` alone. If that fails, the template on `Mark` makes it try the members
// too, and so its error speaks of `shape` or `dtype`.
// @ts-ignore: the library's class declares the same members, and the earlier bases are meant to win.
export interface ArrayClass<out _Known, out Exact, Mark extends boolean = true>
  extends Contents<Exact, Mark>,
    Documented<Methods<StrictIn<Exact>>>,
    LibraryArray {
  readonly shape: ShapeIn<Exact>
  readonly T: Reversed<Transpose<Closed<ShapeIn<Exact>, this>>, Exact>
  [Symbol.iterator](): Iterator<Row<Closed<ShapeIn<Exact>, this>, Exact>>
}

// @ts-ignore: likewise.
export interface CoreClass<out _Known, out Exact, Mark extends boolean = true>
  extends Contents<Exact, Mark>,
    MethodsOfCore,
    LibraryCore {
  readonly shape: ShapeIn<Exact>
}

// Where nothing is known it is no more than the library's own, so that a plain array fits.
type Relative<Of, Exact> =
  Shape extends ShapeIn<Exact>
    ? NDArray<readonly number[], TypeIn<Exact> & string>
    : ArrayWith<Of, TypeIn<Exact>, StrictIn<Exact>>

type Reversed<Of, Exact> = Of extends Fail ? Of : Relative<Of, Exact>

// A vector's items are JS values, and any other array's are its rows.
type Row<Of, Exact> =
  Rank<Of> extends 0 | 1
    ? ElementOf<TypeIn<Exact>>
    : number extends Rank<Of>
      ? Relative<number[], Exact> | ElementOf<TypeIn<Exact>>
      : Relative<DropAxis<Of, 0>, Exact>
