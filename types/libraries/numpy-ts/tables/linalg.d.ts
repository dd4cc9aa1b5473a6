// `np.linalg`. Its results have no methods: `np.asarray` gives them back.

import type { After, Matrices, WithRank } from '../../../shapes/arrays/checks.js'
import type { Diagonal } from '../../../shapes/arrays/diagonals.js'
import type { Det, Eigenvalues, LeastSquares, Qr, SingularValues, Square, Svd } from '../../../shapes/arrays/linalg.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { SwapAxes } from '../../../shapes/operations/swap-axes.js'
import type { Transpose } from '../../../shapes/operations/transpose.js'
import type { Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DType } from '../data-types.js'
import type {
  Core,
  IsUnknownCall,
  Like,
  MadeOrScalar,
  Operand,
  Or,
  Scalar,
  ShapeOf,
  TypeFor,
  TypeForBoth,
} from '../operands.js'

type Computed<Call extends Table, Of> = Made<Of, TypeFor<Call, 'linalg'>, Core>

type Part<Call extends Table, Shapes, At> = Computed<Call, Shapes[At & keyof Shapes]>

type Matrix<Call extends Table> = WithRank<ShapeOf<Call[0]>, 2, 'a matrix'>

type Factors<Call extends Table, Mode, Shapes = Qr<ShapeOf<Call[0]>, Mode extends 'complete' ? true : false>> = After<
  Shapes,
  Mode extends 'r'
    ? After<Matrix<Call>, Part<Call, Shapes, 1>>
    : Mode extends 'raw'
      ? { h: Computed<Call, number[]>; tau: Computed<Call, number[]> }
      : { q: Part<Call, Shapes, 0>; r: Part<Call, Shapes, 1> }
>

type Singular<Call extends Table, Vectors, Shapes = Svd<ShapeOf<Call[0]>, Or<Call[1], true, boolean>>> = After<
  Shapes,
  Vectors extends true
    ? { u: Part<Call, Shapes, 0>; s: Part<Call, Shapes, 1>; vt: Part<Call, Shapes, 2> }
    : Part<Call, Shapes, 1>
>

/** A mode or flag. After an error it is the default, so that the usual members are there. */
type Choice<Call extends Table, Given, Default, Whole> =
  IsUnknownCall<Call> extends true ? Default : Or<Given, Default, Whole>

type Eigen<Call extends Table, Type> = After<
  Square<ShapeOf<Call[0]>>,
  { w: Made<Eigenvalues<ShapeOf<Call[0]>>, Type, Core>; v: Made<ShapeOf<Call[0]>, Type, Core> }
>

// Unlike NumPy, the library takes no stacks here.
type Solution<Call extends Table> = After<Matrix<Call>, On<1, LeastSquares<ShapeOf<Call[0]>, ShapeOf<Call[1]>>>>

type Fitted<Call extends Table> = After<
  Solution<Call>,
  {
    x: Made<Solution<Call>, TypeForBoth<Call, 'linalg'>, Core>
    /** Empty unless there are more equations than unknowns, and the matrix has full rank. */
    residuals: Computed<Call, [number]>
    rank: number
    s: Computed<Call, SingularValues<ShapeOf<Call[0]>>>
  }
>

type Order = number | 'fro' | 'nuc'

type Norm<Call extends Table, Axes, Keep> = Keep extends true
  ? Made<On<2, Reduce<ShapeOf<Call[0]>, Axes, true>>, 'float64', Core>
  : MadeOrScalar<Call, On<2, Reduce<ShapeOf<Call[0]>, Axes>>, 'float64', number, Core>

type NormAlong<Call extends Table, Axis = Or<Call[2], undefined, Shape>> = Norm<
  Call,
  Axis extends number ? [Axis] : Axis,
  Choice<Call, Call[3], false, boolean>
>

type PerMatrixValue<Call extends Table, Value> = MadeOrScalar<
  Call,
  Det<ShapeOf<Call[0]>>,
  TypeFor<Call, 'linalg'>,
  Value,
  Core
>

type QrMode = 'reduced' | 'complete' | 'r' | 'raw'

export interface Linalg extends Table {
  transpose(a: Operand, axes?: Shape): Like<this, On<1, Transpose<ShapeOf<this[0]>, this[1]>>, Core>
  permute_dims: this['transpose']
  matrix_transpose(a: Operand): Like<this, SwapAxes<Matrices<ShapeOf<this[0]>>, -1, -2>, Core>
  diagonal(
    a: Operand,
    offset?: number,
    axis1?: number,
    axis2?: number,
  ): Like<this, Diagonal<ShapeOf<this[0]>, Or<this[1], 0>, Or<this[2], 0>, Or<this[3], 1>>, Core>
  matrix_power(a: Operand, n: number): Made<Square<Matrix<this>>, TypeFor<this, 'if float'>, Core>

  inv(a: Operand): Computed<this, Square<ShapeOf<this[0]>>>
  pinv(a: Operand, rcond?: number): Computed<this, SwapAxes<Matrices<ShapeOf<this[0]>>, -1, -2>>
  solve(a: Operand, b: Operand): Made<After<Square<Matrix<this>>, Solution<this>>, TypeForBoth<this, 'linalg'>, Core>
  lstsq(a: Operand, b: Operand, rcond?: number | null): Fitted<this>

  det(a: Operand): PerMatrixValue<this, Scalar<this>>
  slogdet(a: Operand): After<Det<ShapeOf<this[0]>>, Record<'sign' | 'logabsdet', PerMatrixValue<this, number>>>
  cond(a: Operand, p?: Order): After<Matrix<this>, number>
  matrix_rank(a: Operand, tol?: number): After<WithRank<ShapeOf<this[0]>, 0 | 1 | 2, 'a vector or a matrix'>, number>
  norm(
    x: Operand,
    ord?: Order | null,
    axis?: number | readonly [number, number] | null,
    keepdims?: boolean,
  ): NormAlong<this>
  vector_norm(x: Operand, ord?: Order, axis?: number | null, keepdims?: boolean): NormAlong<this>
  matrix_norm(
    x: Operand,
    ord?: Order,
    keepdims?: boolean,
  ): After<Matrices<ShapeOf<this[0]>>, Norm<this, [-2, -1], Choice<this, this[2], false, boolean>>>

  cholesky(a: Operand, upper?: boolean): Computed<this, Square<ShapeOf<this[0]>>>
  qr(a: Operand, mode?: QrMode): Factors<this, Choice<this, this[1], 'reduced', QrMode>>
  svd(a: Operand, full_matrices?: boolean, compute_uv?: boolean): Singular<this, Choice<this, this[2], true, boolean>>
  svdvals(a: Operand): Computed<this, SingularValues<ShapeOf<this[0]>>>
  eig(a: Operand): Eigen<this, DType>
  eigh(a: Operand, UPLO?: 'L' | 'U'): Eigen<this, TypeFor<this, 'linalg'>>
  eigvals(a: Operand): Made<Eigenvalues<ShapeOf<this[0]>>, DType, Core>
  eigvalsh(a: Operand, UPLO?: 'L' | 'U'): Computed<this, Eigenvalues<ShapeOf<this[0]>>>
}
