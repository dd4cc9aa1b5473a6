// Binds tables to the library's tensors.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { AnyRun } from '../../arithmetic/dim.js'
import type { Exposed } from '../../shapes/items/exposed.js'
import type { KindsIn } from '../../shapes/items/plain.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { Native } from '../../terms/term.js'
import type { Closed, Reopened } from '../common/generic.js'
import type { Shape } from '../common/shape.js'
import type { OpenArray } from '../common/table/arguments.js'
import type { Hook, Overlay, Table, View } from '../common/table/entry.js'
import type { FunctionsOf, MethodsOf } from '../common/table/functions.js'
import type { DataType } from './data-types.js'
import type * as WithRun from './exposed.js'
import type { PassesFor, Retyped, StandIn } from './generic.js'
import type { AnyTensor, KnownType, TensorShape } from './operands.js'
import type { Tensor as ShapeOnly } from './shape-only.js'
import type { RankedTensor, RankedVariable, StrictTensor, StrictVariable, Tensor, Variable } from './tensor.js'

/** `starshape/tfjs/strict` adds the key `strict`, which turns that on for the whole project. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be merged with
export interface ProjectOptions {}

export interface Tfjs<Strict extends boolean> extends Overlay {
  array: { dataId: unknown; shape: unknown; dtype: unknown }
  data: Library.TensorLike
  dtype: DataType
  view: ToView
  make: ToTensor<Strict>
  strict: 'strict' extends keyof ProjectOptions ? true : Strict
}

/** The functions of a table. `Shaped` looks up only the library's names, so those of `Table` need not be taken out. */
export type CheckedFunctions<Entries extends Table, Strict extends boolean> = FunctionsOf<Entries, Tfjs<Strict>, string>

/** The chained methods of a table. A tensor has them only once the library's own declarations give it them. */
export type CheckedMethods<Entries extends Table, Strict extends boolean, Without = never> = MethodsOf<
  Entries,
  Tfjs<Strict>,
  keyof Library.Tensor & ([Without] extends [never] ? string : Exclude<keyof Entries, Without>)
>

interface ToView extends Hook {
  result: ViewOf<this['given']>
}

type ViewOf<Value> = Value extends { dtype: unknown }
  ? View<TensorShape<Value>, KnownType<Value['dtype'], Value>>
  : never

interface ToTensor<Strict> extends Hook {
  result: TensorFor<this['given'], this['claimed'], Strict>
}

/** The `Origin` of a view that is to become a variable. */
export type AsVariable = 'variable'

// An explicit type argument is a tensor or a rank, and is believed, as the library believes it.
type TensorFor<Seen, Claimed, Strict> = Seen extends View
  ? KindOfClaim<Claimed, Strict> extends 'none'
    ? Unclaimed<Seen['shape'], Seen['dtype'], Seen['~origin'], Strict>
    : KindOfClaim<Claimed, Strict> extends 'tensor'
      ? Claimed
      : OfRankClaimed<Boxed<Claimed, Seen>, Seen['~origin']>
  : never

type KindOfClaim<Claimed, Guard> = Guard extends unknown
  ? Holds<Boxed<Claimed, Guard>, AnyTensor> extends true
    ? 'tensor'
    : Holds<Boxed<Claimed, Guard>, Library.Rank> extends true
      ? 'rank'
      : 'none'
  : never

type OfRankClaimed<Box extends Native, Origin> = Origin extends AsVariable
  ? RankedVariable<Box['type']>
  : RankedTensor<Box['type']>

type Unclaimed<Of, DType, Origin, Strict> = unknown extends Origin
  ? TensorOfClosed<Of, AsDataType<DType>, Strict>
  : Origin extends OpenArray<infer Open>
    ? DataType extends DType
      ? Open
      : Retyped<Open, DType>
    : Origin extends AsVariable
      ? VariableWith<Reopened<Exposed<Of>>, AsDataType<DType>, Strict>
      : Origin extends StandIn<infer Open>
        ? PassesFor<Open, TensorOfClosed<Of, AsDataType<DType>, Strict>>
        : TensorOfClosed<Of, AsDataType<DType>, Strict>

export type AsDataType<DType> = DataType extends DType ? DataType : DType & DataType

export type TensorOfClosed<Of, DType extends DataType, Strict> = Of extends Shape
  ? KindsIn<Of> extends 'size'
    ? TensorOfShape<Of, DType, Strict>
    : [Extract<Of[number], AnyRun>] extends [never]
      ? TensorOfShape<Reopened<Of>, DType, Strict>
      : Strict extends true
        ? WithRun.StrictTensor<Of, DType>
        : WithRun.Tensor<Of, DType>
  : TensorOfShape<number[], DType, Strict>

type TensorOfShape<Of extends Shape, DType extends DataType, Strict> = Strict extends true
  ? StrictTensor<Of, DType>
  : DataType extends DType
    ? ShapeOnly<Of>
    : Tensor<Of, DType>

type VariableWith<Of extends Shape, DType extends DataType, Strict> = Strict extends true
  ? StrictVariable<Of, DType>
  : Variable<Of, DType>

/**
 * The tensor itself, for a signature that is not in a table. A Fail has been reported on an argument, and an unknown
 * shape keeps it from being reported on every use. `infer` keeps both from being taken from where the result goes.
 */
export type TensorWith<Result, DType, Strict = false> = [Result, DType] extends [infer Of, infer Exact]
  ? TensorOfClosed<Closed<Of>, AsDataType<Exact>, Strict>
  : never
