// Products of vectors and matrices.

import type { After, Equal, Matrices, Ranked, WithRank } from '../../../shapes/arrays/checks.js'
import type { MatMul } from '../../../shapes/operations/mat-mul.js'
import type { SwapAxes } from '../../../shapes/operations/swap-axes.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Tail } from '../../../support/list.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { Upcast } from '../data-types.js'
import type { AnyTensor, DataShape, Given, Like, Operand, TypeOf } from '../operands.js'
import type { Summed } from './einsum.js'

// If the flag is not known, nor are the last two sizes.
type Oriented<Of, Flipped> = [Flipped] extends [false]
  ? Matrices<Of>
  : [Flipped] extends [true]
    ? SwapAxes<Matrices<Of>, -1, -2>
    : Of extends readonly [...infer Batch, unknown, unknown]
      ? [...Batch, number, number]
      : After<Matrices<Of>, number[]>

export type Product<A, B, FlipA, FlipB> = On<
  1,
  MatMul<On<0, Oriented<DataShape<A>, Given<FlipA, false>>>, Oriented<DataShape<B>, Given<FlipB, false>>>
>

type Wider<Call extends Table> = Upcast<TypeOf<Call[0]>, TypeOf<Call[1]>>

type VectorOrMatrix<X> = WithRank<Ranked<DataShape<X>>, 1 | 2, 'a vector or a matrix'>

export type Vector<X> = Equal<DataShape<X>, [number], `expected a vector, but the shape is ${PrintShape<DataShape<X>>}`>

type Outer<Rows, Columns> = Rows extends Shape ? (Columns extends Shape ? [...Rows, ...Columns] : Columns) : Rows

type Diagonal<Of> = Of extends readonly unknown[] ? (number extends Of['length'] ? number[] : [...Of, ...Of]) : Of

export interface Products extends Table {
  /** The product of matrices `[..., i, j]` and `[..., j, k]`. The leading axes broadcast. */
  matMul(
    a: Operand,
    b: Operand,
    transposeA?: boolean,
    transposeB?: boolean,
  ): Made<Product<this[0], this[1], this[2], this[3]>, Wider<this>>
  /** The product of two vectors or matrices. */
  dot(
    t1: Operand,
    t2: Operand,
  ): Made<On<1, MatMul<On<0, VectorOrMatrix<this[0]>>, VectorOrMatrix<this[1]>>>, Wider<this>>
  /** The matrix of all products of two vectors' elements. */
  outerProduct(v1: Operand, v2: Operand): Made<Outer<Vector<this[0]>, On<1, Vector<this[1]>>>, Wider<this>>
  einsum(equation: string, ...tensors: AnyTensor[]): Summed<this[0], Tail<this['args']>>
  /** A tensor of twice the rank, with these values on its diagonal. */
  diag(x: AnyTensor): Made<Diagonal<DataShape<this[0]>>, TypeOf<this[0]>>
}

export interface Linalg extends Table {
  /** Keeps a band around the diagonal of each matrix, and zeroes the rest. */
  bandPart(
    a: Operand,
    numLower: number | AnyTensor,
    numUpper: number | AnyTensor,
  ): After<Matrices<DataShape<this[0]>>, Like<this[0]>>
}
