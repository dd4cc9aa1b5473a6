// What calls take and give.

import type * as Library from '@tensorflow/tfjs-core'
import type { Closed, Reopened } from '../common/generic.js'
import type { NestedShape } from '../common/nested.js'
import type { Shape } from '../common/shape.js'
import type { Allow, DataType } from './data-types.js'
import type { Tensor as ShapeOnly } from './shape-only.js'
import type { Tensor } from './tensor.js'

/** Any of the library's tensors, shaped or plain. A few members tell as much as the whole class, and faster. */
export interface AnyTensor {
  readonly shape: Shape
  readonly dtype: DataType
  readonly dataId: object
}

/** Values that the library makes a tensor of. */
export type Data = number | boolean | string | Library.TypedArray | Uint8ClampedArray | readonly Data[]

export type Operand = AnyTensor | Data | Library.TensorLike

/** An argument that was left out. The library takes `null` for one too. */
export type Omitted = undefined | null

export type Flag = boolean | undefined

export type OptionalAxis = number | undefined

/** Without `strict`, `undefined` fits every type, so rules ask this first. One that is written out is then `any`. */
export type Given<Argument, Default> = 0 extends 1 & Argument
  ? Unknown<Default>
  : Argument extends Omitted
    ? Default
    : Argument

type Unknown<Default> = Default extends number ? number : Default extends boolean ? boolean : any

/** A guard on an argument that was left out checks nothing, so the one before it takes the blame. */
export type IfOmitted<Argument, Result> = [Argument] extends [Omitted] ? Result : []

// `AnyTensor extends Value` holds of `any`, and of the constraint that stands in for an argument that is no operand.

/** An operand's shape, or a Fail if it is ragged data. */
export type DataShape<Value> = AnyTensor extends Value ? number[] : OneIfUnknown<EachShape<Value>>

type EachShape<Value> = Value extends { dataId: unknown }
  ? TensorShape<Value>
  : Value extends ArrayBufferView
    ? [number]
    : NestedShape<Value>

// The library's `TensorLike` may have any shape. That must not make a call wrong for being wrong at some.
type OneIfUnknown<Shapes> = number[] extends Shapes ? number[] : Shapes

/** The shape of a result that keeps the operand's. It is unknown for ragged data. */
export type ShapeOf<Value> = ShapeFrom<DataShape<Value>>

type ShapeFrom<Result> = Result extends Shape ? Reopened<Result> : number[]

// The library declares the shape of a scalar as `number[]`, and that of any rank as a union of all ranks.
type TensorShape<Value> = Value extends { shape: infer Of } | object
  ? '~shaped' extends keyof Value
    ? Closed<Of, Value>
    : PlainShape<Value, Closed<Of, Value>>
  : never

type PlainShape<Value, Of> = '~open shape' extends keyof Of
  ? number[]
  : number[] extends Of
    ? Value extends { rankType: Library.Rank.R0 }
      ? []
      : number[]
    : Of

export type ShapesOf<Values> = { -readonly [Index in keyof Values]: DataShape<Values[Index]> }

/** An operand's data type. */
export type TypeOf<Value> = AnyTensor extends Value
  ? DataType
  : Value extends { dtype: infer DType extends DataType }
    ? DataType extends DType
      ? DataType
      : DType
    : TypeOfData<Value, []>

// Data may be of a recursive type, so the depth is limited.
type TypeOfData<Value, Depth extends unknown[]> = Value extends number | Float32Array | readonly never[]
  ? 'float32'
  : Value extends boolean
    ? 'bool'
    : Value extends string
      ? 'string'
      : Value extends ArrayBufferView
        ? 'int32'
        : [Value, Depth['length']] extends [readonly (infer Item)[], 0 | 1 | 2 | 3 | 4 | 5]
          ? TypeOfData<Item, [...Depth, Item]>
          : DataType

/** A Fail unless the operand may have an `Allowed` data type. Data is converted to the type that is wanted. */
export type Takes<Value, Allowed> = AnyTensor extends Value
  ? []
  : Value extends { dtype: infer DType }
    ? Allow<DType, Allowed>
    : DataShape<Value>

/**
 * The tensor that a call gives. A Fail has been reported on an argument, and an unknown shape keeps it from being
 * reported on every use. `infer` hides both from inference, so neither is taken from where the result goes.
 * On a user's own type parameter it stays unresolved, and `& {}` keeps the next call from taking it apart.
 */
export type Made<Result, DType> = MadeOf<Result, DType> & {}

type MadeOf<Result, DType> = [Result, DType] extends [infer Of, infer Exact extends DataType]
  ? Typed<ShapeFrom<Of>, Exact>
  : never

/** A tensor of the operand's shape. */
export type Like<Value, DType = TypeOf<Value>> = Made<DataShape<Value>, DType>

/** A tensor for each of a list of shapes. */
export type MadeEach<Results, DType> = [Results] extends [infer List]
  ? List extends unknown[]
    ? { [Index in keyof List]: Made<List[Index], DType> }
    : Made<number[], DType>[]
  : never

type Typed<Of extends Shape, DType extends DataType> = DataType extends DType ? ShapeOnly<Of> : Tensor<Of, DType>
