// Sequential models: from a list of layers, or from `add` statements.

import type { Eager } from '../../../support/eager.js'
import type { LastMember } from '../../../support/list.js'
import type { Guard } from '../../common/guard.js'
import type { Loose } from './layer.js'
import type { Library } from './library.js'
import type { ModelMethods } from './model.js'
import type { Carried, Spec, SpecOf, SpecOfArgument, Wiring } from './spec.js'
import type { LayerLimit, Stack, Started, TooManyLayers, Topped, UnknownStack } from './stack.js'
import type { KindOfLoss, LossKind } from './targets.js'

/**
 * What `tf.sequential()` gives: a model whose layers are not known. `add` checks a layer against its own input shape.
 * It is exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * tf.sequential().add(tf.layers.lstm({ units: 4, inputShape: [6] }))
 * //=> error: lstm takes [batch, time, features], but is given [batch, 6]
 */
// @ts-ignore: both bases declare the methods, and the first is meant to win.
export interface OpenSequential extends ModelMethods, Library.Sequential {
  /** Puts a layer on top. It is checked against its own input shape, since the layers below are not known. */
  add: Add
}

interface Add extends Loose {
  <Next extends Library.layers.Layer>(layer: Guard<Next, Started<SpecOf<Next>, []>>): void
}

/**
 * What `tf.sequential({ layers })` gives, exported for the same reason as `OpenSequential`.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const model = tf.sequential({ layers: [tf.layers.dense({ inputShape: [4], units: 2 })] })
 * //=> ListedSequential<['batch', 4], ['batch', 2], 'float32'>
 */
export interface ListedSequential<out Input, out Output, out DType> extends OpenSequential {
  /** Absent at run time. */
  readonly '~layer'?: Spec<'model', Wiring<[Input], [Output], DType, LossKind>>
}

/**
 * The annotation that lets a sequential model be followed through its `add` and `compile` statements. Each narrows the
 * variable, so the compiler asks that the variable itself is annotated.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const model: Sequential = tf.sequential()
 * model.add(tf.layers.dense({ inputShape: [5], units: 2 }))
 * model.predict(tf.ones([5]))
 * //=> error: the model takes [batch, 5], but this is [5]: add a batch axis
 */
// @ts-ignore: both bases declare the methods, and the first is meant to win.
export interface Sequential<Now = NotStarted, Steps extends unknown[] = []> extends ModelMethods, Library.Sequential {
  /** Absent at run time, as `~steps` is. */
  readonly '~followed'?: Carried<Now>
  readonly '~steps'?: Required<[...Steps, ...Later[]]>
  /** Puts a layer on top, if it takes what the layers below give. */
  add: FollowedAdd
  /** Sets the optimizer, the loss and the metrics. The loss decides the shape of the targets. */
  compile: FollowedCompile
  /** Takes off the top layer. The model's shapes are then unknown. */
  pop: FollowedPop
}

type NotStarted = Eager<Wiring<[number[]], [number[]], UnknownStack['dtype'], LossKind>>

// A statement narrows the model to a type with one more step, which fits the old type but is no subtype of it, since
// `any` is none of `0`. So where an `if` or a loop ends, the compiler keeps every state that the model may be in.
type Step<Now> = Eager<[Now, any]>
type Later = [unknown, 0]

interface FollowedAdd extends Loose {
  <Self, Next extends Library.layers.Layer>(
    this: Self,
    layer: Guard<Next, Added<Self, SpecOfArgument<Next, Self>>>,
  ): asserts this is Stepped<Self, WithStack<Added<Self, SpecOfArgument<Next, Self>>, NowOf<Self>>>
}

interface FollowedCompile extends Loose {
  <Self, const Loss extends Library.ModelCompileArgs['loss']>(
    this: Self,
    args: CompileArgs<Loss>,
  ): asserts this is Stepped<Self, WithLoss<NowOf<Self>, KindOfLoss<Loss>>>
}

interface CompileArgs<Loss> extends Omit<Library.ModelCompileArgs, 'loss'> {
  /** The name of a loss, or a function of the targets and the outputs. */
  loss: Loss
}

interface FollowedPop extends Loose {
  <Self>(this: Self): asserts this is Stepped<Self, NotStarted>
}

type NowOf<Self> = SpecOf<Self> extends Spec<'model', infer Now extends Wiring> ? Now : NotStarted

// A parameter starts like a new model, so a first layer without an input shape may have others below it.
type Added<Self, Layer, Now extends Wiring = NowOf<Self>> = `${LayerLimit}` extends keyof [...StepsOf<Self>, Layer]
  ? [`${LayerLimit}`, [number[]]] extends [keyof StepsOf<Self>, Now['outputs']]
    ? UnknownStack
    : TooManyLayers
  : StepsOf<Self> extends []
    ? Started<Layer, Topped<UnknownStack, Layer>>
    : Topped<Stack<Now['inputs'][0], Now['outputs'][0], Now['dtype']>, Layer>

// A layer that was refused leaves the output unknown, so that one mistake is one error.
type WithStack<Layers, Now extends Wiring> = Layers extends Stack
  ? Wiring<[Layers['input']], [Layers['output']], Layers['dtype'], Now['loss']>
  : Wiring<Now['inputs'], NotStarted['outputs'], NotStarted['dtype'], Now['loss']>

type WithLoss<Now extends Wiring, Loss> = Eager<Wiring<Now['inputs'], Now['outputs'], Now['dtype'], Loss>>

/** Of several states any one will do. */
type StepsOf<Self> = LastMember<Self> extends Sequential<any, infer Steps> ? Steps : []

// Past the limit the model stays as the error left it, with an unknown output.
type Stepped<Self, Now> = 0 extends 1 & Self
  ? any
  : `${LayerLimit}` extends keyof StepsOf<Self>
    ? Self
    : Sequential<Now, [...StepsOf<Self>, Step<Now>]>
