// The tensors that a model is built from, and the shapes of what layers and models are given.

import type { IsUnion } from '../../../support/list.js'
import type { Boxed, Holds, IsOpen } from '../../../terms/native/open.js'
import type { Native } from '../../../terms/term.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor, DataShape, TypeOf } from '../operands.js'
import type { TensorWith } from '../overlay.js'
import type { Tensor, TensorClass, Traits } from '../tensor.js'
import type { Library } from './library.js'
import type { CommonShape, Numeric, Sizes } from './sizes.js'

/**
 * What `tf.input` and `apply` give. A size that the library holds as `null` is `'batch'`, an axis of the model's
 * input such as `'axis 1'`, or `'varying'`. The rules read the shape, and `shape` itself is the library's.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const steps = tf.layers.dense({ units: 8 }).apply(tf.input({ shape: [null, 3] }))
 * //=> SymbolicTensor<['batch', 'axis 1', 8], 'float32'>
 */
export type SymbolicTensor<Of extends Sizes, DType extends DataType = 'float32'> =
  SizedSymbolic<Of, DType> | UnsizedSymbolic

/**
 * The member of a `SymbolicTensor` that has its shape, exported so that the compiler can name it in the declaration
 * files it writes.
 *
 * @example
 * type Sizes = SizedSymbolic<['batch', 3], 'float32'>['~sizes']
 * //=> ['batch', 3]
 */
export interface SizedSymbolic<out Of, out DType> extends Library.SymbolicTensor {
  readonly '~sizes': Of
  readonly '~dtype': DType
  /** With an unknown size it fits the other member too. As `any` it is no subtype of that, so unions keep both. */
  readonly '~exact': Of extends Sizes ? (number extends Of[number] ? any : true) : any
}

/**
 * The other member, exported for the same reason. When a variable is given a plain symbolic tensor, or one with an
 * unknown size, the compiler narrows it to this, so the first shape is forgotten.
 *
 * @example
 * declare const plain: import('@tensorflow/tfjs').SymbolicTensor
 * const forgotten: UnsizedSymbolic = plain
 */
export interface UnsizedSymbolic extends Library.SymbolicTensor {
  readonly '~sizes'?: unknown
  readonly '~exact'?: false
}

export type Symbolic<Of, DType> = [Of, DType] extends [infer Shape extends Sizes, infer Exact extends DataType]
  ? number[] extends Shape
    ? Library.SymbolicTensor
    : SymbolicTensor<Shape, Exact>
  : Library.SymbolicTensor

export type Concrete<Of, DType, Strict = false> = TensorWith<Of extends Sizes ? Numeric<Of> : number[], DType, Strict>

/** What comes of a strict tensor is strict too. */
export type StrictOf<Value> =
  true extends EachStrict<Value extends readonly unknown[] ? Value[number] : Value> ? true : false

type EachStrict<Value> = 0 extends 1 & Value
  ? false
  : '~shaped' extends keyof Value
    ? Value extends TensorClass<any, Traits<any, any, any, infer Strict>>
      ? Strict
      : false
    : false

/** A few members tell as much as the whole class, and faster. */
export interface AnySymbolic {
  readonly sourceLayer: object
  readonly callArgs: object
}

export type OneOrList<Item> = Item | readonly Item[]

/** An argument with a plain tensor for each that is the user's type parameter. It waits for `Call`. */
export type Seen<Value, Call> = Bounded<Boxed<Value, Call>>

type Bounded<Box extends Native> =
  IsOpen<Box> extends true
    ? Holds<Box, AnyTensor> extends true
      ? Tensor
      : Holds<Box, AnySymbolic> extends true
        ? Library.SymbolicTensor
        : any
    : Holds<Box, readonly [unknown, ...unknown[]]> extends true
      ? SeenEach<Box['type']>
      : Box['type']

type SeenEach<Values> = 0 extends 1 & Values ? any : { [Index in keyof Values]: Seen<Values[Index], Index> }

/** Which kind of tensors a value holds. */
export type KindOf<Value> = 0 extends 1 & Value
  ? 'either'
  : Holds<Boxed<Value, Value>, OneOrList<AnySymbolic>> extends true
    ? 'symbolic'
    : Holds<Boxed<Value, Value>, OneOrList<AnyTensor>> extends true
      ? 'concrete'
      : 'either'

/** The shapes of a tensor or of a list of them. A list of unknown length stands for whatever else is given. */
export type ShapesIn<Value> = 0 extends 1 & Value
  ? number[][]
  : [Value] extends [AnyTensor | AnySymbolic]
    ? [ShapeIn<Value>]
    : [Value, IsUnion<Value>] extends [readonly unknown[], false]
      ? number extends Extract<Value, readonly unknown[]>['length']
        ? number[][]
        : { -readonly [Index in keyof Value]: ShapeIn<Value[Index]> }
      : number[][]

type ShapeIn<Value> = 0 extends 1 & Value
  ? number[]
  : [Value] extends [AnySymbolic]
    ? Sized<Value> extends infer Shapes
      ? [Shapes] extends [never]
        ? number[]
        : CommonShape<Shapes>
      : never
    : [Value] extends [AnyTensor]
      ? Mutable<DataShape<Value>>
      : number[]

type Mutable<Of> = Of extends Sizes ? [...Of] : number[]

type Sized<Value> =
  Value extends SizedSymbolic<infer Of, unknown> ? Of : '~sizes' extends keyof Value ? never : number[]

/** The data types of a tensor or of a list of them, as a union. */
export type TypesIn<Value> = 0 extends 1 & Value
  ? DataType
  : [Value] extends [readonly unknown[]]
    ? { [Index in keyof Value]: TypeIn<Value[Index]> }[number]
    : TypeIn<Value>

type TypeIn<Value> = [Value] extends [AnySymbolic]
  ? number[] extends ShapeIn<Value>
    ? DataType
    : Extract<Value, SizedSymbolic<unknown, unknown>>['~dtype']
  : [Value] extends [AnyTensor]
    ? TypeOf<Value>
    : DataType
