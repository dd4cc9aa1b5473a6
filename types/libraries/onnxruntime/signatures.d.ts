// `Fn`, `Method`, `Define` and `Type`, with the runtime's class in place of `Tensor`.

import type { TypeFn } from '../../support/type-fn.js'
import type { Define as PlainDefine } from '../../typescript/define.js'
import type { NoOptions, Fn as PlainFn } from '../../typescript/fn.js'
import type { Method as PlainMethod } from '../../typescript/method.js'
import type { WithScope } from '../../typescript/scope.js'
import type { Type as PlainType } from '../../typescript/type.js'
import type { AnyTensor, DataType, Made } from './tensor.js'

/**
 * Makes a `Tensor` of a shape and a data type. It is exported so that the compiler can name it in the declaration
 * files it writes.
 *
 * @example
 * type Ids = Apply<TensorOf, [[8], 'int64']>
 * //=> Tensor<[8], 'int64'>
 */
export interface TensorOf extends TypeFn {
  result: TensorWith<this['args'][0], this['args'][1]>
}

// A shape of `any` asks what an argument must be.
type TensorWith<Dims, Type> = unknown extends Dims
  ? AnyTensor
  : Made<Dims, [Extract<Type, DataType>] extends [never] ? DataType : Extract<Type, DataType>>

// NumPy has no names for the two 4-bit types.
export type WithTensors<Options> = WithScope<
  Options,
  { Tensor: TensorOf; NDArray: TensorOf; int4: 'int4'; uint4: 'uint4' }
>

/**
 * starshape's `Fn`, taking and giving the runtime's tensors.
 *
 * @example
 * declare const pool: Fn<'(x: Tensor[float32, B, T, D]) -> Tensor[float32, B, D]'>
 * declare const states: Tensor<[2, 7, 64], 'float32'>
 * const pooled = pool(states)
 * //=> Tensor<[2, 64], 'float32'>
 */
export type Fn<Signature extends string | readonly string[], Options = NoOptions> = PlainFn<
  Signature,
  WithTensors<Options>
>

/**
 * starshape's `Method`, taking and giving the runtime's tensors.
 *
 * @example
 * declare const rows: Tensor<[2, 3], 'float32'> & { first: Method<'(self: Tensor[N, D]) -> Tensor[float32, D]'> }
 * const row = rows.first()
 * //=> Tensor<[3], 'float32'>
 */
export type Method<Signature extends string | readonly string[], Options = NoOptions> = PlainMethod<
  Signature,
  WithTensors<Options>
>

/**
 * starshape's `Define`, for bodies that make and reshape the runtime's tensors.
 *
 * @example
 * const def = ((_signature: string, body: unknown) => body) as Define
 * const batched = def('(x: Tensor[float32, D]) -> Tensor[float32, 1, D]', (x) => x.reshape([1, x.dims[0]]))
 * declare const row: Tensor<[3], 'float32'>
 * const batch = batched(row)
 * //=> Tensor<[1, 3], 'float32'>
 */
export type Define<Options = NoOptions> = PlainDefine<WithTensors<Options>>

/**
 * starshape's `Type`, where `Tensor` is the runtime's class.
 *
 * @example
 * type Ids = Type<'Tensor[int64, 1, "T"]'>
 * //=> Tensor<[1, Dim<'T'>], 'int64'>
 */
export type Type<Annotation extends string, Options = NoOptions> = PlainType<Annotation, WithTensors<Options>>
