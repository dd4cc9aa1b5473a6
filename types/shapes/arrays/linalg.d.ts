// `numpy.linalg`. Its functions take stacks of matrices, whose leading axes come through.

import type { Broadcast } from '../operations/broadcast.js'
import type { SizeAt } from '../operations/edit.js'
import type { Reduce } from '../operations/reduce.js'
import type { PrintShape } from '../print.js'
import type { After, Checked, Equal, Matrices, Min, Shape, WithRank } from './checks.js'

type Rows<Of> = SizeAt<Of, -2>

type Columns<Of> = SizeAt<Of, -1>

type Shorter<Of> = Min<Rows<Of>, Columns<Of>>

/** The leading axes of a stack of matrices, then `Last`. */
type PerMatrix<Of, Last extends unknown[] = []> = Append<Reduce<Matrices<Of>, [-2, -1]>, Last>

type Append<Batch, Last extends unknown[]> = Batch extends Shape ? Checked<[...Batch, ...Last]> : Batch

/** The shape, if its matrices are square: `inv`, `cholesky`, `matrix_power`, the vectors of `eig`. */
export type Square<Of> = After<
  PerMatrix<Of>,
  After<Equal<[Rows<Of>], [Columns<Of>], `expected a square matrix, but the shape is ${PrintShape<Of>}`>, Checked<Of>>
>

export type Det<Of> = PerMatrix<Square<Of>>

export type Eigenvalues<Of> = PerMatrix<Square<Of>, [Columns<Of>]>

export type SingularValues<Of> = PerMatrix<Of, [Shorter<Of>]>

/** The shapes of `u`, `s` and `vh`. */
export type Svd<Of, Full = true> = After<
  PerMatrix<Of>,
  [
    PerMatrix<Of, [Rows<Of>, InnerSize<Full, Rows<Of>, Shorter<Of>>]>,
    SingularValues<Of>,
    PerMatrix<Of, [InnerSize<Full, Columns<Of>, Shorter<Of>>, Columns<Of>]>,
  ]
>

type InnerSize<Full, Whole, Reduced> = [Full] extends [true]
  ? Whole
  : [Full] extends [false]
    ? Reduced
    : [Whole, Reduced] extends [Reduced, Whole]
      ? Whole
      : number

/** The shapes of `q` and `r`. */
export type Qr<Of, Complete = false, Inner = InnerSize<Complete, Rows<Of>, Shorter<Of>>> = After<
  PerMatrix<Of>,
  [PerMatrix<Of, [Rows<Of>, Inner]>, PerMatrix<Of, [Inner, Columns<Of>]>]
>

/** The `x` of `a @ x = b`. Only a `b` of rank 1 is a vector. */
export type Solve<System, Values> = After<
  Square<System>,
  Values extends readonly [infer Length]
    ? After<SameRows<System, Values, Length>, PerMatrix<System, [Columns<System>]>>
    : [number] extends Values
      ? number[]
      : After<
          PerMatrix<Values>,
          After<
            SameRows<System, Values, Rows<Values>>,
            Append<Broadcast<PerMatrix<System>, PerMatrix<Values>>, [Columns<System>, Columns<Values>]>
          >
        >
>

/** The `x` of `lstsq`, which takes no stacks. */
export type LeastSquares<System, Values> = After<
  WithRank<System, 2, 'a matrix'>,
  After<
    WithRank<Values, 1 | 2, 'a vector or a matrix'>,
    After<
      SameRows<System, Values, SizeAt<Values, 0>>,
      Values extends readonly [unknown, ...infer Rest] ? [Columns<System>, ...Rest] : number[]
    >
  >
>

type SameRows<System, Values, Count> = Equal<
  [Rows<System>],
  [Count],
  `${PrintShape<System>} and ${PrintShape<Values>} differ in their number of rows`
>
