// Models that are loaded at run time. A cast gives them a signature, which is trusted.

import type { Opaque } from '../../../support/opaque.js'
import type { Guard } from '../../common/guard.js'
import type { AnyTensor } from '../operands.js'
import type { Loose } from './layer.js'
import type { Converter, Library } from './library.js'
import type { ModelMethods } from './model.js'
import type { Accepts, CalledWith, Signed } from './signature.js'
import type { Spec } from './spec.js'
import type { OneOrList, Seen } from './symbolic.js'

/**
 * The type to cast the result of `tf.loadLayersModel` to. The signature has a parameter for each input, and returns a
 * tuple if there are several outputs.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const digits = (await tf.loadLayersModel('digits.json')) as LayersModel<'(x: Tensor[B, 28, 28, 1]) -> Tensor[B, 10]'>
 * const scores = digits.predict(tf.ones([8, 28, 28, 1]))
 * //=> Tensor<[8, 10]>
 */
// @ts-ignore: both bases declare the methods, and the first is meant to win.
export interface LayersModel<in out Signature extends string> extends ModelMethods, Library.LayersModel {
  /** Absent at run time. */
  readonly '~layer'?: Spec<'loaded', Signed<Signature>>
}

/**
 * The type to cast the result of `tf.loadGraphModel` to. Named inputs and outputs are records in the signature.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const encoder = (await tf.loadGraphModel('text.json')) as GraphModel<'(ids: Tensor[int32, B, T]) -> Tensor[B, T, 64]'>
 * const vectors = encoder.execute(tf.zeros([2, 7], 'int32'))
 * //=> Tensor<[2, 7, 64]>
 */
// @ts-ignore: the methods are narrower than the library's.
export interface GraphModel<in out Signature extends string> extends Converter.GraphModel<any> {
  /** It is at once or later, as the model's source is. */
  load(): any
  predict: Predict<Signature, 'now'>
  predictAsync: Predict<Signature, 'later'>
  execute: Execute<Signature, 'now'>
  executeAsync: Execute<Signature, 'later'>
}

type Inputs = OneOrList<AnyTensor> | { readonly [name: string]: AnyTensor }

type Timed<Result, When> = When extends 'later' ? Promise<Result> : Result

interface Predict<in out Signature, in out When> extends Loose {
  <Self, const X extends Inputs>(
    this: Self,
    inputs: Guard<X, Accepts<Signature, Seen<X, Self>>>,
    config?: Parameters<Converter.GraphModel['predict']>[1],
  ): Opaque<Timed<CalledWith<Signature, Seen<X, Self>>, When>>
}

// Given names of nodes, it returns those in place of the model's outputs. It gives no record, but a list in its place.
interface Execute<in out Signature, in out When> {
  <Self, const X extends Inputs>(
    this: Self,
    inputs: Guard<X, Accepts<Signature, Seen<X, Self>>>,
    outputs: string | string[] | undefined,
  ): Timed<Nodes, When>
  <Self, const X extends Inputs>(
    this: Self,
    inputs: Guard<X, Accepts<Signature, Seen<X, Self>>>,
  ): Opaque<Timed<Unnamed<CalledWith<Signature, Seen<X, Self>>>, When>>
}

type Nodes = ReturnType<Converter.GraphModel['execute']>

type Unnamed<Result> = Result extends OneOrList<AnyTensor> ? Result : Nodes
