// Binds the tables to the library's arrays.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { Exposed } from '../../shapes/items/exposed.js'
import type { KindsIn } from '../../shapes/items/plain.js'
import type { Boxed, IsOpen } from '../../terms/native/open.js'
import type { Native } from '../../terms/term.js'
import type { Closed, Reopened } from '../common/generic.js'
import type { Shape } from '../common/shape.js'
import type { Hook, Overlay, Table, View } from '../common/table/entry.js'
import type { FunctionsOf, MethodsOf } from '../common/table/functions.js'
import type { NDArray, NDArrayCore, StrictNDArray } from './array.js'
import type { ByVersion } from './base.js'
import type { DType } from './data-types.js'
import type * as WithRun from './exposed.js'
import type * as Inferred from './inferred.js'
import type { AfterError, Core, Operand } from './operands.js'
import type * as ShapeOnly from './shape-only.js'
import type { AlongAxis } from './tables/along-axis.js'
import type { Arithmetic, Logic } from './tables/binary.js'
import type { Creation } from './tables/creation.js'
import type { Fourier } from './tables/fourier.js'
import type { Indices } from './tables/indices.js'
import type { Joining } from './tables/joining.js'
import type { Linalg } from './tables/linalg.js'
import type { Manipulation } from './tables/manipulation.js'
import type { CoreMethods, OwnMethods, SharedName } from './tables/methods.js'
import type { LinalgProducts, OtherProducts, Products } from './tables/products.js'
import type { Distributions, Draws, GeneratorDraws } from './tables/random.js'
import type { Reductions } from './tables/reduction.js'
import type { Signals, Statistics } from './tables/statistics.js'
import type { Transcendental, Unaries } from './tables/unary.js'

interface NumpyTs<Strict extends boolean> extends Overlay {
  array: { storage: unknown; shape: unknown; dtype: unknown }
  data: Operand | number | number[] | number[][]
  dtype: DType
  view: ToView
  make: ToArray<Strict>
  strict: Strict
}

interface ToView extends Hook {
  result: this['given'] extends { shape: infer Of; dtype: infer Type } | object
    ? View<SeenShape<Closed<Of, this>>, SeenType<Boxed<Type, this>>>
    : never
}

type SeenShape<Of> = readonly number[] extends Of ? number[] : Of

// A data type is unknown in 1.4's own declarations, and where it is the user's type parameter.
type SeenType<Box extends Native> = IsOpen<Box> extends true ? DType : string extends Box['type'] ? DType : Box['type']

interface ToArray<Strict> extends Hook {
  result: this['given'] extends View<infer Of, infer Type, infer Origin>
    ? Origin extends AfterError
      ? ShapeOnly.NDArray<number[]> & number
      : Origin extends Core
        ? NameCore<Reopened<Exposed<Of>>, Type & string>
        : ArrayWith<Of, Type, Strict>
    : never
}

/** The array of a closed shape. `IsDeclared` tells a data type that a signature names from one that was worked out. */
export type ArrayWith<Of, Type, Strict, IsDeclared = HasDataTypes> = Of extends Shape
  ? KindsIn<Of> extends 'size'
    ? NameArray<Of, AsDataType<Type>, Strict, IsDeclared>
    : [Extract<Of[number], AnyRun>] extends [never]
      ? NameArray<Reopened<Of>, AsDataType<Type>, Strict, IsDeclared>
      : WithRun.NDArray<Of, AsDataType<Type>, Strict>
  : NameArray<number[], AsDataType<Type>, Strict, IsDeclared>

/** Whether the library's own declarations follow data types. */
type HasDataTypes = ByVersion<false, true, false>

type AsDataType<Type> = DType extends Type ? DType : Type & string

type NameArray<Of extends Shape, Type extends string, Strict, IsDeclared> = Strict extends true
  ? StrictNDArray<Of, Type>
  : DType extends Type
    ? ShapeOnly.NDArray<Of>
    : IsDeclared extends true
      ? NDArray<Of, Type>
      : Inferred.NDArray<Of, Type>

type NameCore<Of extends Shape, Type extends string> = DType extends Type
  ? ShapeOnly.NDArrayCore<Of>
  : HasDataTypes extends true
    ? NDArrayCore<Of, Type>
    : Inferred.NDArrayCore<Of, Type>

type Checked<Entries extends Table, Strict extends boolean> = FunctionsOf<Entries, NumpyTs<Strict>>

export interface Functions<Strict extends boolean>
  extends Checked<AlongAxis, Strict>,
    Checked<Arithmetic, Strict>,
    Checked<Creation, Strict>,
    Checked<Indices, Strict>,
    Checked<Joining, Strict>,
    Checked<Logic, Strict>,
    Checked<Manipulation, Strict>,
    Checked<OtherProducts, Strict>,
    Checked<Products, Strict>,
    Checked<Reductions, Strict>,
    Checked<Signals, Strict>,
    Checked<Statistics, Strict>,
    Checked<Transcendental, Strict>,
    Checked<Unaries, Strict> {}

export interface Namespaces<Strict extends boolean> {
  fft: Checked<Fourier, Strict>
  linalg: Checked<Linalg, Strict> & Checked<LinalgProducts, Strict> & Checked<Products<Core>, Strict>
  random: Checked<Draws, Strict> &
    Checked<Distributions, Strict> & { default_rng(seedValue?: number): RandomGenerator<Strict> }
}

/**
 * What `default_rng` gives, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const rng: RandomGenerator
 * const noise = rng.normal(0, 1, [8, 3])
 * //=> NDArray<[8, 3], 'float64'>
 */
export interface RandomGenerator<Strict extends boolean = false>
  extends Checked<Draws, Strict>,
    Checked<GeneratorDraws, Strict> {
  shuffle(x: { readonly shape: Shape }): void
}

type Shared<Entries extends Table, Strict extends boolean> = MethodsOf<Entries, NumpyTs<Strict>, SharedName>

export interface Methods<Strict extends boolean>
  extends Shared<AlongAxis, Strict>,
    Shared<Arithmetic, Strict>,
    Shared<Indices, Strict>,
    Shared<Logic, Strict>,
    Shared<Manipulation, Strict>,
    Shared<Products, Strict>,
    Shared<Reductions, Strict>,
    Shared<Transcendental, Strict>,
    Shared<Unaries, Strict>,
    MethodsOf<OwnMethods, NumpyTs<Strict>>,
    MethodsOf<CoreMethods<unknown>, NumpyTs<Strict>> {}

type CoreMethod<Name extends 'slice' | 'astype'> = MethodsOf<CoreMethods<Core>, NumpyTs<false>>[Name]

// As types of their own these are compared by their signatures, so that an `NDArray` fits an `NDArrayCore`.
type OwnType = { readonly '~core'?: true }
interface SliceOfCore extends CoreMethod<'slice'>, OwnType {}
interface CastOfCore extends CoreMethod<'astype'>, OwnType {}

export interface MethodsOfCore {
  slice: SliceOfCore
  astype: CastOfCore
}
