// A session whose `run` follows a signature.

import type * as Library from 'onnxruntime-common'
import type { Opaque } from '../../support/opaque.js'
import type { Plan } from '../../typescript/call/plan.js'
import type { NoOptions } from '../../typescript/fn.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { PrintUnion } from '../common/rules.js'
import type { Refusal, Returned } from '../signed-model.js'
import type { WithTensors } from './signatures.js'
import type { AnyTensor } from './tensor.js'

/**
 * The type to cast an `InferenceSession` to. The signature takes a record of feeds and returns one of outputs.
 *
 * @example
 * declare const session: Session<'(feeds: {ids: Tensor[int64, B, T]}) -> {logits: Tensor[float32, B, T, 100]}'>
 * declare const ids: Tensor<[2, 3], 'int64'>
 * const { logits } = await session.run({ ids })
 * const dims = logits.dims
 * //=> [2, 3, 100]
 */
export interface Session<in out Signature extends string> extends Library.InferenceSession {
  run: Run<Plan<Signature, WithTensors<NoOptions>>>
}

type AnyPlan = Plan<any, any>

interface Run<in out Of extends AnyPlan> {
  /** Takes no call. With two signatures the compiler compares a method loosely, so it fits the runtime's own. */
  (...never: [never, never, never, never]): any
  <const Feeds extends FeedsFor<Of>, const Second extends Fetches | Library.InferenceSession.RunOptions = never>(
    feeds: Guard<Feeds, FeedCheck<Of, Feeds>>,
    fetchesOrOptions?: Guard<Second, NameCheck<Fetched<Second>, keyof Outputs<Of, unknown>, 'output'>>,
    options?: Library.InferenceSession.RunOptions,
  ): Opaque<0 extends 1 & Second ? Promise<any> : Promise<Picked<Outputs<Of, ArgumentsFor<Feeds>>, Fetched<Second>>>>
}

type Fetches = Library.InferenceSession.FetchesType

type InputNames<Of extends AnyPlan> = Of['layout']['erased'] extends [infer Feeds] ? keyof Feeds : string

// The first member lets editors complete the names.
type FeedsFor<Of extends AnyPlan> =
  { readonly [Name in InputNames<Of>]?: AnyTensor } | Library.InferenceSession.FeedsType

/** A record that is filled in at run time does not say what it holds. */
type ArgumentsFor<Feeds> = string extends KeysOfEach<Feeds> ? unknown : [Feeds]

type KeysOfEach<Feeds> = Feeds extends unknown ? keyof Feeds : never

type FeedCheck<Of extends AnyPlan, Feeds> = 0 extends 1 & Feeds
  ? []
  : After<Of['callee'], After<NameCheck<keyof Feeds, InputNames<Of>, 'input'>, Refusal<Of, ArgumentsFor<Feeds>>>>

type NameCheck<Given, Known, Noun extends string> = string extends Given
  ? []
  : [Exclude<Given, Known>] extends [never]
    ? []
    : Refuse<`the model has no ${Noun} ${PrintUnion<Exclude<Given, Known>>}: it has ${PrintUnion<Known, ', '>}`>

type Outputs<Of extends AnyPlan, Args> = Awaited<Returned<Of, Args>>

/** The names that are asked for: `never` for options, which ask for all, and `string` if they are not known. */
type Fetched<Second> = Second extends readonly (infer Name)[]
  ? Name
  : { [Name in keyof Second]-?: Second[Name] extends AnyTensor | null ? Name : never }[keyof Second]

type Picked<All, Names> = [Names] extends [never]
  ? All
  : string extends Names
    ? Partial<All>
    : { [Name in keyof All as Name & Names]: All[Name] }
