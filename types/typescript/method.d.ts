// A method's type from a signature.

import type { IsAnyOrNever } from '../support/any.js'
import type { Deferred } from '../support/deferred.js'
import type { Fail } from '../support/fail.js'
import type { Callable, Parameter } from '../terms/callable.js'
import type { Method as CallbackMethod } from './call/callback-fn.js'
import type { Method as SolvedMethod } from './call/solved-fn.js'
import type { CalleeOf, SignaturesOf } from './callee.js'
import type { NoSignature } from './failure.js'
import type { NoOptions, TakesCallback } from './fn.js'

/**
 * `Fn`, whose first parameter is the receiver.
 *
 * @example
 * interface Matrix<Shape extends number[]> {
 *   shape: Shape
 *   times: Method<'(self: Tensor[I, J], other: Tensor[J, K]) -> Tensor[I, K]'>
 * }
 * declare const m: Matrix<[2, 3]>
 * const product = m.times({ shape: [3, 4] })
 * //=> Tensor<[2, 4]>
 */
export type Method<Signature extends string | readonly (string | Fail)[] | Fail, Options = NoOptions> = Deferred<
  Signature,
  Building<Signature, Options>
>

interface Building<in out Signature, in out Options> {
  name: 'Method'
  result: IsAnyOrNever<Signature> extends true ? NoSignature : MethodFrom<Signature, Options>
}

type MethodFrom<Source, Options> = Source extends unknown ? FormOf<CalleeOf<Source, Options>, Source, Options> : never

type FormOf<Callee, Source, Options> = Callee extends Fail
  ? Callee
  : [SignaturesOf<Callee>] extends [Callable<[Parameter<'positional' | 'standard', any, any, ''>, ...unknown[]]>]
    ? TakesCallback<Callee, Source, keyof Options> extends true
      ? CallbackMethod<Source, Options>
      : SolvedMethod<Source, Options>
    : Fail<'call', 'The signature of a method must start with its receiver, as in (self: Tensor[N]) -> N'>
