// `np.linalg`. Its results have no methods: `np.asarray` gives them back.

import type { SizeAt } from '../../shapes/operations/edit.js'
import type { MatMul } from '../../shapes/operations/mat-mul.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { SwapAxes } from '../../shapes/operations/swap-axes.js'
import type { PrintShape } from '../../shapes/print.js'
import type { After, Guard } from '../common/guard.js'
import type { Equal, Matrices, Min, WithRank } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { Dot, MatrixProduct, Outer } from './products.js'
import type { Reduced } from './reduction.js'
import type { Core, CoreOrScalar, Operand } from './results.js'

type Rows<Of> = SizeAt<Of, -2>

type Columns<Of> = SizeAt<Of, -1>

type Shorter<Of> = Min<Rows<Of>, Columns<Of>>

/** The leading axes of a stack of matrices, then `Last`. */
type Each<Of, Last extends unknown[] = []> =
  Reduce<Of, [-2, -1]> extends infer Batch ? (Batch extends Shape ? [...Batch, ...Last] : Batch) : never

type Squares<Of> = After<
  Matrices<Of>,
  After<Equal<[Rows<Of>], [Columns<Of>], `expected a square matrix, but the shape is ${PrintShape<Of>}`>, Of>
>

type Matrix<Of extends Shape> = WithRank<Of, 2, 'a matrix'>

type SquareOperand<Of extends Shape> = Guard<Operand<Of>, Squares<Of>>

type MatrixOperand<Of extends Shape> = Guard<Operand<Of>, Matrices<Of>>

/** The `x` of `a @ x = b`. Unlike NumPy, the library takes no stacks here. */
type Solution<System, Values extends Shape> = After<
  WithRank<Values, 1 | 2, 'a vector or a matrix'>,
  After<
    Equal<
      [SizeAt<System, 0>],
      [SizeAt<Values, 0>],
      `${PrintShape<System>} and ${PrintShape<Values>} differ in their number of rows`
    >,
    Values extends readonly [unknown, ...infer Rest] ? [Columns<System>, ...Rest] : number[]
  >
>

type Order = number | 'fro' | 'nuc'

type Norm<Of, Axis, Keep> = Axis extends undefined | null ? Reduce<Of, undefined, Keep> : Reduced<Of, Axis, Keep>

interface Eigen<Of> {
  w: Core<Each<Of, [Columns<Of>]>>
  v: Core<Of>
}

interface Factors<Of, Inner> {
  q: Core<Each<Of, [Rows<Of>, Inner]>>
  r: Core<Each<Of, [Inner, Columns<Of>]>>
}

interface QrModes<Of> {
  reduced: Factors<Of, Shorter<Of>>
  complete: Factors<Of, Rows<Of>>
  r: Factors<Of, Shorter<Of>>['r']
  raw: Record<'h' | 'tau', Core<number[]>>
}

interface Singular<Of, Whole> {
  u: Core<Each<Of, [Rows<Of>, Whole extends true ? Rows<Of> : Shorter<Of>]>>
  s: Core<Each<Of, [Shorter<Of>]>>
  vt: Core<Each<Of, [Whole extends true ? Columns<Of> : Shorter<Of>, Columns<Of>]>>
}

interface Fit<System, Values extends Shape> {
  x: Core<Solution<System, Values>>
  /** Empty unless there are more equations than unknowns, and the matrix has full rank. */
  residuals: Core<[number]>
  rank: number
  s: Core<[Shorter<System>]>
}

export interface Linalg {
  matmul<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, MatMul<Left, Right>>,
  ): Core<MatrixProduct<Left, Right>>
  dot<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, Dot<Left, Right>>,
  ): CoreOrScalar<Dot<Left, Right>>
  outer<Left extends Shape, Right extends Shape>(left: Operand<Left>, right: Operand<Right>): Core<Outer<Left, Right>>
  matrix_transpose<Of extends Shape>(matrix: MatrixOperand<Of>): Core<SwapAxes<Of, -1, -2>>
  matrix_power<Of extends Shape>(matrix: Guard<Operand<Of>, Squares<Matrix<Of>>>, power: number): Core<Of>

  inv<Of extends Shape>(matrix: SquareOperand<Of>): Core<Of>
  pinv<Of extends Shape>(matrix: MatrixOperand<Of>, rcond?: number): Core<SwapAxes<Of, -1, -2>>
  solve<System extends Shape, Values extends Shape>(
    system: Guard<Operand<System>, Squares<Matrix<System>>>,
    values: Guard<Operand<Values>, Solution<System, Values>>,
  ): Core<Solution<System, Values>>
  lstsq<System extends Shape, Values extends Shape>(
    system: Guard<Operand<System>, Matrix<System>>,
    values: Guard<Operand<Values>, Solution<System, Values>>,
    rcond?: number | null,
  ): Fit<System, Values>

  det<Of extends Shape>(matrix: SquareOperand<Of>): CoreOrScalar<Each<Of>>
  slogdet<Of extends Shape>(matrix: SquareOperand<Of>): Record<'sign' | 'logabsdet', CoreOrScalar<Each<Of>>>
  cond<Of extends Shape>(matrix: Guard<Operand<Of>, Matrix<Of>>, order?: Order): number
  matrix_rank<Of extends Shape>(
    matrix: Guard<Operand<Of>, WithRank<Of, 0 | 1 | 2, 'a vector or a matrix'>>,
    tolerance?: number,
  ): number
  norm<
    Of extends Shape,
    const Axis extends number | readonly [number, number] | null | undefined = undefined,
    Keep extends boolean = false,
  >(
    array: Operand<Of>,
    order?: Order | null,
    axis?: Guard<Axis, Norm<Of, Axis, false>>,
    keepdims?: Keep,
  ): Keep extends true ? Core<Norm<Of, Axis, true>> : CoreOrScalar<Norm<Of, Axis, false>>

  cholesky<Of extends Shape>(matrix: SquareOperand<Of>, upper?: boolean): Core<Of>
  qr<Of extends Shape, Mode extends keyof QrModes<Of> = 'reduced'>(
    matrix: Guard<Operand<Of>, Mode extends 'r' ? Matrix<Of> : Matrices<Of>>,
    mode?: Mode,
  ): QrModes<Of>[Mode]
  svd<Of extends Shape, Whole extends boolean = true, Vectors extends boolean = true>(
    matrix: MatrixOperand<Of>,
    fullMatrices?: Whole,
    computeUv?: Vectors,
  ): Vectors extends true ? Singular<Of, Whole> : Singular<Of, Whole>['s']
  svdvals<Of extends Shape>(matrix: MatrixOperand<Of>): Singular<Of, false>['s']
  eig<Of extends Shape>(matrix: SquareOperand<Of>): Eigen<Of>
  eigh<Of extends Shape>(matrix: SquareOperand<Of>, triangle?: 'L' | 'U'): Eigen<Of>
  eigvals<Of extends Shape>(matrix: SquareOperand<Of>): Eigen<Of>['w']
  eigvalsh<Of extends Shape>(matrix: SquareOperand<Of>, triangle?: 'L' | 'U'): Eigen<Of>['w']
}
