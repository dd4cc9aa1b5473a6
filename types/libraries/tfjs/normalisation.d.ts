// Normalising a tensor by statistics, or by its neighbouring channels.

import type { PrintShape } from '../../shapes/print.js'
import type { After, Guard } from '../common/guard.js'
import type { Blurred, Equal, Stretched } from '../common/rules.js'
import type { Real } from './data-types.js'
import type { AnyTensor, DataShape, Like, Omitted, Operand } from './operands.js'
import type { ImageOf } from './window.js'

// The library checks only that the statistics have one rank, and reads round in a circle if they are too short.
type Statistic<Value, X, Mean> = Value extends Omitted
  ? []
  : After<
      Stretched<DataShape<Value>, DataShape<X>>,
      Equal<
        Blurred<[0, ...Extract<DataShape<Value>, readonly unknown[]>]>,
        Blurred<[0, ...Extract<DataShape<Mean>, readonly unknown[]>]>,
        `${PrintShape<DataShape<Value>>} must have the rank of the mean, ${PrintShape<DataShape<Mean>>}`
      >
    >

export interface Normalisation {
  batchNorm<
    const X extends Operand,
    const Mean extends Operand,
    const Variance extends Operand,
    const Offset extends Operand | Omitted = undefined,
    const Scale extends Operand | Omitted = undefined,
  >(
    x: X,
    mean: Guard<Mean, Stretched<DataShape<Mean>, DataShape<X>>>,
    variance: Guard<Variance, Statistic<Variance, X, Mean>>,
    offset?: Guard<Offset, Statistic<Offset, X, Mean>>,
    scale?: Guard<Scale, Statistic<Scale, X, Mean>>,
    varianceEpsilon?: number,
  ): Like<X>
  localResponseNormalization<const X extends Operand>(
    x: Guard<X, ImageOf<X, Real>>,
    depthRadius?: number,
    bias?: number,
    alpha?: number,
    beta?: number,
  ): Like<X>
}

export interface NormalisationMethods {
  batchNorm<
    X extends AnyTensor,
    const Mean extends Operand,
    const Variance extends Operand,
    const Offset extends Operand | Omitted = undefined,
    const Scale extends Operand | Omitted = undefined,
  >(
    this: X,
    mean: Guard<Mean, Stretched<DataShape<Mean>, DataShape<X>>>,
    variance: Guard<Variance, Statistic<Variance, X, Mean>>,
    offset?: Guard<Offset, Statistic<Offset, X, Mean>>,
    scale?: Guard<Scale, Statistic<Scale, X, Mean>>,
    varianceEpsilon?: number,
  ): Like<X>
  localResponseNormalization<X extends AnyTensor>(
    this: Guard<X, ImageOf<X, Real>>,
    depthRadius?: number,
    bias?: number,
    alpha?: number,
    beta?: number,
  ): Like<X>
}
