// Orthogonal bases.

import type { Compare } from '../../../arithmetic/size.js'
import type { After, Equal } from '../../../shapes/arrays/checks.js'
import type { Qr } from '../../../shapes/arrays/linalg.js'
import type { Stack } from '../../../shapes/operations/stack.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Refuse } from '../../common/guard.js'
import type { Made, MadeEach, Table } from '../../common/table/entry.js'
import type { AnyTensor, DataShape, Given, ShapesOf } from '../operands.js'
import type { IfFloat, Matching, SizeIn } from './parts.js'

// The library gives both factors of a batch the shape of the input.
type SquareIfBatch<Of> = Of extends readonly [unknown, ...unknown[], infer Rows, infer Columns]
  ? Equal<[Rows], [Columns], `tfjs factors a batch only if its matrices are square, but the shape is ${PrintShape<Of>}`>
  : []

type Factors<Shapes, DType> = Shapes extends [infer Q, infer R] ? [Made<Q, DType>, Made<R, DType>] : Shapes

type Independent<Vectors> = After<
  Vectors,
  Compare<SizeIn<Vectors, 0>, SizeIn<Vectors, 1>> extends 'greater'
    ? Refuse<`${PrintItem<SizeIn<Vectors, 0>>} vectors of size ${PrintItem<SizeIn<Vectors, 1>>} cannot be orthogonal`>
    : Vectors
>

type AsRows<Of> = Independent<Matching<Of, [number, number], 'the vectors together'>>

type Orthogonal<Vectors> = 0 extends 1 & Vectors
  ? Made<[number, number], 'float32'> | Made<[number], 'float32'>[]
  : Vectors extends readonly unknown[]
    ? After<AsRows<Stack<ShapesOf<Vectors>>>, MadeEach<ShapesOf<Vectors>, 'float32'>>
    : Made<AsRows<DataShape<Vectors>>, 'float32'>

/** Part of `tf.linalg`. */
export interface Decompositions extends Table {
  /** Factors each matrix into an orthogonal and an upper triangular one. */
  qr(
    x: AnyTensor,
    fullMatrices?: boolean,
  ): After<SquareIfBatch<DataShape<this[0]>>, Factors<Qr<DataShape<this[0]>, Given<this[1], false>>, IfFloat<this[0]>>>
  /** Makes vectors, or the rows of a matrix, orthonormal. */
  gramSchmidt(xs: AnyTensor | readonly AnyTensor[]): Orthogonal<this[0]>
}
