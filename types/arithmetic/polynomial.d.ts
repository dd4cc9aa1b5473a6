// Polynomials with whole coefficients: lists of monomials in the order of `CompareProducts`. Zero is `[]`.

import type { Eager, One } from '../support/eager.js'
import type { AddIntegers, MultiplyIntegers } from './numbers/integer.js'
import type { CompareProducts } from './order.js'
import type { MultiplyProducts } from './product.js'

interface MonomialFields<Coefficient, Atoms> {
  coefficient: Coefficient
  atoms: Atoms
}
/** `Coefficient` is an integer's text, and not zero. */
export type Monomial<Coefficient = any, Atoms = any> = Eager<MonomialFields<Coefficient, Atoms>>

/** A monomial as a polynomial. */
export type Lone<Coefficient, Atoms> = Coefficient extends '0' ? [] : One<Monomial<Coefficient, Atoms>>

export type Constant<Integer> = Lone<Integer, []>

export type Atom<Text> = Lone<'1', One<Text>>

/** The integer that a polynomial is, or `false` if it has an atom. */
export type ConstantOf<Polynomial> = Polynomial extends []
  ? '0'
  : Polynomial extends [Monomial<infer Integer, []>]
    ? Integer
    : false

/** Matches a polynomial with more terms than the limit. */
export type ManyTerms = { 50: unknown }

export type AddPolynomials<A extends unknown[], B extends unknown[], Done extends unknown[] = []> = A extends [
  infer Left extends Monomial,
  ...infer Lefts,
]
  ? B extends [infer Right extends Monomial, ...infer Rights]
    ? CompareProducts<Left['atoms'], Right['atoms']> extends infer Order
      ? Order extends 'less'
        ? AddPolynomials<Lefts, B, [...Done, Left]>
        : Order extends 'greater'
          ? AddPolynomials<A, Rights, [...Done, Right]>
          : AddPolynomials<
              Lefts,
              Rights,
              [...Done, ...Lone<AddIntegers<Left['coefficient'], Right['coefficient']>, Left['atoms']>]
            >
      : never
    : [...Done, ...A]
  : [...Done, ...B]

export type ScalePolynomial<Polynomial, By extends Monomial, Done extends unknown[] = []> = Polynomial extends [
  infer First extends Monomial,
  ...infer Rest,
]
  ? ScalePolynomial<
      Rest,
      By,
      [
        ...Done,
        ...Lone<
          MultiplyIntegers<First['coefficient'], By['coefficient']>,
          MultiplyProducts<First['atoms'], By['atoms']>
        >,
      ]
    >
  : Done

export type SubtractPolynomials<A extends unknown[], B> = AddPolynomials<A, ScalePolynomial<B, Monomial<'-1', []>>>

/** It stops early, with `ManyTerms`, once the product has too many. */
export type MultiplyPolynomials<A, B> = B extends [Monomial] ? ScalePolynomial<A, B[0]> : MultiplyEach<A, B, []>

type MultiplyEach<A, B, Done extends unknown[]> = Done extends ManyTerms
  ? Done
  : B extends [infer First extends Monomial, ...infer Rest]
    ? MultiplyEach<A, Rest, AddPolynomials<Done, ScalePolynomial<A, First>>>
    : Done
