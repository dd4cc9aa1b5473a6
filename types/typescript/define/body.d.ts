// What `Define` asks of a body.

import type { ReadOptions, Settings } from '../../options.js'
import type { Assign } from '../../solver/assign.js'
import type { Fail } from '../../support/fail.js'
import type { Callable } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { FromNative, ToNative } from '../../terms/native.js'
import type { Print } from '../../terms/print.js'
import type { Absent, Computed, Refined, UnknownTerm } from '../../terms/term.js'
import type { Waiting } from '../call/arguments.js'
import type { Anything, Hint } from '../call/hints.js'
import type { Rejected } from '../call/outcome.js'
import type { Passed } from '../call/parameter.js'
import type { Variants } from '../call/unions.js'
import type { ReadSignature } from '../read.js'
import type { ContextOf } from '../scope.js'
import type { Fingerprint } from './fingerprint.js'
import type { Rigidly } from './rigid.js'

/** `Passed`, or the type that the body must have. While the body waits, that type gives it its parameters. */
export type BodyDemand<Text, Body, Options> = 0 extends 1 & Text
  ? Passed
  : ReadOptions<Options> extends infer Given extends Settings
    ? ReadSignature<Text, Given> extends { callable: infer Free extends Callable; variables: infer Variables }
      ? Demand<Body, Rigidly<Free, Variables, Fingerprint<Text>>, ContextOf<Given>>
      : AnyBody
    : AnyBody

// The signature has been reported, and the body should add no errors to that.
type AnyBody = (...args: any[]) => unknown

type Demand<Body, Signature, Context> = Signature extends Callable
  ? ParameterTuple<Signature['parameters'], 'received', Absent> extends infer Args extends unknown[]
    ? 0 extends 1 & Body
      ? Passed
      : [Body] extends [Waiting]
        ? (...args: Args) => ResultHint<Signature['returns']>
        : Judge<Body, Args, Signature['returns'], Context>
    : never
  : never

type ResultHint<Returns> = [Extract<Within<Returns>, Refined>] extends [never]
  ? Returns extends UnknownTerm
    ? unknown
    : ToNative<Returns> | Anything
  : Hint<Returns, string> | Anything

// TypeScript's own check comes first: only it can instantiate a generic function that is passed as the body.
type Judge<Body, Args extends unknown[], Returns, Context> = [
  Body,
  Extract<Within<Returns>, Refined | Computed>,
] extends [(...args: Args) => ToNative<Returns>, never]
  ? Passed
  : [Body] extends [(...args: Args) => infer Result]
    ? [Mistakes<Result, Returns, Context>] extends [never]
      ? Passed
      : (...args: any) => Mistakes<Result, Returns, Context>
    : (...args: Args) => unknown

type Mistakes<Result, Returns, Context> =
  Variants<Context extends unknown ? [Result] : never> extends infer Each
    ? Each extends [infer Member]
      ? Mistake<Member, Returns, Context>
      : never
    : never

type Mistake<Result, Returns, Context> = [Result] extends [Rejected<string, string>]
  ? never
  : Assign<FromNative<Result>, Returns, Context> extends infer Failure extends Fail
    ? `The body must return ${Print<Returns>}: ${Failure['message']}`
    : IsStrayNull<Result, ToNative<Returns>> extends true
      ? `The body must return ${Print<Returns>}, and None is undefined in a result, not null`
      : never

type IsStrayNull<Result, Promised> = 0 extends 1 & Result
  ? false
  : [Result] extends [null]
    ? null extends Promised
      ? false
      : true
    : false
