// The rule of each layer, under the name of the function that makes it.

import type { After, Refuse } from '../../../common/guard.js'
import type { DataType } from '../../data-types.js'
import type { Option, SizeOption } from '../config.js'
import type { AsLayer } from '../feeding.js'
import type { HasRank, Print, Sizes, WithAxes } from '../sizes.js'
import type { CallOf, Spec, Wiring } from '../spec.js'
import type * as Core from './core.js'
import type { Concatenated, Dotted, Merged } from './merging.js'
import type { BothWays, ConvolvedInTime, Recurrent } from './recurrent.js'
import type * as Spatial from './spatial.js'

/** Layers that take one tensor and give one. Each member is a shape or a Fail. */
interface OneToOne<Of extends Sizes, Name extends string, Config> {
  dense: Core.Dense<Of, Core.Count<Config, 'units'>>
  flatten: Core.Flatten<Of>
  repeatVector: Core.RepeatVector<Of, SizeOption<Config, 'n'>>
  reshape: Core.Reshaped<Of, Option<Config, 'targetShape'>>
  permute: Core.Permute<Of, Option<Config, 'dims'>>
  embedding: Core.Embedding<Of, Config>
  softmax: Core.Softmax<Of, Option<Config, 'axis', 1>>
  batchNormalization: Core.Normalised<Of, Name, Option<Config, 'axis', -1>>
  layerNormalization: Core.Normalised<Of, Name, Option<Config, 'axis', -1>>
  categoryEncoding: Core.Encoded<Of, SizeOption<Config, 'numTokens'>, Option<Config, 'outputMode', 'multiHot'>>
  spatialDropout1d: WithAxes<Of, ['batch', 'time', 'channels'], Name, 'use dropout'>
  conv1d: Spatial.IfChannelsLast<Spatial.Convolved<Of, Name, 1, Config>, Config>
  conv2d: Spatial.Convolved<Of, Name, 2, Config>
  conv3d: Spatial.Convolved<Of, Name, 3, Config>
  separableConv2d: Spatial.IfChannelsLast<Spatial.Convolved<Of, Name, 2, Config>, Config>
  depthwiseConv2d: Spatial.Depthwise<Of, Config>
  conv2dTranspose: Spatial.Transposed<Of, Name, 2, Config>
  conv3dTranspose: Spatial.Transposed<Of, Name, 3, Config>
  zeroPadding2d: Spatial.Edited<Of, 'zeroPadding2d', Option<Config, 'padding', 1>, Config>
  cropping2D: Spatial.Edited<Of, 'cropping2D', Option<Config, 'cropping'>, Config>
  upSampling2d: Spatial.Edited<Of, 'upSampling2d', Option<Config, 'size', 2>, Config>
  centerCrop: Spatial.Resized<Of, Name, SizeOption<Config, 'height'>, SizeOption<Config, 'width'>>
  resizing: Spatial.UnlessSymbolic<Spatial.Resized<Of, Name, SizeOption<Config, 'height'>, SizeOption<Config, 'width'>>>
  randomWidth: Spatial.UnlessSymbolic<Spatial.Resized<Of, Name, undefined, number>>
  timeDistributed: AtEachStep<Of, Option<Config, 'layer'>>
}

type Elementwise =
  | ('activation' | 'elu' | 'reLU' | 'leakyReLU' | 'prelu' | 'thresholdedReLU' | 'masking' | 'rescaling')
  | ('dropout' | 'alphaDropout' | 'gaussianDropout' | 'gaussianNoise' | 'inputLayer')

export type Stateful = 'simpleRNN' | 'gru' | 'lstm' | 'rnn' | 'convLstm2d' | 'bidirectional'

type Merging = 'add' | 'average' | 'maximum' | 'minimum' | 'multiply'

/** Layers that may take or give several tensors. Each member is a list of shapes or a Fail. */
interface ManyToMany<Inputs extends Sizes[], Name extends string, Config> {
  concatenate: Listed<Concatenated<Inputs, SizeOption<Config, 'axis', -1>>>
  dot: Listed<Dotted<Inputs, Option<Config, 'axes'>>>
  simpleRNN: Recurrent<Inputs, Name, Config>
  gru: Recurrent<Inputs, Name, Config>
  lstm: Recurrent<Inputs, Name, Config>
  rnn: Recurrent<Inputs, Name, Config>
  convLstm2d: ConvolvedInTime<Inputs, Config>
  bidirectional: BothWays<Inputs, Outputs<Option<Config, 'layer'>, [Inputs[0]]>, Config>
  model: AsLayer<Config, Inputs>
  loaded: CallOf<Config, Inputs, 'asLayer'>
}

/** The shapes that a layer gives for these, or a Fail. A list of unknown length may hold any number. */
export type Outputs<Layer, Inputs extends Sizes[]> =
  Layer extends Spec<infer Name, infer Config>
    ? Name extends keyof ManyToMany<any, any, any>
      ? ManyToMany<Inputs, Name, Config>[Name]
      : Name extends Merging
        ? Listed<Merged<Inputs, Name>>
        : Name extends 'custom' | `${string}Cell${string}`
          ? number[][]
          : Inputs extends [Sizes, Sizes, ...Sizes[]]
            ? Refuse<`${Name} takes one tensor, but is given ${Inputs['length']}`>
            : Listed<Output<Inputs[0], Name, Config>>
    : number[][]

type Listed<Result> = Result extends Sizes ? [Result] : Result

// The pools go by the pattern of their names, since each has several.
type Output<Of extends Sizes, Name extends string, Config> = Of extends unknown
  ? Name extends keyof OneToOne<any, any, any>
    ? OneToOne<Of, Name, Config>[Name]
    : Name extends Elementwise
      ? Of
      : Name extends `global${string}Pool${string}`
        ? Spatial.PooledGlobally<Of, Name, AxesIn<Name>, Config>
        : Name extends `${string}Pool${string}`
          ? Spatial.Pooled<Of, Name, AxesIn<Name>, Config>
          : number[]
  : never

type AxesIn<Name> = Name extends `${string}1d` ? 1 : Name extends `${string}2d` ? 2 : 3

// The wrapper skips the inner layer's check of its rank, which only `flatten` survives.
type AtEachStep<Of extends Sizes, Layer> =
  HasRank<Of> extends false
    ? number[]
    : Of extends [infer Batch extends Sizes[0], infer Time, ...infer Step extends [Sizes[0], ...Sizes]]
      ? WithTime<
          Layer extends Spec<'flatten'> ? Listed<Core.FlatRows<[Batch, ...Step]>> : Outputs<Layer, [[Batch, ...Step]]>,
          Time
        >
      : Refuse<`timeDistributed takes [batch, time, ...], with 3 axes or more, but is given ${Print<Of>}`>

type WithTime<Result, Time> = Result extends [[infer Batch, ...infer Step], ...unknown[]]
  ? [Batch, Time, ...Step]
  : After<Result, number[]>

type Weighted =
  | ('dense' | 'embedding' | 'rescaling' | 'simpleRNN' | 'gru' | 'lstm' | 'bidirectional')
  | `${'conv' | 'separableConv' | 'depthwiseConv'}${string}`

/** The data type of what a layer gives. Only `float32` is followed. */
export type OutputType<Layer, Given> =
  Layer extends Spec<Weighted>
    ? 'float32'
    : Layer extends Spec<'timeDistributed', { layer: infer Inner }>
      ? OutputType<Inner, Given>
      : Layer extends Spec<'custom' | 'loaded' | 'timeDistributed' | `${string}Cell${string}`>
        ? DataType
        : [Layer extends Spec<'model', infer Model extends Wiring> ? Model['dtype'] : Given] extends ['float32']
          ? 'float32'
          : DataType
