// Reductions. They give a tensor even where no axis is left.

import type { Compare } from '../../arithmetic/size.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { PrintShape } from '../../shapes/print.js'
import type { PrintItem } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Blurred, Checked } from '../common/rules.js'
import type { Axes } from '../common/shape.js'
import type { Counted, DataType, Real } from './data-types.js'
import type { AnyTensor, DataShape, Flag, Given, IfOmitted, Made, Omitted, Operand, Takes, TypeOf } from './operands.js'

/** A lone axis goes in as a list, which `Reduce` refuses at rank 0, as tfjs does. */
export type Reduced<Of, Axis, Keep> = Reduce<
  Of,
  Axis extends Omitted ? undefined : Axis extends number ? [Axis] : Axis,
  Given<Keep, false>
>

interface ResultTypes<DType> {
  same: DType
  counted: Counted<DType>
  float32: 'float32'
  bool: 'bool'
}

type Gives = keyof ResultTypes<unknown>

type Reduction<Allowed, Result extends Gives> = <
  const X extends Operand,
  const Axis extends Axes | Omitted = undefined,
  Keep extends Flag = false,
>(
  x: Guard<X, Takes<X, Allowed>>,
  axis?: Guard<Axis, Reduced<DataShape<X>, Axis, Keep>>,
  keepDims?: Keep,
) => Made<Reduced<DataShape<X>, Axis, Keep>, ResultTypes<TypeOf<X>>[Result]>

type ReductionMethod<Allowed, Result extends Gives> = <
  X extends AnyTensor,
  const Axis extends Axes | Omitted = undefined,
  Keep extends Flag = false,
>(
  this: Guard<X, Takes<X, Allowed>>,
  axis?: Guard<Axis, Reduced<DataShape<X>, Axis, Keep>>,
  keepDims?: Keep,
) => Made<Reduced<DataShape<X>, Axis, Keep>, ResultTypes<TypeOf<X>>[Result]>

// Without an axis these search the first, not all.
type Searched<X, Axis> = Reduced<DataShape<X>, Given<Axis, 0>, false>

type Search = <const X extends Operand, Axis extends number | Omitted = undefined>(
  x: Guard<X, IfOmitted<Axis, Searched<X, Axis>>>,
  axis?: Guard<Axis, Searched<X, Axis>>,
) => Made<Searched<X, Axis>, 'int32'>

type SearchMethod = <X extends AnyTensor, Axis extends number | Omitted = undefined>(
  this: Guard<X, IfOmitted<Axis, Searched<X, Axis>>>,
  axis?: Guard<Axis, Searched<X, Axis>>,
) => Made<Searched<X, Axis>, 'int32'>

type Order = number | 'euclidean' | 'fro' | undefined

// The norm of a scalar reads no axis. A matrix norm other than the Euclidean one drops its axes one by one,
// and miscounts unless they are 0 and 1.
type Normed<Of, Kind, Axis, Keep> = Of extends []
  ? []
  : Given<Axis, 0> extends readonly [unknown, unknown, unknown, ...unknown[]]
    ? Refuse<'a norm is taken over one or two axes'>
    : [Given<Kind, 'euclidean'>, Given<Axis, 0>] extends [number, readonly [unknown, unknown]]
      ? Axis extends readonly [0, 1]
        ? Reduced<Of, Axis, Keep>
        : After<Reduced<Of, Axis, Keep>, number[]>
      : Reduced<Of, Axis, Keep>

type NormType<DType> = [DType] extends ['float32' | 'complex64'] ? 'float32' : DataType

type Top<Of, Count> =
  Compare<Count, SizeAt<Of, -1>> extends 'greater'
    ? Refuse<`cannot take the top ${PrintItem<Count>} along the last axis of ${PrintShape<Of>}`>
    : Checked<ReplaceAxis<Of, -1, Count>>

type TopK<X, Count> = Top<DataShape<X>, Given<Count, 1>>

// How many values are distinct depends on the data.
type Distinct<X> = Blurred<DataShape<X>>

export interface Reductions {
  sum: Reduction<Real, 'counted'>
  prod: Reduction<Real, 'counted'>
  mean: Reduction<Real | 'complex64', 'float32'>
  max: Reduction<Real, 'same'>
  min: Reduction<Real, 'same'>
  all: Reduction<'bool', 'bool'>
  any: Reduction<'bool', 'bool'>
  logSumExp: Reduction<Real, 'float32'>
  euclideanNorm<const X extends Operand, const Axis extends Axes | Omitted = undefined, Keep extends Flag = false>(
    x: X,
    axis?: Guard<Axis, Normed<DataShape<X>, undefined, Axis, Keep>>,
    keepDims?: Keep,
  ): Made<Normed<DataShape<X>, undefined, Axis, Keep>, NormType<TypeOf<X>>>
  argMax: Search
  argMin: Search
  norm<
    const X extends Operand,
    Kind extends Order = undefined,
    const Axis extends Axes | Omitted = undefined,
    Keep extends Flag = false,
  >(
    x: X,
    ord?: Kind,
    axis?: Guard<Axis, Normed<DataShape<X>, Kind, Axis, Keep>>,
    keepDims?: Keep,
  ): Made<Normed<DataShape<X>, Kind, Axis, Keep>, NormType<TypeOf<X>>>
  moments<const X extends Operand, const Axis extends Axes | Omitted = undefined, Keep extends Flag = false>(
    x: X,
    axis?: Guard<Axis, Reduced<DataShape<X>, Axis, Keep>>,
    keepDims?: Keep,
  ): {
    mean: Made<Reduced<DataShape<X>, Axis, Keep>, 'float32'>
    variance: Made<Reduced<DataShape<X>, Axis, Keep>, 'float32'>
  }
  topk<const X extends Operand, Count extends number | undefined = undefined>(
    x: Guard<X, IfOmitted<Count, TopK<X, Count>>>,
    k?: Guard<Count, TopK<X, Count>>,
    sorted?: boolean,
  ): { values: Made<TopK<X, Count>, TypeOf<X>>; indices: Made<TopK<X, Count>, 'int32'> }
  unique<const X extends Operand>(
    x: X,
    axis?: number,
  ): { values: Made<Distinct<X>, TypeOf<X>>; indices: Made<[number], 'int32'> }
}

export interface ReductionMethods {
  sum: ReductionMethod<Real, 'counted'>
  prod: ReductionMethod<Real, 'counted'>
  mean: ReductionMethod<Real | 'complex64', 'float32'>
  max: ReductionMethod<Real, 'same'>
  min: ReductionMethod<Real, 'same'>
  all: ReductionMethod<'bool', 'bool'>
  any: ReductionMethod<'bool', 'bool'>
  logSumExp: ReductionMethod<Real, 'float32'>
  euclideanNorm<X extends AnyTensor, const Axis extends Axes | Omitted = undefined, Keep extends Flag = false>(
    this: X,
    axis?: Guard<Axis, Normed<DataShape<X>, undefined, Axis, Keep>>,
    keepDims?: Keep,
  ): Made<Normed<DataShape<X>, undefined, Axis, Keep>, NormType<TypeOf<X>>>
  argMax: SearchMethod
  argMin: SearchMethod
  norm<
    X extends AnyTensor,
    Kind extends Order = undefined,
    const Axis extends Axes | Omitted = undefined,
    Keep extends Flag = false,
  >(
    this: X,
    ord?: Kind,
    axis?: Guard<Axis, Normed<DataShape<X>, Kind, Axis, Keep>>,
    keepDims?: Keep,
  ): Made<Normed<DataShape<X>, Kind, Axis, Keep>, NormType<TypeOf<X>>>
  topk<X extends AnyTensor, Count extends number | undefined = undefined>(
    this: Guard<X, IfOmitted<Count, TopK<X, Count>>>,
    k?: Guard<Count, TopK<X, Count>>,
    sorted?: boolean,
  ): { values: Made<TopK<X, Count>, TypeOf<X>>; indices: Made<TopK<X, Count>, 'int32'> }
  unique<X extends AnyTensor>(
    this: X,
    axis?: number,
  ): { values: Made<Distinct<X>, TypeOf<X>>; indices: Made<[number], 'int32'> }
}
