// A function type from a signature.

import type { IsAnyOrNever } from '../support/any.js'
import type { Deferred } from '../support/deferred.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { TypeFn } from '../support/type-fn.js'
import type { Callable, Overloaded, Parameter } from '../terms/callable.js'
import type { Within } from '../terms/children.js'
import type { AnyKeywords, ParameterTuple } from '../terms/native/parameters.js'
import type { ToNative } from '../terms/native.js'
import type { WithSeveralRuns } from '../terms/runs/run.js'
import type { Computed, Instance, Refined } from '../terms/term.js'
import type { DiffersInLength, OverloadedFn } from './call/arities.js'
import type { Fn as CallbackFn } from './call/callback-fn.js'
import type { Plan } from './call/plan.js'
import type { Fn as SolvedFn } from './call/solved-fn.js'
import type { CalleeOf, SignaturesOf } from './callee.js'
import type { NoSignature } from './failure.js'
import type { Respelt } from './respell.js'
import type { IsPlainCallee } from './shortcuts/plain.js'

/**
 * A function whose calls are checked against a Python signature. A tuple of signatures is a set of overloads.
 * A wrong call is an error on the guilty argument, and a wrong signature gives a `Fail` that quotes it.
 *
 * @example
 * declare const matmul: Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>
 * declare const x: Tensor<[8, 2, 3]>
 * declare const w: Tensor<[3, 4]>
 * const y = matmul(x, w)
 * //=> Tensor<[8, 2, 4]>
 */
export type Fn<Signature extends string | readonly (string | Fail)[] | Fail, Options = NoOptions> = Deferred<
  Signature,
  Building<Signature, Options>
>

interface Building<in out Signature, in out Options> {
  name: 'Fn'
  result: FnFrom<Signature, Options>
}

// biome-ignore lint/complexity/noBannedTypes: it shows in hovers and declaration files, where a name would be noise
export type NoOptions = Eager<{}>

export type FnFrom<Source, Options> =
  IsAnyOrNever<Source> extends true
    ? NoSignature
    : Source extends unknown
      ? FormOf<CalleeOf<Source, Options>, Source, Options>
      : never

// Only a callback needs the dearer form, and a signature with nothing to solve needs neither.
type FormOf<Callee, Source, Options> = Callee extends Fail
  ? Callee
  : [IsPlainCallee<Callee>, Callee] extends [true, Callable<any, any, [unknown, ...unknown[]]>]
    ? SolvedFn<Source, Options>
    : Callee extends Callable<infer Parameters, infer Returns>
      ? [IsPlain<Callee>, IsSolved<Returns>, Plan<Source, Options>['opens']] extends [true, false, []]
        ? PlainFn<ParameterTuple<Parameters, 'taken', Checker<Options>>, ToNative<Returns, 'given', Checker<Options>>>
        : SolvingForm<Callee, Source, Options>
      : SolvingForm<Callee, Source, Options>

/** Whether an ordinary function type says all there is to say of a callable. */
type IsPlain<Term> =
  Term extends Callable<(infer Each)[], any, []>
    ? [Exclude<Extract<Within<Each>, NeedsSolver>, AnyKeywords> | WithSeveralRuns<Within<Each>>] extends [never]
      ? true
      : false
    : false

type NeedsSolver = Instance<{ form: 'tensor' | 'record' }> | Refined | Computed | Parameter<'keyword' | 'keywords'>

type PlainFn<Args, Result> = Args extends unknown[] ? (...args: Args) => Result : never

type SolvingForm<Callee, Source, Options> =
  TakesCallback<Callee, Source, keyof Options> extends true
    ? [Source, DiffersInLength<Callee>] extends [readonly unknown[], true]
      ? OverloadedFn<Source, Options>
      : CallbackFn<Source, Options>
    : SolvedFn<Source, Options>

// The text is asked first, since that is much cheaper than a walk of the term.
export type TakesCallback<Callee, Source, Given> = Source extends string
  ? Source extends `${string}Callable${string}`
    ? HoldsCallable<Callee>
    : 'scope' extends Given
      ? HoldsCallable<Callee>
      : false
  : HoldsCallable<Callee>

type HoldsCallable<Callee> = [Extract<Within<ParametersOf<SignaturesOf<Callee>>>, Callable>] extends [never]
  ? false
  : true

// No callback hides in a tensor, and not looking saves walking its axes.
type ParametersOf<Signature> =
  Signature extends Callable<(infer Each)[]> ? Exclude<Each, Parameter<any, any, Instance<{ form: 'tensor' }>>> : never

/** Whether a term is a function whose calls go to the solver. */
export type IsSolved<Term> = Term extends Callable | Overloaded ? (IsPlain<Term> extends true ? false : true) : false

/** Gives `ToNative` the type of such a function where it meets one within a result. */
export interface Checker<Options> extends TypeFn {
  result: FnFrom<Respelt<this['args'][0], Options, this['args'][0]>, Options>
}
