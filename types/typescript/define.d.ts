// A function whose body is checked against its signature.

import type { Fail } from '../support/fail.js'
import type { Waiting } from './call/arguments.js'
import type { Once, Opaque, Passed, Slot } from './call/parameter.js'
import type { CalleeOf } from './callee.js'
import type { BodyDemand } from './define/body.js'
import type { FnFrom, NoOptions } from './fn.js'

/**
 * The type of a function that takes a signature and a body, and gives the body back as an `Fn`. The body is
 * checked once, with each variable rigid, so it must be right for all sizes and types.
 *
 * @example
 * const def = ((_signature: string, body: unknown) => body) as Define
 * declare const matmul: Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>
 * const square = def('(m: Tensor[N, N]) -> Tensor[N, N]', (m) => matmul(m, m))
 * const squared = square({ shape: [3, 3] })
 * //=> Tensor<[3, 3]>
 */
export type Define<Options = NoOptions> = <const Signature extends string | readonly string[], Body = Waiting>(
  signature: Slot<Signature, Defining<Signature, Options>[Once<Signature, 'signature'>]>,
  body: Slot<Body, Defining<Signature, Options, Body>[Once<Body, 'body'>]>,
) => Opaque<Defining<Signature, Options>[Once<Signature, 'result'>]>

interface Defining<in out Signature, in out Options, in out Body = never> {
  signature: SignatureDemand<Signature, CalleeOf<Signature, Options>>
  body: BodyDemand<Signature, Body, Options>
  result: 0 extends 1 & Signature ? any : FnFrom<Mutable<Signature>, Options>
}

type Mutable<Signature> = { -readonly [Index in keyof Signature]: Signature[Index] }

type SignatureDemand<Signature, Callee> = 0 extends 1 & Signature
  ? Passed
  : Callee extends Fail
    ? Callee['message']
    : Passed
