// Functions of several tensors that broadcast together.

import type { Broadcast } from '../../../shapes/operations/broadcast.js'
import type { StrictBroadcast } from '../../../shapes/operations/strict-broadcast.js'
import type { IsSameOpen } from '../../common/generic.js'
import type { Identical } from '../../common/rules.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Counted, DataType, Real, Upcast } from '../data-types.js'
import type { OfItsType } from '../generic.js'
import type { AnyTensor, DataShape, Operand, Takes, TypeOf } from '../operands.js'

/** `Broadcast`, with a short cut for scalars, which also holds for open type parameters. */
export type Both<Left, Right, Strict> = Right extends []
  ? Left
  : Left extends []
    ? Right
    : IsSameOpen<Left, Right> extends true
      ? Left
      : Strict extends true
        ? StrictBroadcast<Left, Right>
        : Broadcast<Left, Right>

interface ResultTypes<Left, Right> {
  wider: Upcast<Left, Right>
  counted: Counted<Upcast<Left, Right>>
  // The wasm backend keeps the data type.
  floored: DataType extends Left | Right ? DataType : 'int32' | Counted<Upcast<Left, Right>>
  float32: 'float32'
  bool: 'bool'
}

type Binary<Call extends Table, Allowed, Gives extends keyof ResultTypes<0, 0>> = (
  a: Operand,
  b: Operand,
) => Combined<Call, Allowed, Gives>

type Combined<Call extends Table, Allowed, Gives extends keyof ResultTypes<0, 0>> = Made<
  On<1, Both<On<0, Takes<Call[0], Allowed>>, Takes<Call[1], Allowed>, Call['strict']>>,
  ResultTypes<TypeOf<Call[0]>, TypeOf<Call[1]>>[Gives]
>

/** The wasm backend gives the first operand's data type, and the others the wider. */
export type Chosen<Condition, A, B, Strict> = Made<
  On<2, Both<On<1, Both<Condition, DataShape<A>, Strict>>, DataShape<B>, Strict>>,
  TypeOf<A> | Upcast<TypeOf<A>, TypeOf<B>>
>

type Paired<Call extends Table, Allowed, Gives> = Made<
  On<1, Identical<On<0, Takes<Call[0], Allowed>>, Takes<Call[1], Allowed>, 'cannot pair', 'with'>>,
  Gives
>

export interface Elementwise extends Table {
  /** `a + b`, broadcast. */
  add: Binary<this, Real | 'complex64', 'wider'>
  /** `a - b`, broadcast. */
  sub: this['add']
  /** `a * b`, broadcast. */
  mul: this['add']
  /** `a / b`, broadcast. Two `int32` tensors are divided with rounding down. */
  div: Binary<this, Real, 'wider'>
  /** `a / b`, broadcast, and 0 where `b` is 0. */
  divNoNan: this['div']
  /** The remainder of `a / b`, broadcast. */
  mod: this['div']
  /** `(a - b) ** 2`, broadcast. */
  squaredDifference: this['div']
  /** The angle of the point `(b, a)`, broadcast. */
  atan2: this['div']
  /** `base ** exp`, broadcast. */
  pow(base: Operand, exp: Operand): Combined<this, Real, 'wider'>
  /** `a / b` rounded down, broadcast. */
  floorDiv: Binary<this, Real, 'floored'>
  /** The greater of `a` and `b`, broadcast. */
  maximum: Binary<this, Real, 'counted'>
  /** The lesser of `a` and `b`, broadcast. */
  minimum: this['maximum']
  /** `x` where it is positive and `alpha * x` elsewhere, broadcast. */
  prelu(x: Operand, alpha: Operand): Combined<this, Real, 'float32'>

  /** Whether `a == b`, broadcast. */
  equal: Binary<this, DataType, 'bool'>
  /** Whether `a != b`, broadcast. */
  notEqual: this['equal']
  /** Whether `a < b`, broadcast. */
  less: this['equal']
  /** Whether `a <= b`, broadcast. */
  lessEqual: this['equal']
  /** Whether `a > b`, broadcast. */
  greater: this['equal']
  /** Whether `a >= b`, broadcast. */
  greaterEqual: this['equal']
  /** Whether both hold, broadcast. */
  logicalAnd: Binary<this, 'bool', 'bool'>
  /** Whether either holds, broadcast. */
  logicalOr: this['logicalAnd']
  /** Whether just one holds, broadcast. */
  logicalXor: this['logicalAnd']

  /** `a` where the condition holds and `b` elsewhere, all three broadcast. */
  where(
    condition: Operand,
    a: Operand,
    b: Operand,
  ): OfItsType<this[1], Chosen<On<0, Takes<this[0], 'bool'>>, this[1], this[2], this['strict']>>
  /** `x & y`, for `int32` tensors of one shape. */
  bitwiseAnd(x: AnyTensor, y: AnyTensor): Paired<this, 'int32', 'int32'>
  /** A `complex64` tensor from two parts of one shape. */
  complex(real: Operand, imag: Operand): Paired<this, DataType, 'complex64'>
}
