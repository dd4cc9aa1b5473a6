// What calls take and give.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { After, Equal } from '../../shapes/arrays/checks.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Filled } from '../../support/list.js'
import type { Boxed, IsOpen } from '../../terms/native/open.js'
import type { Closed } from '../common/generic.js'
import type { NestedShape } from '../common/nested.js'
import type { Shape } from '../common/shape.js'
import type { AnyView, Made } from '../common/table/entry.js'
import type { Allow, DataType } from './data-types.js'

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

/** Without `strict`, `undefined` fits every type, so rules ask this first. One that is written out is then `any`. */
export type Given<Argument, Default> = unknown extends Argument
  ? UnknownLike<Default>
  : Argument extends Omitted
    ? Default
    : Argument

type UnknownLike<Default> = Default extends number ? number : Default extends boolean ? boolean : any

/** An operand's shape, or a Fail if it is ragged data. The operand is a view, a tensor or data. */
export type DataShape<Value> = unknown extends Value
  ? number[]
  : '~origin' extends keyof Value
    ? Value['shape' & keyof Value]
    : AnyTensor extends Value
      ? number[]
      : OneIfUnknown<EachShape<Value>>

type EachShape<Value> = Value extends AnyView
  ? Value['shape' & keyof Value]
  : Value extends { dataId: unknown }
    ? TensorShape<Value>
    : Value extends ArrayBufferView
      ? [number]
      : NestedShape<Value>

// The library's `TensorLike` may have any shape. That must not make a call wrong for being wrong at some.
type OneIfUnknown<Shapes> = number[] extends Shapes ? number[] : Shapes

// The library declares the shape of a scalar as `number[]`, and that of any rank as a union of all ranks.
export type TensorShape<Value> = Value extends { shape: infer Of } | object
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

export type ShapesOf<Values> = 0 extends 1 & Values
  ? number[][]
  : { -readonly [Index in keyof Values]: DataShape<Values[Index]> }

/** An operand's data type. */
export type TypeOf<Value> = unknown extends Value
  ? DataType
  : '~origin' extends keyof Value
    ? Value['dtype' & keyof Value]
    : Value extends { dtype: unknown }
      ? KnownType<Value['dtype'], Value>
      : TypeOfData<Value, []>

export type KnownType<DType, Guard> =
  IsOpen<Boxed<DType, Guard>> extends true ? DataType : DataType extends DType ? DataType : DType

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

/** The operand's shape, or a Fail unless it may have an `Allowed` data type. Data is converted to the type wanted. */
export type Takes<Value, Allowed> = unknown extends Value
  ? number[]
  : Value extends { dtype: unknown }
    ? After<Allow<TypeOf<Value>, Allowed>, DataShape<Value>>
    : DataShape<Value>

/** A tensor of the operand's shape. If the operand's whole type is the user's type parameter, so is this. */
export type Like<Value, DType = TypeOf<Value>> = Made<
  DataShape<Value>,
  DType,
  unknown extends Value ? unknown : Value extends AnyView ? Value['~origin'] : unknown
>

/** The operand's shape at this rank, for functions such as `slice2d` that name one. */
export type OfRank<Value, Rank> = After<
  DataShape<Value>,
  Equal<
    DataShape<Value>,
    Filled<number, Rank & number>,
    `expected rank ${Rank & number}, but the shape is ${PrintShape<DataShape<Value>>}`
  >
>

/** An argument that is a list. */
export type List<Argument> = unknown extends Argument ? any[] : Extract<Argument, readonly unknown[]>
