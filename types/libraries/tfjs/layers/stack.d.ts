// Layers on top of one another, as a sequential model holds them.

import type { Eager, One } from '../../../support/eager.js'
import type { Refuse } from '../../common/guard.js'
import type { DataType } from '../data-types.js'
import type { AsSize, Option } from './config.js'
import type { Outputs, OutputType } from './rules/table.js'
import type { FreeSize, Sizes } from './sizes.js'
import type { Spec, SpecOfArgument, Wiring } from './spec.js'

interface StackFields<Input, Output, DType> {
  input: Input
  output: Output
  dtype: DType
}

/** The layers so far: what the first takes, and what the last gives. */
export type Stack<Input = Sizes, Output = Sizes, DType = unknown> = Eager<StackFields<Input, Output, DType>>

export type UnknownStack = Stack<number[], number[], DataType>

/** The shape that a layer, or `tf.input`, is declared to take, or `undefined` if it has none. */
export type DeclaredShape<Whole, Row> = Whole extends undefined
  ? Row extends undefined
    ? undefined
    : Row extends unknown[]
      ? WithFreeSizes<[null, ...Row]>
      : ['batch', ...number[]]
  : Whole extends [unknown, ...infer Rest]
    ? WithFreeSizes<[null, ...Rest]>
    : number[]

// A fixed batch size is free too, since `predict` and `fit` take any number of samples.
type WithFreeSizes<Of> = Of extends unknown
  ? {
      [Index in keyof Of]: Of[Index] extends null ? FreeSize<Index> : Of[Index] extends -1 ? number : AsSize<Of[Index]>
    }
  : never

type OwnInput<Layer> =
  Layer extends Spec<infer Name, infer Config>
    ? Name extends 'model'
      ? Config extends Wiring<[infer Input]>
        ? Input
        : number[]
      : Name extends 'loaded' | 'custom' | 'centerCrop' | 'categoryEncoding' // the last two overwrite their input's shape
        ? number[]
        : DeclaredShape<Option<Config, 'batchInputShape'>, Option<Config, 'inputShape', ImpliedRow<Name, Config>>>
    : never

type ImpliedRow<Name, Config> = Name extends 'dense'
  ? Option<Config, 'inputDim'> extends undefined
    ? undefined
    : [Option<Config, 'inputDim'>]
  : Name extends 'embedding'
    ? unknown extends Option<Config, 'inputLength', null>
      ? unknown
      : Option<Config, 'inputLength', null> extends unknown[]
        ? Option<Config, 'inputLength', [null]>
        : [Option<Config, 'inputLength', null>]
    : undefined

export type DeclaredType<DType> = DType extends DataType ? DType : DataType

/** The stack of a first layer, or a Fail. `IfUndeclared` is the answer for one without an input shape. */
export type Started<Layer, IfUndeclared> =
  OwnInput<Layer> extends infer Input
    ? Input extends undefined
      ? IfUndeclared
      : Topped<Stack<Input, Input, InputType<Layer>>, Layer>
    : never

type InputType<Layer> =
  Layer extends Spec<string, infer Config>
    ? DeclaredType<Option<Config, 'dtype', Option<Config, 'inputDType', 'float32'>>>
    : never

/** The stack with one more layer, or a Fail. The layer's own input shape no longer counts. */
export type Topped<Below, Layer> = Below extends Stack
  ? Outputs<Layer, One<Below['output']>> extends infer Shapes
    ? Shapes extends [unknown, unknown, ...unknown[]]
      ? Refuse<`a sequential model takes layers with one output, but this has ${Shapes['length']}: use tf.model`>
      : Shapes extends unknown[]
        ? Stack<Below['input'], Shapes[0], OutputType<Layer, Below['dtype']>>
        : Shapes
    : never
  : Below

/** The time that the compiler takes over `add` statements grows with the square of their number. */
export type LayerLimit = 256

export type TooManyLayers =
  Refuse<`This is past the limit of ${LayerLimit} layers in a sequential model: group some in a model of their own`>

/** A list that holds a wrong layer. `Before` has an item for each layer in front of it. */
export interface Blamed<Before, Failure> {
  before: Before
  failure: Failure
}

/** The stack of a list of layers, or `Blamed`. */
export type Stacked<Layers extends readonly unknown[]> = '0' extends keyof Layers
  ? StackOnto<Started<SpecOfArgument<Layers[0], Layers>, NoInputShape>, Layers, []>
  : StackEnd<UnknownStack, Layers, []>

type NoInputShape = Refuse<'the first layer of a sequential model needs an inputShape'>

// It goes by position, since taking a long list apart would copy it at each turn.
type StackOnto<
  Below,
  Layers extends readonly unknown[],
  Before extends unknown[],
  Done extends unknown[] = [...Before, unknown],
> = Below extends Stack
  ? `${Done['length']}` extends keyof Layers
    ? StackOnto<
        Done['length'] extends LayerLimit
          ? TooManyLayers
          : Topped<Below, SpecOfArgument<Layers[Done['length']], Below>>,
        Layers,
        Done
      >
    : number extends Layers['length']
      ? StackEnd<Stack<Below['input'], number[], DataType>, Layers, []>
      : Below
  : Blamed<Before, Below>

// After a spread of any number of layers, those that are written out still say what comes out.
type StackEnd<Below, Layers, End extends unknown[]> = Layers extends readonly [...infer Front, infer Last]
  ? StackEnd<Below, Front, [Last, ...End]>
  : End extends [infer Next, ...infer Rest]
    ? StackEnd<
        Topped<Below, SpecOfArgument<Next, Below>> extends infer Above extends Stack ? Above : UnknownStack,
        [],
        Rest
      >
    : Below
