// What the rules know of a layer or a model.
//
// These types show in users' declaration files. `Eager` leaves an alias without a name, so the compiler writes it out.

import type { Eager } from '../../../support/eager.js'
import type { IsUnion } from '../../../support/list.js'
import type { Apply, TypeFn } from '../../../support/type-fn.js'
import type { Boxed, IsOpen } from '../../../terms/native/open.js'
import type { CommonShape, Sizes } from './sizes.js'

/** The name of the function that made a layer, and its `ConfigOf`. */
export type Spec<Name extends string = string, Config = unknown> = Eager<[Name, Config]>

/** A layer that is the user's own, or whose type has been widened to the library's. */
export type Custom = Eager<Spec<'custom'>>

/**
 * The config of a model, exported so that the compiler can name it in the declaration files it writes. A list of
 * unknown length stands for any number of inputs or outputs.
 *
 * @example
 * type Outputs = Wiring<[['batch', 4]], [['batch', 2]], 'float32', 'sparse'>['outputs']
 * //=> [['batch', 2]]
 */
export interface Wiring<Inputs = Sizes[], Outputs = Sizes[], DType = unknown, Loss = unknown> {
  inputs: Inputs
  outputs: Outputs
  dtype: DType
  loss: Loss
}

/** What a loaded model does with its input. */
export interface SignedCall {
  /** For tensors: the result, and the shapes in it or a Fail. */
  result: unknown
  outputs: unknown
  /** For a list of shapes: a list of shapes, or a Fail. */
  asLayer: unknown
}

/** The config of a loaded model is a function that gives one part of such a call. So only those who cast one load the solver. */
export type CallOf<Config, Input, Part extends keyof SignedCall> = Config extends TypeFn
  ? Apply<Config, [Input, Part]>
  : never

/** Carries a type that has no say in assignments. */
// biome-ignore lint/suspicious/noEmptyInterface: it only carries its argument
export interface Carried<_Type> {}

/** The `Spec` of a value. Of several models it keeps what they share, and several layers are not known. */
export type SpecOf<Value> = true extends IsUnion<EachSpec<Value>> ? CommonSpec<EachSpec<Value>> : EachSpec<Value>

/** `SpecOf` for an argument, which may be the user's type parameter. It waits for `Call`. */
export type SpecOfArgument<Value, Call> = IsOpen<Boxed<Value, Call>> extends true ? Custom : SpecOf<Value>

type EachSpec<Value> = 0 extends 1 & Value
  ? Custom
  : Value extends unknown
    ? '~layer' extends keyof Value
      ? NonNullable<Value['~layer']>
      : '~followed' extends keyof Value
        ? NonNullable<Value['~followed']> extends Carried<infer Now>
          ? Spec<'model', Now>
          : never
        : Custom
    : never

type CommonSpec<Specs> = [Specs] extends [Spec<'model', Wiring<[Sizes], [Sizes]>>]
  ? Spec<'model', CommonWiring<ConfigIn<Specs>>>
  : Custom

type ConfigIn<Specs> = Specs extends Spec<string, infer Config extends Wiring> ? Config : never

type CommonWiring<Each extends Wiring> = Eager<
  Wiring<[CommonShape<Each['inputs'][0]>], [CommonShape<Each['outputs'][0]>], Each['dtype'], Each['loss']>
>
