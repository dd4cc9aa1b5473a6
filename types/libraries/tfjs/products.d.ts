// Products of vectors and matrices.

import type { MatMul } from '../../shapes/operations/mat-mul.js'
import type { SwapAxes } from '../../shapes/operations/swap-axes.js'
import type { PrintShape } from '../../shapes/print.js'
import type { After, Guard } from '../common/guard.js'
import type { Checked, Equal, Matrices, Ranked, WithRank } from '../common/rules.js'
import type { Upcast } from './data-types.js'
import type { Summed, SummedType } from './einsum.js'
import type { AnyTensor, DataShape, Flag, Like, Made, Operand, ShapesOf, TypeOf } from './operands.js'

// If the flag is not known, nor are the last two sizes.
type Oriented<Of, Transposed> = [Transposed] extends [false | undefined]
  ? Matrices<Of>
  : [Transposed] extends [true]
    ? SwapAxes<Matrices<Of>, -1, -2>
    : Of extends readonly [...infer Batch, unknown, unknown]
      ? [...Batch, number, number]
      : After<Matrices<Of>, number[]>

type Product<A, B, FlipA, FlipB> = MatMul<Oriented<DataShape<A>, FlipA>, Oriented<DataShape<B>, FlipB>>

type VectorOrMatrix<X> = WithRank<Ranked<DataShape<X>>, 1 | 2, 'a vector or a matrix'>

type Dot<A, B> = MatMul<VectorOrMatrix<A>, VectorOrMatrix<B>>

type Vector<X> = Equal<DataShape<X>, [number], `expected a vector, but the shape is ${PrintShape<DataShape<X>>}`>

type Outer<A, B> = [Vector<A>, Vector<B>] extends [[infer Rows], [infer Columns]]
  ? Checked<[Rows, Columns]>
  : After<Vector<A>, After<Vector<B>, [number, number]>>

type Diagonal<Of> = Of extends readonly unknown[] ? (number extends Of['length'] ? number[] : [...Of, ...Of]) : Of

export interface Products {
  matMul<const A extends Operand, const B extends Operand, FlipA extends Flag = false, FlipB extends Flag = false>(
    a: Guard<A, Matrices<DataShape<A>>>,
    b: Guard<B, Product<A, B, FlipA, FlipB>>,
    transposeA?: FlipA,
    transposeB?: FlipB,
  ): Made<Product<A, B, FlipA, FlipB>, Upcast<TypeOf<A>, TypeOf<B>>>
  dot<const A extends Operand, const B extends Operand>(
    t1: Guard<A, VectorOrMatrix<A>>,
    t2: Guard<B, Dot<A, B>>,
  ): Made<Dot<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
  outerProduct<const A extends Operand, const B extends Operand>(
    v1: Guard<A, Vector<A>>,
    v2: Guard<B, Vector<B>>,
  ): Made<Outer<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
  einsum<Text extends string, Tensors extends readonly AnyTensor[]>(
    equation: Guard<Text, Summed<Text, ShapesOf<Tensors>>>,
    ...tensors: Tensors
  ): Made<Summed<Text, ShapesOf<Tensors>>, SummedType<TypeOf<Tensors[number]>>>
  diag<X extends AnyTensor>(x: X): Made<Diagonal<DataShape<X>>, TypeOf<X>>
}

export interface Linalg {
  bandPart<const X extends Operand>(
    a: Guard<X, Matrices<DataShape<X>>>,
    numLower: number | AnyTensor,
    numUpper: number | AnyTensor,
  ): Like<X>
}

export interface ProductMethods {
  matMul<A extends AnyTensor, const B extends Operand, FlipA extends Flag = false, FlipB extends Flag = false>(
    this: A,
    b: Guard<B, Product<A, B, FlipA, FlipB>>,
    transposeA?: FlipA,
    transposeB?: FlipB,
  ): Made<Product<A, B, FlipA, FlipB>, Upcast<TypeOf<A>, TypeOf<B>>>
  dot<A extends AnyTensor, const B extends Operand>(
    this: A,
    b: Guard<B, Dot<A, B>>,
  ): Made<Dot<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
}
