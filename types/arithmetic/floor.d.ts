// `//` and `%` on polynomials. What divides out is taken out, common factors cancel, and the rest is an atom:
// `(6*N + 7) // 4` is `N + (N + 1) // 2 + 1`.

import type { CommonFactor, DivideEach, DividePolynomials, VariablePart } from './factor.js'
import type { Division } from './numbers/division.js'
import type { MultiplyIntegers, Negate } from './numbers/integer.js'
import type { Parse } from './parse.js'
import type { AddPolynomials, Atom, Constant, Monomial, ScalePolynomial } from './polynomial.js'
import type { PrintAtom } from './print.js'

type Unit = Monomial<'1', []>

/** `Divisor` is not zero. */
export type FloorDivide<Dividend extends unknown[], Divisor> =
  DividePolynomials<Dividend, Divisor> extends Division<infer Whole extends unknown[], infer Top extends unknown[]>
    ? Top extends []
      ? Whole
      : AddPolynomials<Whole, FloorFraction<Top, Divisor, Cancelling<Top, Divisor>>>
    : never

type FloorFraction<Top, Bottom, Factor extends Monomial> = Factor extends Unit
  ? Bottom extends [Monomial<infer Integer, []>]
    ? Unnest<Top, Integer>
    : Atom<PrintAtom<Top, '//', Bottom>>
  : DivideEach<Top, Factor> extends Division<infer Smaller extends unknown[]>
    ? FloorDivide<Smaller, DivideEach<Bottom, Factor>['quotient']>
    : never

/** `Divisor` is not zero. */
export type Modulo<Dividend extends unknown[], Divisor> =
  DividePolynomials<Dividend, Divisor> extends Division<any, infer Top extends unknown[]>
    ? Top extends []
      ? []
      : ModuloFraction<Top, Divisor, Cancelling<Top, Divisor>>
    : never

type ModuloFraction<Top, Bottom, Factor extends Monomial> = Factor extends Unit
  ? Atom<PrintAtom<Top, '%', Bottom>>
  : DivideEach<Top, Factor> extends Division<infer Smaller extends unknown[], infer Left extends unknown[]>
    ? AddPolynomials<ScalePolynomial<Modulo<Smaller, DivideEach<Bottom, Factor>['quotient']>, Factor>, Left>
    : never

/**
 * What cancels from a fraction, signed so as to leave the bottom positive. Over a constant, the top's own constant
 * need not share the factor: `(2*N + 1) // 4` is `N // 2`.
 */
type Cancelling<Top extends unknown[], Bottom> = Bottom extends [infer Lead extends Monomial, ...unknown[]]
  ? CommonFactor<[...Bottom, ...(Lead['atoms'] extends [] ? VariablePart<Top> : Top)], Lead> extends Monomial<
      infer Size,
      infer Atoms
    >
    ? Monomial<Lead['coefficient'] extends `-${string}` ? Negate<Size> : Size, Atoms>
    : never
  : never

/** `(A // Inner + B) // Outer` is `(A + B*Inner) // (Inner*Outer)`, so halving twice is `N // 4`. */
type Unnest<Terms, Outer, Seen extends unknown[] = []> = Terms extends [infer First, ...infer Rest]
  ? ConstantQuotient<First> extends [infer Text, infer Inner]
    ? Parse<Text> extends infer Top extends unknown[]
      ? FloorDivide<
          AddPolynomials<Top, ScalePolynomial<[...Seen, ...Rest], Monomial<Inner, []>>>,
          Constant<MultiplyIntegers<Inner, Outer>>
        >
      : Unnest<Rest, Outer, [...Seen, First]>
    : Unnest<Rest, Outer, [...Seen, First]>
  : Atom<PrintAtom<Seen, '//', Constant<Outer>>>

/** The text on either side of a term that is just `Top // Integer`, or `false`. */
type ConstantQuotient<Term> = Term extends Monomial<'1', [`(${infer Text})`]> ? SplitAtLastQuotient<Text, ''> : false

type SplitAtLastQuotient<Text, Done extends string> = Text extends `${infer Before} // ${infer After}`
  ? After extends `${bigint}`
    ? [`${Done}${Before}`, After]
    : SplitAtLastQuotient<After, `${Done}${Before} // `>
  : false
