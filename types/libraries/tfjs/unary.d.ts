// Functions of one tensor that keep its shape.

import type { SizeAt } from '../../shapes/operations/edit.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { Rank } from '../common/engine.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { IsLiteral, IsNegative, Stretched } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { Counted, DataType, Real } from './data-types.js'
import type { AnyTensor, DataShape, Like, Omitted, Operand, Takes, TypeOf } from './operands.js'
import type { Reduced } from './reduction.js'

type KeepsType =
  | ('acos' | 'acosh' | 'asin' | 'asinh' | 'atan' | 'atanh' | 'sinh' | 'expm1' | 'log1p')
  | ('neg' | 'reciprocal' | 'round' | 'sign' | 'square' | 'onesLike' | 'zerosLike')
  | ('relu' | 'relu6' | 'selu' | 'softplus' | 'logSigmoid')

type NeedsFloat =
  'ceil' | 'floor' | 'cos' | 'cosh' | 'sin' | 'tan' | 'tanh' | 'log' | 'sqrt' | 'rsqrt' | 'elu' | 'sigmoid'

type Tests = 'isFinite' | 'isInf' | 'isNaN'

type Typed<Allowed, Gives> = <const X extends Operand>(x: Guard<X, Takes<X, Allowed>>) => Like<X, Gives>
type TypedMethod<Allowed, Gives> = <X extends AnyTensor>(this: Guard<X, Takes<X, Allowed>>) => Like<X, Gives>

type Magnitude<DType> = DataType extends DType ? DataType : DType extends 'complex64' ? 'float32' : DType

type LastAxis<Of, Axis> = Axis extends -1 | Omitted
  ? SizeAt<Of, -1>
  : After<SizeAt<Of, Axis>, IsLast<Of, Axis> extends false ? NotLast<Of, Axis & number> : []>

type IsLast<Of, Axis> =
  IsLiteral<Axis> extends false
    ? true
    : Of extends readonly [unknown, ...infer Others]
      ? number extends Rank<Of>
        ? IsNegative<Axis> extends true
          ? false
          : true
        : Others['length'] extends Axis
          ? true
          : false
      : true

type NotLast<
  Of,
  Axis extends number,
> = Refuse<`tfjs takes a softmax over the last axis only, not axis ${Axis} of ${PrintShape<Of>}`>

type Softmax<Allowed> = <const X extends Operand, Axis extends number | Omitted = undefined>(
  logits: Guard<X, Takes<X, Allowed>>,
  axis?: Guard<Axis, LastAxis<DataShape<X>, Axis>>,
) => Like<X, 'float32'>
type SoftmaxMethod<Allowed> = <X extends AnyTensor, Axis extends number | Omitted = undefined>(
  this: Guard<X, Takes<X, Allowed>>,
  axis?: Guard<Axis, LastAxis<DataShape<X>, Axis>>,
) => Like<X, 'float32'>

type RunningAxis<Of, Axis> = Axis extends Omitted
  ? []
  : IsNegative<Axis> extends true
    ? Refuse<`tfjs gives a broken shape for the negative axis ${Axis & number}: count it from the front`>
    : SizeAt<Of, Axis> extends Fail
      ? Refuse<`axis ${Axis & number} is out of range for ${PrintShape<Of>}, though tfjs lets that pass`>
      : []

type Running = <const X extends Operand, Axis extends number | Omitted = undefined>(
  x: X,
  axis?: Guard<Axis, RunningAxis<DataShape<X>, Axis>>,
  exclusive?: boolean,
  reverse?: boolean,
) => Like<X, Counted<TypeOf<X>>>
type RunningMethod = <X extends AnyTensor, Axis extends number | Omitted = undefined>(
  this: X,
  axis?: Guard<Axis, RunningAxis<DataShape<X>, Axis>>,
  exclusive?: boolean,
  reverse?: boolean,
) => Like<X, Counted<TypeOf<X>>>

// A larger noise shape would broadcast the result.
type Noise<Of, Sizes> = Sizes extends Omitted ? [] : Stretched<Sizes, Of>

export interface Unary
  extends Record<KeepsType | 'clone', <const X extends Operand>(x: X) => Like<X>>,
    Record<NeedsFloat, Typed<'float32', 'float32'>>,
    Record<Tests, Typed<Real, 'bool'>> {
  abs<const X extends Operand>(x: X): Like<X, Magnitude<TypeOf<X>>>
  exp: Typed<Real, 'float32'>
  erf: Typed<'float32' | 'int32', 'float32'>
  logicalNot: Typed<'bool', 'bool'>
  real: Typed<'complex64', 'float32'>
  imag: Typed<'complex64', 'float32'>
  cast<const X extends Operand, DType extends DataType>(x: X, dtype: DType): Like<X, DType>
  clipByValue<const X extends Operand>(x: X, clipValueMin: number, clipValueMax: number): Like<X>
  step<const X extends Operand>(x: X, alpha?: number): Like<X>
  leakyRelu<const X extends Operand>(x: X, alpha?: number): Like<X, 'float32'>
  softmax: Softmax<'float32'>
  logSoftmax: Softmax<Real>
  cumsum: Running
  cumprod: Running
  reverse<const X extends Operand, const Axis extends Axes | Omitted = undefined>(
    x: X,
    axis?: Guard<Axis, Reduced<DataShape<X>, Axis, false>>,
  ): Like<X>
  dropout<const X extends Operand, const Sizes extends Shape | Omitted = undefined>(
    x: Guard<X, Takes<X, 'float32'>>,
    rate: number,
    noiseShape?: Guard<Sizes, Noise<DataShape<X>, Sizes>>,
    seed?: number | string,
  ): Like<X, 'float32'>
}

export interface UnaryMethods
  extends Record<KeepsType, <X extends AnyTensor>(this: X) => Like<X>>,
    Record<NeedsFloat, TypedMethod<'float32', 'float32'>>,
    Record<Tests, TypedMethod<Real, 'bool'>> {
  abs<X extends AnyTensor>(this: X): Like<X, Magnitude<TypeOf<X>>>
  exp: TypedMethod<Real, 'float32'>
  erf: TypedMethod<'float32' | 'int32', 'float32'>
  logicalNot: TypedMethod<'bool', 'bool'>
  cast<X extends AnyTensor, DType extends DataType>(this: X, dtype: DType): Like<X, DType>
  asType: UnaryMethods['cast']
  toFloat<X extends AnyTensor>(this: X): Like<X, 'float32'>
  toInt<X extends AnyTensor>(this: X): Like<X, 'int32'>
  toBool<X extends AnyTensor>(this: X): Like<X, 'bool'>
  clipByValue<X extends AnyTensor>(this: X, min: number, max: number): Like<X>
  step<X extends AnyTensor>(this: X, alpha?: number): Like<X>
  leakyRelu<X extends AnyTensor>(this: X, alpha?: number): Like<X, 'float32'>
  softmax: SoftmaxMethod<'float32'>
  logSoftmax: SoftmaxMethod<Real>
  cumsum: RunningMethod
  cumprod: RunningMethod
  reverse<X extends AnyTensor, const Axis extends Axes | Omitted = undefined>(
    this: X,
    axis?: Guard<Axis, Reduced<DataShape<X>, Axis, false>>,
  ): Like<X>
}
