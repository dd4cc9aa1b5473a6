// Products of arrays. `np.linalg` has most of them again, with results that have no methods.

import type { NamedSize } from '../../../arithmetic/dim.js'
import type { Compare } from '../../../arithmetic/size.js'
import type { After } from '../../../shapes/arrays/checks.js'
import type { Cross, Dot, FlatDot, Inner, Kron, Outer, TensorDot, VecDot } from '../../../shapes/arrays/products.js'
import type { DropAxis, InsertAxis, Rank } from '../../../shapes/operations/edit.js'
import type { MatMul } from '../../../shapes/operations/mat-mul.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Einsum } from '../../../shapes/patterns/einsum.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Complex } from '../base.js'
import type { Either } from '../broadcasting.js'
import type { DType, ResultType } from '../data-types.js'
import type {
  Core,
  MadeOrScalar,
  Operand,
  Or,
  RestOf,
  Scalar,
  ShapeOf,
  ShapesOf,
  TypeForBoth,
  TypeOf,
} from '../operands.js'

type Product<Call extends Table, Of, Origin = unknown> = Made<On<1, Of>, TypeForBoth<Call, 'promoted'>, Origin>

// Whether 64-bit integers give a `bigint` goes by the size.
type ProductOrScalar<Call extends Table, Of, Origin = unknown, Type = TypeForBoth<Call, 'promoted'>> = MadeOrScalar<
  Call,
  Of,
  Type,
  Scalar<Call, number | bigint, bigint | Complex, Type>,
  Origin
>

/** In a stack of matrices, the library stretches a size of 0 to 1. */
type MatrixProduct<Left, Right> = Left | Right extends readonly [unknown, unknown?]
  ? MatMul<Left, Right>
  : WithoutZeros<MatMul<Left, Right>>

type WithoutZeros<Result> = Result extends Shape
  ? { [Axis in keyof Result]: 0 extends Result[Axis] ? number : Result[Axis] }
  : Result

type DotProduct<Left, Right> = [Left, Right] extends [
  readonly [unknown],
  readonly [unknown, unknown, unknown, unknown, ...unknown[]],
]
  ? Refuse<`numpy-ts takes the wrong axis of ${PrintShape<Right>} in a dot with a vector: use matmul`>
  : Dot<Left, Right>

type Contracted<Left, Right, Axes> = Axes extends readonly [readonly (infer First)[], readonly (infer Second)[]]
  ? 'less' extends Compare<First | Second, 0>
    ? On<2, Refuse<'the tensordot of numpy-ts takes no negative axes'>>
    : TensorDot<Left, Right, Axes>
  : TensorDot<Left, Right, Axes>

// The leading axes are those of the operand that has more, or else of the second, and are not stretched.
type VectorDots<Left, Right, Axis, Result = VecDot<Left, Right, Axis>> = After<
  Result,
  Either<Result, Compare<Rank<Left>, Rank<Right>> extends 'greater' ? Reduce<Left, [Axis]> : Reduce<Right, [Axis]>>
>

// It also takes vectors of two, and other axes than the last.
type CrossProduct<Call extends Table, Left = ShapeOf<Call[0]>, Right = ShapeOf<Call[1]>> = [
  Left,
  Right,
  Call['args'],
] extends [readonly [...unknown[], 3], readonly [...unknown[], 3], [unknown, unknown]]
  ? Cross<Left, Right>
  : number[]

// The library has no ellipsis, and does not stretch a size of 1. A name stands in for 1, since names never stretch.
type Summed<Pattern, Shapes> = 0 extends 1 & Pattern
  ? number[]
  : Pattern extends `${string}...${string}`
    ? Refuse<'the einsum of numpy-ts has no ellipsis'>
    : Pattern extends `${string}->${string} ${string}`
      ? Refuse<'the einsum of numpy-ts allows no space after ->'>
      : After<Einsum<Pattern, { [Index in keyof Shapes]: Rigid<Shapes[Index]> }>, Einsum<Pattern, Shapes>>

type Rigid<Of> = { [Axis in keyof Of]: [Of[Axis]] extends [1] ? NamedSize<'1'> : Of[Axis] }

type PromotedType<Arrays> = Arrays extends readonly [infer First, infer Second, ...infer Rest]
  ? ResultType<'promoted', TypeOf<First>, PromotedType<[Second, ...Rest]>>
  : Arrays extends readonly [infer Only]
    ? TypeOf<Only>
    : DType

export type Trace<Call extends Table, Origin = unknown> = MadeOrScalar<
  Call,
  Reduce<ShapeOf<Call[0]>, [Or<Call[2], 0>, Or<Call[3], 1>]>,
  TypeOf<Call[0]>,
  Scalar<Call, number | bigint, bigint | Complex>,
  Origin
>

export interface Products<Origin = unknown> extends Table {
  matmul(a: Operand, b: Operand): Product<this, MatrixProduct<ShapeOf<this[0]>, ShapeOf<this[1]>>, Origin>
  dot(a: Operand, b: Operand): ProductOrScalar<this, On<1, DotProduct<ShapeOf<this[0]>, ShapeOf<this[1]>>>, Origin>
  inner(a: Operand, b: Operand): ProductOrScalar<this, On<1, Inner<ShapeOf<this[0]>, ShapeOf<this[1]>>>, Origin>
  outer(a: Operand, b: Operand): Product<this, Outer<ShapeOf<this[0]>, ShapeOf<this[1]>>, Origin>
  tensordot(
    a: Operand,
    b: Operand,
    axes?: number | readonly [Shape, Shape],
  ): ProductOrScalar<this, On<1, Contracted<ShapeOf<this[0]>, ShapeOf<this[1]>, Or<this[2], 2>>>, Origin>
  vecdot(
    x1: Operand,
    x2: Operand,
    axis?: number,
  ): ProductOrScalar<this, On<1, VectorDots<ShapeOf<this[0]>, ShapeOf<this[1]>, Or<this[2], -1>>>, Origin>
  trace(a: Operand, offset?: number, axis1?: number, axis2?: number): Trace<this, Origin>
}

export interface OtherProducts extends Table {
  kron(a: Operand, b: Operand): Product<this, Kron<ShapeOf<this[0]>, ShapeOf<this[1]>>>
  vdot(
    a: Operand,
    b: Operand,
  ): After<
    On<1, FlatDot<ShapeOf<this[0]>, ShapeOf<this[1]>>>,
    number | Scalar<this, bigint, bigint | Complex, TypeForBoth<this, 'promoted'>>
  >
  matvec(
    x1: Operand,
    x2: Operand,
  ): Product<this, DropAxis<MatrixProduct<ShapeOf<this[0]>, InsertAxis<ShapeOf<this[1]>, -1, 1>>, -1>>
  vecmat(
    x1: Operand,
    x2: Operand,
  ): Product<this, DropAxis<MatrixProduct<InsertAxis<ShapeOf<this[0]>, -2, 1>, ShapeOf<this[1]>>, -2>>
  cross(
    a: Operand,
    b: Operand,
    axisa?: number,
    axisb?: number,
    axisc?: number,
    axis?: number,
  ): Product<this, CrossProduct<this>>
  einsum(
    subscripts: string,
    ...operands: Operand[]
  ): ProductOrScalar<this, Summed<this[0], ShapesOf<RestOf<this>>>, Core, PromotedType<RestOf<this>>>
}

export interface LinalgProducts extends Table {
  cross(
    a: Operand,
    b: Operand,
    axisa?: number,
    axisb?: number,
    axisc?: number,
    axis?: number,
  ): ProductOrScalar<this, On<1, CrossProduct<this>>, Core>
  multi_dot(arrays: readonly Operand[]): Made<Chain<ShapesOf<this[0]>>, PromotedType<this[0]>, Core>
}

type Chain<Shapes> = Shapes extends readonly [infer First, infer Second, ...infer Rest]
  ? Chain<[MatrixProduct<First, Second>, ...Rest]>
  : Shapes extends readonly [infer Only]
    ? Only
    : number[]
