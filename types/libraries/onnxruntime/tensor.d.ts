// The runtime's tensor, with exact `dims` and `type`. Both of its packages take their types from onnxruntime-common.

import type * as Library from 'onnxruntime-common'
import type { Agree } from '../../shapes/items/agree.js'
import type { Reshape } from '../../shapes/operations/reshape.js'
import type { Size } from '../../shapes/operations/size.js'
import type { PrintItem, PrintShape } from '../../shapes/print.js'
import type { Opaque } from '../../support/opaque.js'
import type { Closed, Reopened } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked } from '../common/rules.js'
import type { Shape } from '../common/shape.js'

/**
 * The runtime's data types. As a whole it stands for one that is not known, and then fits everywhere.
 *
 * @example
 * type IsKnown = 'int64' extends DataType ? true : false
 * //=> true
 */
export type DataType = Library.Tensor.Type

/**
 * The runtime's `Tensor`, with exact `dims` and `type`. It goes wherever the runtime wants its own.
 *
 * @example
 * declare const logits: Tensor<[2, 3, 4], 'float32'>
 * const rows = logits.reshape([6, 4])
 * //=> Tensor<[6, 4], 'float32'>
 */
export interface Tensor<out Dims extends Shape = number[], out Type extends DataType = DataType>
  extends Library.TypedTensor<Type> {
  readonly dims: Dims
  reshape: ReshapeMethod
}

interface ReshapeMethod {
  /** Takes no call. With two signatures the compiler compares a method loosely, so it fits the runtime's own. */
  (...never: [never, never]): any
  <Self extends AnyTensor, const Dims extends Shape>(
    this: Self,
    dims: Guard<Dims, Reshaped<Self, Dims>>,
  ): Made<Reshaped<Self, Dims>, Self['type']>
}

/** Any of the runtime's tensors, shaped or plain. */
export interface AnyTensor {
  readonly dims: Shape
  readonly type: DataType
  readonly location: string
}

// Unlike NumPy, the runtime takes no -1.
type Reshaped<Self extends AnyTensor, Dims> = 0 extends 1 & Dims
  ? number[]
  : After<Checked<Closed<Dims>>, Reshape<Closed<Self['dims'], Self>, Closed<Dims>>>

/** A Fail has been reported on an argument, and unknown `dims` keep it from being reported on every use. */
export type Made<Result, Type> = Opaque<
  [Result, Type] extends [infer Dims, infer Exact extends DataType]
    ? Tensor<Dims extends Shape ? Reopened<Dims> : number[], Exact>
    : never
>

type Data =
  | Library.Tensor.DataType
  | Uint8ClampedArray
  | readonly number[]
  | readonly bigint[]
  | readonly boolean[]
  | readonly string[]

/** `ort.Tensor`. */
export interface TensorConstructor extends Pick<Library.TensorConstructor, keyof Library.TensorConstructor> {
  readonly prototype: Tensor
  new <Type extends DataType, const Values extends Data, const Dims extends Shape | undefined>(
    type: Type,
    data: Guard<Values, Holds<Type, Values>>,
    dims: Guard<Dims, Filled<Dims, LengthOf<Values, Type>>>,
  ): Made<Filled<Dims, LengthOf<Values, Type>>, Type>
  new <Type extends DataType, const Values extends Data>(
    type: Type,
    data: Guard<Values, Holds<Type, Values>>,
  ): Made<[LengthOf<Values, Type>], Type>
  new <const Values extends Exclude<Data, readonly number[] | readonly bigint[]>>(
    data: Values,
  ): Made<[LengthOf<Values, TypeOfData<Values>>], TypeOfData<Values>>
  new <const Values extends Exclude<Data, readonly number[] | readonly bigint[]>, const Dims extends Shape | undefined>(
    data: Values,
    dims: Guard<Dims, Filled<Dims, LengthOf<Values, TypeOfData<Values>>>>,
  ): Made<Filled<Dims, LengthOf<Values, TypeOfData<Values>>>, TypeOfData<Values>>
}

// Two 4-bit numbers share one item of the data.
type LengthOf<Values extends Data, Type> = Type extends 'int4' | 'uint4'
  ? number
  : 0 extends 1 & Values
    ? number
    : Values['length']

/** The `dims` of a tensor with so many values. Without any it is a vector. */
type Filled<Dims, Length> = 0 extends 1 & Dims
  ? number[]
  : Dims extends undefined
    ? [Length]
    : Checked<Closed<Dims>> extends infer Of
      ? After<
          Of,
          [Agree<Size<Of>, Length>] extends [never]
            ? Refuse<`the dims ${PrintShape<Of>} hold ${PrintItem<Size<Of>>} values, but the data has ${PrintItem<Length>}`>
            : Of
        >
      : never

/** A Fail if the data is a typed array of the wrong class. A list is converted. */
type Holds<Type extends DataType, Values> = [Extract<Values, readonly unknown[] | ArrayFor<Type>>] extends [never]
  ? Refuse<`the data of this tensor must be ${NameOf<ArrayFor<Type>>}, not ${NameOf<Values>}`>
  : []

type ArrayFor<Type extends DataType> = Type extends 'uint8' | 'int4'
  ? Library.Tensor.DataTypeMap[Type] | Uint8Array | Uint8ClampedArray
  : Library.Tensor.DataTypeMap[Type]

type NameOf<Values> = Values extends { readonly [Symbol.toStringTag]: infer Name extends string } ? Name : 'a list'

// Several types share these two arrays, and the runtime picks the plain one.
type TypeOfData<Values> = 0 extends 1 & Values
  ? DataType
  : Values extends Uint8Array | Uint8ClampedArray
    ? 'uint8'
    : Values extends Uint16Array
      ? 'uint16'
      : Values extends readonly (infer Item)[]
        ? Item extends boolean
          ? 'bool'
          : 'string'
        : { [Type in DataType]: Values extends Library.Tensor.DataTypeMap[Type] ? Type : never }[Exclude<
            DataType,
            'int4'
          >]
