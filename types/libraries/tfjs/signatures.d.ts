// `Fn`, `Define` and `Type`, with the library's class in place of `Tensor`.

import type { Eager } from '../../support/eager.js'
import type { TensorMaker } from '../../support/tensor-maker.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Define as PlainDefine } from '../../typescript/define.js'
import type { NoOptions, Fn as PlainFn } from '../../typescript/fn.js'
import type { Method as PlainMethod } from '../../typescript/method.js'
import type { WithScope } from '../../typescript/scope.js'
import type { Type as PlainType } from '../../typescript/type.js'
import type { Closed } from '../common/generic.js'
import type { DataType } from './data-types.js'
import type { AnyTensor } from './operands.js'
import type { AsDataType, TensorOfClosed } from './overlay.js'

/**
 * Makes a `Tensor` of a shape and a data type. It is exported so that the compiler can name it in the declaration
 * files it writes.
 *
 * @example
 * type Labels = Apply<TensorOf, [[8], 'int32']>
 * //=> Tensor<[8], 'int32'>
 */
export interface TensorOf<Strict extends boolean = false> extends TypeFn {
  '~maker': Maker<Strict>
  // A shape of `any` asks what an argument must be.
  result: unknown extends this['args'][0] ? AnyTensor : TensorFor<this['args'][0], this['args'][1], Strict>
}

interface Maker<Strict> extends TensorMaker {
  tensor: TensorFor<this['shape'], this['dtype'], Strict>
}

type TensorFor<Of, DType, Strict> = TensorOfClosed<Closed<Of>, OwnType<DType>, Strict>

type OwnType<DType> = [DType] extends [DataType] ? AsDataType<DType> : DataType

export type IsStrict<Options> = Options extends { strict: true } ? true : false

export type WithTensors<Options> = WithScope<Options, TensorNames<IsStrict<Options>>>

type TensorNames<Strict extends boolean> = Eager<Record<'Tensor' | 'NDArray', TensorOf<Strict>>>

/**
 * starshape's `Fn`, taking and giving the library's tensors.
 *
 * @example
 * declare const embed: Fn<'(ids: Tensor[int32, *B], table: Tensor[V, D]) -> Tensor[float32, *B, D]'>
 * declare const ids: Tensor<[8, 16], 'int32'>
 * declare const table: Tensor<[100, 32]>
 * const vectors = embed(ids, table)
 * //=> Tensor<[8, 16, 32], 'float32'>
 */
export type Fn<Signature extends string | readonly string[], Options = NoOptions> = PlainFn<
  Signature,
  WithTensors<Options>
>

/**
 * starshape's `Method`: an `Fn` whose first parameter is the receiver.
 *
 * @example
 * declare const layer: { weights: Tensor<[3, 4]>; run: Method<'(self: {weights: Tensor[I, O]}, x: Tensor[N, I]) -> Tensor[N, O]'> }
 */
export type Method<Signature extends string | readonly string[], Options = NoOptions> = PlainMethod<
  Signature,
  WithTensors<Options>
>

/**
 * starshape's `Define`, for bodies that call the library.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs-core')>
 * const def = ((_signature: string, body: unknown) => body) as Define
 * const centre = def('(x: Tensor[*B, D]) -> Tensor[*B, D]', (x) => tf.sub(x, tf.mean(x, -1, true)))
 * const centred = centre(tf.ones([8, 3]))
 * //=> Tensor<[8, 3]>
 */
export type Define<Options = NoOptions> = PlainDefine<WithTensors<Options>>

/**
 * starshape's `Type`, where `Tensor` is the library's class.
 *
 * @example
 * type Labels = Type<'Tensor[int32, "Batch"]'>
 * //=> Tensor<[Dim<'Batch'>], 'int32'>
 */
export type Type<Annotation extends string, Options = NoOptions> = PlainType<Annotation, WithTensors<Options>>
