// `Fn`, `Method`, `Define` and `Type`, with the library's class in place of `Tensor`.

import type { Eager } from '../../support/eager.js'
import type { Strict } from '../../support/strict.js'
import type { TensorMaker } from '../../support/tensor-maker.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Define as PlainDefine } from '../../typescript/define.js'
import type { Fn as PlainFn } from '../../typescript/fn.js'
import type { Method as PlainMethod } from '../../typescript/method.js'
import type { Type as PlainType } from '../../typescript/type.js'
import type { NoOptions, WithScope } from '../common/engine.js'
import type { Closed } from '../common/generic.js'
import type { DType } from './data-types.js'
import type { Operand } from './operands.js'
import type { ArrayWith } from './tables.js'

/** A plain array will do as an argument. One without methods will not, since the body may call them. */
interface Argument extends Operand {
  readonly flatten: unknown
}

/**
 * Makes an `NDArray` of a shape. It is exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Matrix = Apply<ArrayOf, [[2, 3]]>
 * //=> NDArray<[2, 3]>
 */
export interface ArrayOf<IsStrict extends boolean = false> extends TypeFn {
  '~maker': Maker<IsStrict>
  // A shape of `any` asks what an argument must be.
  result: 0 extends 1 & this['args'][0] ? Argument : ArrayFor<Closed<this['args'][0], this>, this['args'][1], IsStrict>
}

interface Maker<IsStrict> extends TensorMaker {
  tensor: ArrayFor<Closed<this['shape'], this>, this['dtype'], IsStrict>
}

type ArrayFor<Of, Type, IsStrict> = ArrayWith<Of, OwnType<Type>, IsStrict, true>

// A group such as `floating` has members that the library lacks.
type OwnType<Type> = string extends Type
  ? DType
  : [Extract<Type, DType>] extends [never]
    ? [Type] extends [string]
      ? Type
      : DType
    : Extract<Type, DType>

type WithArrays<Options> = WithScope<Options, ArrayNames<Options extends Strict ? true : false>>

type ArrayNames<IsStrict extends boolean> = Eager<Record<'NDArray' | 'Tensor', ArrayOf<IsStrict>>>

/**
 * A function type from a Python signature, in which `NDArray[...]` is numpy-ts's class.
 *
 * @example
 * declare const gram: Fn<'(x: NDArray[N, D]) -> NDArray[D, D]'>
 * declare const samples: NDArray<[100, 3]>
 * const result = gram(samples)
 * //=> NDArray<[3, 3]>
 */
export type Fn<Signature extends string | readonly string[], Options = NoOptions> = PlainFn<
  Signature,
  WithArrays<Options>
>

/**
 * An `Fn` whose first parameter is the receiver.
 *
 * @example
 * declare const model: { weights: NDArray<[3]>; predict: Method<'(self: {weights: NDArray[D]}, x: NDArray[N, D]) -> NDArray[N]'> }
 * declare const samples: NDArray<[100, 3]>
 * const guesses = model.predict(samples)
 * //=> NDArray<[100]>
 */
export type Method<Signature extends string | readonly string[], Options = NoOptions> = PlainMethod<
  Signature,
  WithArrays<Options>
>

/**
 * Checks a function's body against its signature, once for all sizes.
 *
 * @example
 * declare const def: Define
 * const gram = def('(x: NDArray[N, D]) -> NDArray[D, D]', (x) => x.T.matmul(x))
 * declare const samples: NDArray<[100, 3]>
 * const result = gram(samples)
 * //=> NDArray<[3, 3]>
 */
export type Define<Options = NoOptions> = PlainDefine<WithArrays<Options>>

/**
 * The TypeScript type that an annotation stands for.
 *
 * @example
 * type Pixels = Type<'NDArray[:, 3]'>
 * //=> NDArray<[number, 3]>
 */
export type Type<Annotation extends string, Options = NoOptions> = PlainType<Annotation, WithArrays<Options>>
