// Taking factors out of polynomials.

import type { One } from '../support/eager.js'
import type { Division } from './numbers/division.js'
import type { DivideIntegers, Gcd } from './numbers/integer.js'
import type { Lone, ManyTerms, Monomial, ScalePolynomial, SubtractPolynomials } from './polynomial.js'
import type { CommonAtoms, DivideProducts } from './product.js'

/** Splits a polynomial into `Quotient * Divisor + Remainder`, for a divisor that is not zero. */
export type DividePolynomials<Dividend extends unknown[], Divisor> = Divisor extends [infer Only extends Monomial]
  ? DivideEach<Dividend, Only>
  : DivideExactly<Dividend, Divisor> extends infer Quotient extends unknown[]
    ? Division<Quotient, []>
    : Division<[], Dividend>

/** Takes as many of a monomial as fit out of each term. */
export type DivideEach<
  Polynomial,
  By extends Monomial,
  Quotient extends unknown[] = [],
  Remainder extends unknown[] = [],
> = Polynomial extends [infer First extends Monomial, ...infer Rest]
  ? DivideProducts<First['atoms'], By['atoms']> extends infer Atoms extends unknown[]
    ? DivideIntegers<First['coefficient'], By['coefficient']> extends Division<infer Whole, infer Left>
      ? DivideEach<Rest, By, [...Quotient, ...Lone<Whole, Atoms>], [...Remainder, ...Lone<Left, First['atoms']>]>
      : never
    : DivideEach<Rest, By, Quotient, [...Remainder, First]>
  : Division<Quotient, Remainder>

/** Long division: the quotient, or `false` if something is left over. */
type DivideExactly<Dividend extends unknown[], Divisor, Done extends unknown[] = []> = Done extends ManyTerms
  ? false
  : [Dividend, Divisor] extends [[infer First, ...unknown[]], [infer Lead extends Monomial, ...unknown[]]]
    ? DivideEach<One<First>, Lead> extends Division<[infer Step extends Monomial], []>
      ? DivideExactly<SubtractPolynomials<Dividend, ScalePolynomial<Divisor, Step>>, Divisor, [...Done, Step]>
      : false
    : Done

/** The greatest monomial that divides `Factor` and each of the terms. Its coefficient is positive. */
export type CommonFactor<Terms, Factor extends Monomial> = Terms extends [infer First extends Monomial, ...infer Rest]
  ? CommonFactor<
      Rest,
      Monomial<Gcd<First['coefficient'], Factor['coefficient']>, CommonAtoms<Factor['atoms'], First['atoms']>>
    >
  : Factor

/** A polynomial without its constant term. */
export type VariablePart<Polynomial> = Polynomial extends [...infer Terms, Monomial<any, []>] ? Terms : Polynomial
