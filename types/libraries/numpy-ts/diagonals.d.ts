// Diagonals and traces.

import type { Add, Sub } from '../../arithmetic/size.js'
import type { SizeAt } from '../../shapes/operations/edit.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { Guard, Refuse } from '../common/guard.js'
import type { AtLeastZero, Checked, Min, Ranked } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { Full, FullOrScalar, Operand } from './results.js'

/** The two axes give way to their diagonal, which stands last. */
export type Diagonal<Of, Offset = 0, Rows = 0, Columns = 1> =
  Reduce<Of, [Rows, Columns]> extends infer Rest
    ? Rest extends Shape
      ? [...Rest, DiagonalLength<SizeAt<Of, Rows>, SizeAt<Of, Columns>, Offset>]
      : Rest
    : never

type DiagonalLength<Rows, Columns, Offset> = Offset extends 0
  ? Min<Rows, Columns>
  : `${Offset & number}` extends `-${string}`
    ? AtLeastZero<Min<Add<Rows, Offset>, Columns>>
    : AtLeastZero<Min<Rows, Sub<Columns, Offset>>>

type Diag<Of, Offset> = Of extends readonly [infer Length]
  ? Checked<[Add<Length, Magnitude<Offset>>, Add<Length, Magnitude<Offset>>]>
  : Of extends readonly [unknown, unknown]
    ? Diagonal<Of, Offset>
    : number[] extends Of
      ? Of
      : Of extends Fail
        ? Of
        : Refuse<`expected a vector or a matrix, but the shape is ${PrintShape<Of>}`>

type Magnitude<Offset> = `${Offset & number}` extends `-${infer Positive extends number}` ? Positive : Offset

export interface Diagonals {
  diagonal<Of extends Shape, Offset extends number = 0, Rows extends number = 0, Columns extends number = 1>(
    array: Guard<Operand<Of>, Reduce<Of, [Rows, Columns]>>,
    offset?: Offset,
    rows?: Rows,
    columns?: Columns,
  ): Full<Diagonal<Of, Offset, Rows, Columns>>
  trace<Of extends Shape, Rows extends number = 0, Columns extends number = 1>(
    array: Guard<Operand<Of>, Reduce<Of, [Rows, Columns]>>,
    offset?: number,
    rows?: Rows,
    columns?: Columns,
  ): FullOrScalar<Reduce<Of, [Rows, Columns]>>
  diag<Of extends Shape, Offset extends number = 0>(
    array: Guard<Operand<Of>, Diag<Ranked<Of>, Offset>>,
    offset?: Offset,
  ): Full<Diag<Ranked<Of>, Offset>>
}
