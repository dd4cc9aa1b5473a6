// Diagonals of matrices, and matrices from diagonals.

import type { Add, Sub } from '../../arithmetic/size.js'
import type { SizeAt } from '../operations/edit.js'
import type { Reduce } from '../operations/reduce.js'
import type { Size } from '../operations/size.js'
import type { AtLeastZero, Checked, Magnitude, Min, Ranked, Shape, WithRank } from './checks.js'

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

/** `diag` makes a matrix of a vector, and a vector of a matrix. */
export type Diag<Of, Offset = 0> = DiagByRank<WithRank<Ranked<Of>, 1 | 2, 'a vector or a matrix'>, Offset>

type DiagByRank<Of, Offset> = Of extends readonly [unknown]
  ? DiagFlat<Of, Offset>
  : Of extends readonly [unknown, unknown]
    ? Diagonal<Of, Offset>
    : Of

export type DiagFlat<Of, Offset = 0, Side = Add<Size<Of>, Magnitude<Offset>>> = Checked<[Side, Side]>
