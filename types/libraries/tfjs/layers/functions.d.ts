// The functions that make layers and models. They take the library's own arguments, and remember them.

import type { Eager } from '../../../support/eager.js'
import type { Opaque } from '../../../support/opaque.js'
import type { DataType } from '../data-types.js'
import type { ConfigOf, Option } from './config.js'
import type { Layer } from './layer.js'
import type { Library } from './library.js'
import type { Model } from './model.js'
import type { ListedSequential, OpenSequential } from './sequential.js'
import type { Spec, SpecOfArgument } from './spec.js'
import type { Blamed, DeclaredShape, DeclaredType, Stack, Stacked, UnknownStack } from './stack.js'
import type { Seen, ShapesIn, Symbolic, TypesIn } from './symbolic.js'

// The test always holds, so an argument is checked against the `Declared` type, and the compiler still finds a
// misspelt property. The other branch is there to infer from.
type Noting<Given, Declared> = [Given, Declared] extends [unknown, unknown] ? Declared : Given

type Layers = typeof Library.layers

/** `tf.layers`. */
export type LayerFunctions = {
  readonly [Name in keyof Layers]: Name extends 'input' ? ModelFunctions['input'] : Maker<Name, Layers[Name]>
}

type Maker<Name extends string, Member> = Member extends ((...args: infer Declared) => infer Class extends object)
  ? <const Args extends readonly unknown[]>(...args: Noting<Args, Declared>) => Opaque<LayerFor<Class, Name, Args>>
  : Member

// With no call, as in `ReturnType<typeof tf.layers.dense>`, it is the library's class.
type LayerFor<
  Class extends object,
  Name extends string,
  Args extends readonly unknown[],
> = number extends Args['length']
  ? Class
  : Layer<Class, Name, ConfigOf<Args extends readonly [] ? object : Args[0], Args>>

export interface ModelFunctions {
  /** A symbolic tensor to apply layers to. Its `shape` leaves out the batch. */
  input<const Config>(config: Noting<Config, Parameters<typeof Library.input>[0]>): Opaque<InputOf<ConfigOf<Config>>>
  /** A model from symbolic inputs to symbolic outputs. */
  model<const Args>(args: Noting<Args, Parameters<typeof Library.model>[0]>): Opaque<ModelOf<Args>>
  /** A model whose layers each feed the next. The first needs an input shape. */
  sequential<const Layers extends readonly unknown[] = []>(config?: {
    /** The layers, from the first. */
    layers?: Noting<Layers, CheckedLayers<Stacked<Layers>>>
    name?: string
  }): Opaque<SequentialOf<IsOnlyInput<Layers> extends true ? UnknownStack : Stacked<Layers>>>
}

type InputOf<Config> = Symbolic<
  DeclaredShape<Option<Config, 'batchShape'>, Option<Config, 'shape'>>,
  DeclaredType<Option<Config, 'dtype', 'float32'>>
>

type ModelOf<Args> = 0 extends 1 & Args
  ? Library.LayersModel
  : Args extends { inputs: infer Inputs; outputs: infer Outputs }
    ? Wired<Seen<Inputs, Args>, Seen<Outputs, Args>>
    : Library.LayersModel

type Wired<Inputs, Outputs> = Eager<
  Model<ShapesIn<Inputs>, ShapesIn<Outputs>, [TypesIn<Outputs>] extends ['float32'] ? 'float32' : DataType>
>

// The wrong layer's place takes only the sentence, so the compiler quotes it there.
type CheckedLayers<Result> = [Extract<Result, Blamed<unknown, unknown>>] extends [never]
  ? Library.layers.Layer[]
  : Result extends Blamed<infer Before extends unknown[], { message: infer Sentence }>
    ? [...Before, Sentence, ...unknown[]]
    : never

// Such a list is only the start of a model, and `add` statements that cannot be followed come next.
type IsOnlyInput<Layers extends readonly unknown[]> = [Layers['length'], SpecOfArgument<Layers[0], Layers>] extends [
  1,
  Spec<'inputLayer'>,
]
  ? true
  : false

type SequentialOf<Result> = Result extends Stack
  ? UnknownStack extends Result
    ? OpenSequential
    : ListedSequential<Result['input'], Result['output'], Result['dtype']>
  : OpenSequential
