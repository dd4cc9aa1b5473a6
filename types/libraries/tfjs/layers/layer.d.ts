// A layer, and applying it.

import type { Opaque } from '../../../support/opaque.js'
import type { Guard } from '../../common/guard.js'
import type { AnyTensor } from '../operands.js'
import type { Library } from './library.js'
import type { Outputs, OutputType, Stateful } from './rules/table.js'
import type { Sizes } from './sizes.js'
import type { Spec, SpecOf } from './spec.js'
import type {
  AnySymbolic,
  Concrete,
  KindOf,
  OneOrList,
  Seen,
  ShapesIn,
  StrictOf,
  Symbolic,
  TypesIn,
} from './symbolic.js'

/**
 * What a function of `tf.layers` gives: the library's `Class`, with the arguments that bear on shapes. It is exported
 * so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs')>
 * const scores = tf.layers.dense({ units: 10, activation: 'relu' }).apply(tf.ones([8, 3]))
 * //=> Tensor<[8, 10], 'float32'>
 */
// @ts-ignore: the compiler takes the members of a type parameter, though it warns that they are not known yet.
export interface Layer<out Class extends object, out Name extends string, in out Config> extends Class {
  /** Absent at run time. */
  readonly '~layer'?: Spec<Name, Config>
  /** Runs the layer on tensors, or connects it to symbolic ones. */
  apply: Apply
}

/**
 * With a second signature, which takes no call, the compiler compares a method loosely with the library's. Its `any`
 * keeps it from being chosen for a union of the two.
 */
export type Loose = (...never: [any, never, never, never]) => any

export interface Apply extends Loose {
  <
    Self,
    const Inputs extends OneOrList<AnyTensor | AnySymbolic>,
    const Kwargs extends Keywords | undefined = undefined,
  >(
    this: Self,
    inputs: Guard<Inputs, OutputsOf<Self, ShapesIn<Seen<Inputs, Self>>>>,
    kwargs?: Guard<Kwargs, FromStates<Self, Seen<Inputs, Self>, Kwargs>>,
  ): Opaque<Applied<Self, Seen<Inputs, Self>>>
}

type Keywords = NonNullable<Parameters<Library.layers.Layer['apply']>[1]>

type OutputsOf<Self, Shapes> = Shapes extends Sizes[] ? Outputs<SpecOf<Self>, Shapes> : number[][]

type FromStates<Self, Inputs, Kwargs> = [Kwargs] extends [undefined]
  ? []
  : [SpecOf<Self>, Kwargs, ShapesIn<Inputs>] extends [Spec<Stateful>, { initialState: infer States }, [infer Of]]
    ? [States] extends [undefined | null]
      ? []
      : OutputsOf<Self, [Of, ...Extract<ShapesIn<Seen<States, Self>>, unknown[]>]>
    : []

type Applied<Self, Inputs> = 0 extends 1 & Self
  ? any
  : KindOf<Inputs> extends 'either'
    ? ReturnType<Library.layers.Layer['apply']>
    : Tensors<
        OutputsOf<Self, ShapesIn<Inputs>>,
        KindOf<Inputs>,
        OutputType<SpecOf<Self>, TypesIn<Inputs>>,
        StrictOf<Inputs>
      >

/** One tensor for one shape, and a tuple for several. A Fail has been reported, and `any` keeps it to that. */
export type Tensors<Shapes, Kind, DType, Strict> = Shapes extends unknown[]
  ? Shapes extends [infer Only]
    ? OfKind<Only, Kind, DType, Strict>
    : number extends Shapes['length']
      ? OfKind<number[], Kind, DType, Strict> | OfKind<number[], Kind, DType, Strict>[]
      : { [Index in keyof Shapes]: OfKind<Shapes[Index], Kind, DType, Strict> }
  : any

type OfKind<Of, Kind, DType, Strict> = Kind extends 'symbolic' ? Symbolic<Of, DType> : Concrete<Of, DType, Strict>
