// One operation on two polynomials, kept within the limits.

import type { FloorDivide, Modulo } from './floor.js'
import type { AddPolynomials, ManyTerms, Monomial, MultiplyPolynomials, SubtractPolynomials } from './polynomial.js'
import type { IsInRange } from './range.js'
import type { Operator } from './tokens.js'

/** Why an operation has no result. Whoever knows the calculation's text turns it into a `Fail`. */
export type Trouble = 'division-by-zero' | 'overflow' | 'limit'

interface Results<A extends unknown[], B extends unknown[]> {
  '+': AddPolynomials<A, B>
  '-': SubtractPolynomials<A, B>
  '*': MultiplyPolynomials<A, B>
  '//': B extends [] ? 'division-by-zero' : FloorDivide<A, B>
  '%': B extends [] ? 'division-by-zero' : Modulo<A, B>
}

/** A polynomial, or a `Trouble`. */
export type Operate<A extends unknown[], Sign extends Operator, B extends unknown[]> = WithinLimits<Results<A, B>[Sign]>

export type WithinLimits<Result> = Result extends ManyTerms
  ? 'limit'
  : Result extends Monomial[]
    ? false extends IsInRange<Result[number]['coefficient']>
      ? 'overflow'
      : Result
    : Result
