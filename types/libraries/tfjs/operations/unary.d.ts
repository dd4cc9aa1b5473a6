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
  clone(x: Operand): Like<this[0]>
  acos: this['clone']
  acosh: this['clone']
  asin: this['clone']
  asinh: this['clone']
  atan: this['clone']
  atanh: this['clone']
  sinh: this['clone']
  expm1: this['clone']
  log1p: this['clone']
  neg: this['clone']
  reciprocal: this['clone']
  round: this['clone']
  sign: this['clone']
  square: this['clone']
  onesLike: this['clone']
  zerosLike: this['clone']

  ceil(x: Operand): Typed<this, 'float32', 'float32'>
  floor: this['ceil']
  cos: this['ceil']
  cosh: this['ceil']
  sin: this['ceil']
  tan: this['ceil']
  log: this['ceil']
  sqrt: this['ceil']
  rsqrt: this['ceil']

  abs(x: Operand): Like<this[0], RealPart<TypeOf<this[0]>>>
  exp(x: Operand): Typed<this, Real, 'float32'>
  erf(x: Operand): Typed<this, 'float32' | 'int32', 'float32'>
  isFinite(x: Operand): Typed<this, Real, 'bool'>
  isInf: this['isFinite']
  isNaN: this['isFinite']
  logicalNot(x: Operand): Typed<this, 'bool', 'bool'>
  real(input: Operand): Typed<this, 'complex64', 'float32'>
  imag: this['real']

  cast(x: Operand, dtype: DataType): Like<this[0], this[1]>
  clipByValue(x: Operand, clipValueMin: number, clipValueMax: number): Like<this[0]>
  cumsum(
    x: Operand,
    axis?: number | null,
    exclusive?: boolean,
    reverse?: boolean,
  ): Typed<this, DataType, Counted<TypeOf<this[0]>>, On<1, RunningAxis<DataShape<this[0]>, this[1]>>>
  cumprod: this['cumsum']
}

export interface Activations extends Table {
  relu(x: Operand): Like<this[0]>
  relu6: this['relu']
  selu: this['relu']
  softplus: this['relu']
  logSigmoid: this['relu']
  sigmoid(x: Operand): Typed<this, 'float32', 'float32'>
  tanh: this['sigmoid']
  elu: this['sigmoid']
  step(x: Operand, alpha?: number): Like<this[0]>
  leakyRelu(x: Operand, alpha?: number): Like<this[0], 'float32'>
  softmax(
    logits: Operand,
    dim?: number | null,
  ): Typed<this, 'float32', 'float32', On<1, LastAxis<DataShape<this[0]>, Given<this[1], -1>>>>
  logSoftmax(
    logits: Operand,
    axis?: number | null,
  ): Typed<this, Real, 'float32', On<1, LastAxis<DataShape<this[0]>, Given<this[1], -1>>>>
  dropout(
    x: Operand,
    rate: number,
    noiseShape?: Shape | null,
    seed?: number | string,
  ): Typed<this, 'float32', 'float32', On<2, Noise<DataShape<this[0]>, this[2]>>>
}
