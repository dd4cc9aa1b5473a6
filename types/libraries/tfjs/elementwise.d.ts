// Functions of several tensors that broadcast together.

import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { IsSame } from '../common/generic.js'
import type { After, Guard } from '../common/guard.js'
import type { Identical } from '../common/rules.js'
import type { Counted, DataType, Real, Upcast } from './data-types.js'
import type { AnyTensor, DataShape, Made, Operand, Takes, TypeOf } from './operands.js'

/** `Broadcast`, with a short cut for scalars and equal shapes, which also holds for open type parameters. */
type Both<Left, Right> = Right extends []
  ? Left
  : Left extends []
    ? Right
    : IsSame<Left, Right> extends true
      ? Left
      : Broadcast<Left, Right>

type Combined<A, B, Allowed> = After<Takes<B, Allowed>, Both<DataShape<A>, DataShape<B>>>

interface ResultTypes<Left, Right> {
  wider: Upcast<Left, Right>
  counted: Counted<Upcast<Left, Right>>
  float32: 'float32'
  int32: 'int32'
  bool: 'bool'
}

type Gives = keyof ResultTypes<unknown, unknown>

type Binary<Allowed, Result extends Gives> = <const A extends Operand, const B extends Operand>(
  a: Guard<A, Takes<A, Allowed>>,
  b: Guard<B, Combined<A, B, Allowed>>,
) => Made<Combined<A, B, Allowed>, ResultTypes<TypeOf<A>, TypeOf<B>>[Result]>

type BinaryMethod<Allowed, Result extends Gives> = <A extends AnyTensor, const B extends Operand>(
  this: Guard<A, Takes<A, Allowed>>,
  b: Guard<B, Combined<A, B, Allowed>>,
) => Made<Combined<A, B, Allowed>, ResultTypes<TypeOf<A>, TypeOf<B>>[Result]>

type Arithmetic = 'add' | 'sub' | 'mul'
type RealArithmetic = 'div' | 'divNoNan' | 'mod' | 'pow' | 'squaredDifference' | 'atan2'
type Comparison = 'equal' | 'notEqual' | 'less' | 'lessEqual' | 'greater' | 'greaterEqual'
type Logic = 'logicalAnd' | 'logicalOr' | 'logicalXor'

type Chosen<Condition, A, B> = Both<Both<DataShape<Condition>, DataShape<A>>, DataShape<B>>

type Paired<A, B> = Identical<DataShape<A>, DataShape<B>, 'cannot pair', 'with'>

export interface Elementwise
  extends Record<Arithmetic, Binary<Real | 'complex64', 'wider'>>,
    Record<RealArithmetic, Binary<Real, 'wider'>>,
    Record<Comparison, Binary<DataType, 'bool'>>,
    Record<Logic, Binary<'bool', 'bool'>> {
  maximum: Binary<Real, 'counted'>
  minimum: Binary<Real, 'counted'>
  floorDiv: Binary<Real, 'int32'>
  prelu: Binary<Real, 'float32'>
  where<const Condition extends Operand, const A extends Operand, const B extends Operand>(
    condition: Guard<Condition, Takes<Condition, 'bool'>>,
    a: Guard<A, Both<DataShape<Condition>, DataShape<A>>>,
    b: Guard<B, Chosen<Condition, A, B>>,
  ): Made<Chosen<Condition, A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
  bitwiseAnd<A extends AnyTensor, B extends AnyTensor>(
    x: Guard<A, Takes<A, 'int32'>>,
    y: Guard<B, After<Takes<B, 'int32'>, Paired<A, B>>>,
  ): Made<Paired<A, B>, 'int32'>
  complex<const A extends Operand, const B extends Operand>(
    real: A,
    imag: Guard<B, Paired<A, B>>,
  ): Made<Paired<A, B>, 'complex64'>
}

export interface ElementwiseMethods
  extends Record<Arithmetic, BinaryMethod<Real | 'complex64', 'wider'>>,
    Record<RealArithmetic, BinaryMethod<Real, 'wider'>>,
    Record<Comparison, BinaryMethod<DataType, 'bool'>>,
    Record<Logic, BinaryMethod<'bool', 'bool'>> {
  maximum: BinaryMethod<Real, 'counted'>
  minimum: BinaryMethod<Real, 'counted'>
  floorDiv: BinaryMethod<Real, 'int32'>
  prelu: BinaryMethod<Real, 'float32'>
  where<A extends AnyTensor, const Condition extends Operand, const B extends Operand>(
    this: A,
    condition: Guard<Condition, After<Takes<Condition, 'bool'>, Both<DataShape<Condition>, DataShape<A>>>>,
    b: Guard<B, Chosen<Condition, A, B>>,
  ): Made<Chosen<Condition, A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
}
