// A model that has been built, and using it.

import type { Opaque } from '../../../support/opaque.js'
import type { Guard } from '../../common/guard.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor } from '../operands.js'
import type { AsColumns, Fed } from './feeding.js'
import type { Apply, Loose, Tensors } from './layer.js'
import type { Library } from './library.js'
import type { Sizes } from './sizes.js'
import type { CallOf, Spec, SpecOf, Wiring } from './spec.js'
import type { OneOrList, Seen, ShapesIn, StrictOf, TypesIn } from './symbolic.js'
import type { Examples, LossKind, TargetCheck } from './targets.js'

/**
 * What `tf.model` gives: a model with these shapes of inputs and outputs. It is exported so that the compiler can name
 * it in the declaration files it writes.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const inputs = tf.input({ shape: [4] })
 * const model = tf.model({ inputs, outputs: tf.layers.dense({ units: 2 }).apply(inputs) })
 * //=> Model<[['batch', 4]], [['batch', 2]], 'float32'>
 */
// @ts-ignore: both bases declare the methods, and the first is meant to win.
export interface Model<out Inputs, out Outputs, out DType> extends ModelMethods, Library.LayersModel {
  /** Absent at run time. */
  readonly '~layer'?: Spec<'model', Wiring<Inputs, Outputs, DType, LossKind>>
}

// Each method reads its model from `this`, so all models share one type for it, and a union of models can be called.
export interface ModelMethods {
  /** Uses the model as a layer. */
  apply: Apply
  /** Runs the model on samples, a batch at a time. Gives one tensor, or a tuple for several outputs. */
  predict: Predict
  /** Runs the model on one batch. */
  predictOnBatch: PredictOnBatch
  /** Gives the loss, and the metrics if there are any, on these samples and targets. */
  evaluate: Evaluate
  /** Trains the model on these samples and targets. */
  fit: Fit
  /** Makes one step of training on one batch, and gives the loss. */
  trainOnBatch: TrainOnBatch
}

type Batch = OneOrList<AnyTensor>

type NamedBatch = Batch | { readonly [name: string]: AnyTensor }

interface Predict extends Loose {
  <Self, const X extends Batch>(
    this: Self,
    x: Guard<X, Run<Self, X>>,
    args?: Parameters<Library.LayersModel['predict']>[1],
  ): Opaque<Prediction<Self, Seen<X, Self>, Run<Self, X>>>
}

interface PredictOnBatch extends Loose {
  <Self, const X extends Batch>(
    this: Self,
    x: Guard<X, Run<Self, X, false>>,
  ): Opaque<Prediction<Self, Seen<X, Self>, Run<Self, X, false>>>
}

interface Evaluate extends Loose {
  <Self, const X extends Batch, const Y extends Batch>(
    this: Self,
    x: Guard<X, Run<Self, X>>,
    y: Guard<Y, Targets<Self, X, Y>>,
    args?: Library.ModelEvaluateArgs,
  ): ReturnType<Library.LayersModel['evaluate']>
}

interface Fit extends Loose {
  <Self, const X extends NamedBatch, const Y extends NamedBatch, const HeldX extends Batch, const HeldY extends Batch>(
    this: Self,
    x: Guard<X, Run<Self, X>>,
    y: Guard<Y, Targets<Self, X, Y>>,
    args?: FitArgs<Guard<HeldX, Run<Self, HeldX>>, Guard<HeldY, Targets<Self, HeldX, HeldY>>>,
  ): Promise<Library.History>
}

interface FitArgs<X, Y> extends Omit<Library.ModelFitArgs, 'validationData'> {
  /** Inputs and targets to measure the loss on after each epoch. The model is not trained on them. */
  validationData?: [x: X, y: Y] | [x: X, y: Y, sampleWeights: Parameters<Library.LayersModel['predict']>[0]]
}

interface TrainOnBatch extends Loose {
  <Self, const X extends NamedBatch, const Y extends NamedBatch>(
    this: Self,
    x: Guard<X, Run<Self, X>>,
    y: Guard<Y, Targets<Self, X, Y>>,
  ): Promise<number | number[]>
}

/** The shapes of the outputs, or a Fail. Only `predictOnBatch` takes no vector for a column. */
type Run<Self, X, TakesVectors = true> =
  SpecOf<Self> extends Spec<infer Name, infer Config>
    ? Name extends 'loaded'
      ? CallOf<Config, Seen<X, Self>, 'outputs'>
      : Config extends Wiring
        ? ShapesIn<Seen<X, Self>> extends infer Given extends Sizes[]
          ? Fed<Config, Given, TakesVectors extends true ? AsColumns<Given> : Given>
          : number[][]
        : [Self] extends [{ pop: unknown }]
          ? [number[]]
          : number[][]
    : never

type Prediction<Self, X, Outputs> = 0 extends 1 & Self
  ? any
  : SpecOf<Self> extends Spec<'loaded', infer Config>
    ? CallOf<Config, X, 'result'>
    : Tensors<
        Outputs,
        'concrete',
        SpecOf<Self> extends Spec<'model', infer Of extends Wiring> ? Of['dtype'] : DataType,
        StrictOf<X>
      >

type Targets<Self, X, Y> = [ShapesIn<Seen<X, Self>>, ShapesIn<Seen<Y, Self>>] extends [
  infer In extends Sizes[],
  infer Out extends Sizes[],
]
  ? SpecOf<Self> extends Spec<'model', infer Of extends Wiring>
    ? TargetCheck<Of['outputs'], Of['loss'], Examples<In, Out, TypesIn<Seen<Y, Self>>>>
    : TargetCheck<Run<Self, X>, LossKind, Examples<In, Out, TypesIn<Seen<Y, Self>>>>
  : []
