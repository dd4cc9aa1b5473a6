// Functions of one tensor that keep its shape.

import type { After, IsLiteral } from '../../../shapes/arrays/checks.js'
import type { BroadcastTo } from '../../../shapes/arrays/resizing.js'
import type { Rank, SizeAt } from '../../../shapes/operations/edit.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Fail } from '../../../support/fail.js'
import type { Refuse } from '../../common/guard.js'
import type { IsNegative } from '../../common/rules.js'
import type { Shape } from '../../common/shape.js'
import type { On, Table } from '../../common/table/entry.js'
import type { Counted, DataType, Real } from '../data-types.js'
import type { DataShape, Given, Like, Omitted, Operand, Takes, TypeOf } from '../operands.js'

/** A tensor like the first argument, which must have an `Allowed` data type and pass the `Check`. */
type Typed<Call extends Table, Allowed, Gives, Check = []> = After<
  After<Takes<Call[0], Allowed>, Check>,
  Like<Call[0], Gives>
>

type RealPart<DType> = DataType extends DType ? DataType : DType extends 'complex64' ? 'float32' : DType

type LastAxis<Of, Axis> = Axis extends -1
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

type RunningAxis<Of, Axis> = 0 extends 1 & Axis
  ? []
  : Axis extends Omitted
    ? []
    : IsNegative<Axis> extends true
      ? Refuse<`tfjs gives a broken shape for the negative axis ${Axis & number}: count it from the front`>
      : SizeAt<Of, Axis> extends Fail
        ? Refuse<`axis ${Axis & number} is out of range for ${PrintShape<Of>}, though tfjs lets that pass`>
        : []

// A larger noise shape would broadcast the result.
type Noise<Of, Sizes> = Given<Sizes, 0> extends Shape ? BroadcastTo<Sizes, Of> : []

export interface Unary extends Table {
  /** A new tensor with the same values. */
  clone(x: Operand): Like<this[0]>
  /** The inverse cosine of each element. */
  acos: this['clone']
  /** The inverse hyperbolic cosine of each element. */
  acosh: this['clone']
  /** The inverse sine of each element. */
  asin: this['clone']
  /** The inverse hyperbolic sine of each element. */
  asinh: this['clone']
  /** The inverse tangent of each element. */
  atan: this['clone']
  /** The inverse hyperbolic tangent of each element. */
  atanh: this['clone']
  /** The hyperbolic sine of each element. */
  sinh: this['clone']
  /** `exp(x) - 1` for each element. */
  expm1: this['clone']
  /** `log(1 + x)` for each element. */
  log1p: this['clone']
  /** `-x` for each element. */
  neg: this['clone']
  /** `1 / x` for each element. */
  reciprocal: this['clone']
  /** Rounds each element. A half goes to the even number. */
  round: this['clone']
  /** -1, 0 or 1 for each element. */
  sign: this['clone']
  /** `x * x` for each element. */
  square: this['clone']
  /** Ones, in the same shape and data type. */
  onesLike: this['clone']
  /** Zeros, in the same shape and data type. */
  zerosLike: this['clone']

  /** Rounds each element up. */
  ceil(x: Operand): Typed<this, 'float32', 'float32'>
  /** Rounds each element down. */
  floor: this['ceil']
  /** The cosine of each element. */
  cos: this['ceil']
  /** The hyperbolic cosine of each element. */
  cosh: this['ceil']
  /** The sine of each element. */
  sin: this['ceil']
  /** The tangent of each element. */
  tan: this['ceil']
  /** The natural logarithm of each element. */
  log: this['ceil']
  /** The square root of each element. */
  sqrt: this['ceil']
  /** `1 / sqrt(x)` for each element. */
  rsqrt: this['ceil']

  /** The magnitude of each element. */
  abs(x: Operand): Like<this[0], RealPart<TypeOf<this[0]>>>
  /** `e ** x` for each element. */
  exp(x: Operand): Typed<this, Real, 'float32'>
  /** The error function of each element. */
  erf(x: Operand): Typed<this, 'float32' | 'int32', 'float32'>
  /** Whether each element is finite. */
  isFinite(x: Operand): Typed<this, Real, 'bool'>
  /** Whether each element is infinite. */
  isInf: this['isFinite']
  /** Whether each element is NaN. */
  isNaN: this['isFinite']
  /** The opposite of each element. */
  logicalNot(x: Operand): Typed<this, 'bool', 'bool'>
  /** The real part of each element. */
  real(input: Operand): Typed<this, 'complex64', 'float32'>
  /** The imaginary part of each element. */
  imag: this['real']

  /** The same values in another data type. */
  cast(x: Operand, dtype: DataType): Like<this[0], this[1]>
  /** Keeps each element between two bounds. */
  clipByValue(x: Operand, clipValueMin: number, clipValueMax: number): Like<this[0]>
  /** The running sum along an axis. */
  cumsum(
    x: Operand,
    axis?: number | null,
    exclusive?: boolean,
    reverse?: boolean,
  ): Typed<this, DataType, Counted<TypeOf<this[0]>>, On<1, RunningAxis<DataShape<this[0]>, this[1]>>>
  /** The running product along an axis. */
  cumprod: this['cumsum']
}

export interface Activations extends Table {
  /** `max(x, 0)` for each element. */
  relu(x: Operand): Like<this[0]>
  /** `min(max(x, 0), 6)` for each element. */
  relu6: this['relu']
  /** The scaled exponential linear unit of each element. */
  selu: this['relu']
  /** `log(1 + exp(x))` for each element. */
  softplus: this['relu']
  /** `log(sigmoid(x))` for each element. */
  logSigmoid: this['relu']
  /** `1 / (1 + exp(-x))` for each element. */
  sigmoid(x: Operand): Typed<this, 'float32', 'float32'>
  /** The hyperbolic tangent of each element. */
  tanh: this['sigmoid']
  /** `x` where it is positive, and `exp(x) - 1` elsewhere. */
  elu: this['sigmoid']
  /** 1 where an element is positive, and `alpha` elsewhere. */
  step(x: Operand, alpha?: number): Like<this[0]>
  /** `x` where it is positive, and `alpha * x` elsewhere. */
  leakyRelu(x: Operand, alpha?: number): Like<this[0], 'float32'>
  /** Turns logits into probabilities that add up to 1 along the last axis. */
  softmax(
    logits: Operand,
    dim?: number | null,
  ): Typed<this, 'float32', 'float32', On<1, LastAxis<DataShape<this[0]>, Given<this[1], -1>>>>
  /** The logarithm of `softmax`. */
  logSoftmax(
    logits: Operand,
    axis?: number | null,
  ): Typed<this, Real, 'float32', On<1, LastAxis<DataShape<this[0]>, Given<this[1], -1>>>>
  /** Zeroes a share `rate` of the elements at random, and scales the others up to match. */
  dropout(
    x: Operand,
    rate: number,
    noiseShape?: Shape | null,
    seed?: number | string,
  ): Typed<this, 'float32', 'float32', On<2, Noise<DataShape<this[0]>, this[2]>>>
}
