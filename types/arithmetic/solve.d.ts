// Solving a size for its one unknown.

import type { Eager, One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Digit } from '../support/text.js'
import type { AnyDim, NamedSize } from './brand.js'
import type { PolynomialOf, SizeOf } from './convert.js'
import type { PrintSize } from './dim.js'
import type { CommonFactor, DivideEach, DividePolynomials, VariablePart } from './factor.js'
import type { Division } from './numbers/division.js'
import type { AddIntegers, CompareIntegers, MultiplyIntegers, Negate, Quotient } from './numbers/integer.js'
import type { Operand } from './operand.js'
import type { Monomial, ScalePolynomial } from './polynomial.js'
import type { ToNumber } from './range.js'
import type { Sub } from './size.js'

/**
 * The size that the atom `Name` must be for `Expression` to equal `Value`: `number` if that does not settle it, and a
 * `Fail` if no size does.
 */
export type SolveSize<Expression, Name, Value> = Value extends unknown
  ? Solve<Sub<Expression, Value>, Name> extends infer Solution
    ? Solution extends false
      ? NoSolution<PrintSize<Expression>, PrintSize<NamedSize<Name>>, PrintSize<Value>>
      : Solution
    : never
  : never

type NoSolution<Expression extends string, Name extends string, Value extends string> = Eager<
  Fail<'no-solution', `no size ${Name} makes ${Expression} equal ${Value}`>
>

/** Solves `Difference = 0`. Here and below, `false` says that there is no solution. */
type Solve<Difference, Name> = Difference extends AnyDim
  ? SolvePolynomial<PolynomialOf<Difference>, Name>
  : Difference extends Fail
    ? Difference
    : Operand<Difference> extends '0' | number
      ? number
      : false

type SolvePolynomial<Polynomial, Name> = Polynomial extends Monomial[]
  ? DivideEach<Polynomial, Monomial<'1', One<Name>>> extends Division<
      infer Slope extends Monomial[],
      infer Offset extends Monomial[]
    >
    ? Slope extends []
      ? SolveWithinAtoms<Polynomial, Name>
      : true extends Holds<AtomsOf<Slope | Offset>, Name>
        ? SolveCurve<Polynomial, Name>
        : SolveLine<Slope, Offset>
    : never
  : Polynomial

type AtomsOf<Polynomial extends Monomial[]> = Polynomial[number]['atoms'][number]

/** Whether an atom is the name, or a quotient or remainder in which it stands. */
type Holds<Atom, Name> = Atom extends
  | Name
  | `${string}${' ' | '(' | '*' | '-'}${Name & string}${' ' | ')' | '*'}${string}`
  ? true
  : false

/** `Slope * Name + Offset = 0`. Other names stand for any size, so the division must be exact as it is written. */
type SolveLine<Slope, Offset> =
  DividePolynomials<ScalePolynomial<Offset, Monomial<'-1', []>>, Slope> extends Division<infer Solution, []>
    ? Solution extends [...Monomial<`-${string}`>[], Monomial<`-${string}`, []>]
      ? false
      : SizeOf<Solution>
    : false

/** A quotient or remainder does not settle the name, but some values are out of its reach. */
type SolveWithinAtoms<Polynomial extends Monomial[], Name> =
  true extends Holds<AtomsOf<Polynomial>, Name>
    ? VariablePart<Polynomial> extends [Monomial<any, [infer Atom]>]
      ? CanReach<Atom, SolvePolynomial<Polynomial, Atom>>
      : MayDivide<Polynomial>
    : false

/** A remainder stays below its divisor. */
type CanReach<Atom, Value> = Value extends number
  ? Atom extends `(${string} % ${infer Divisor extends number})`
    ? CompareIntegers<`${Value}`, `${Divisor}`> extends 'less'
      ? number
      : false
    : number
  : Atom extends `${string}-${string}`
    ? number
    : false

/** A factor that all other terms share must divide the constant. */
type MayDivide<Polynomial extends Monomial[]> =
  DivideEach<Polynomial, CommonFactor<VariablePart<Polynomial>, Monomial<'0', []>>> extends Division<any, []>
    ? number
    : false

/** A sum of powers of the name, such as `N*N + N`, only ever rises: bisection finds its root. */
type SolveCurve<Polynomial extends Monomial[], Name> =
  VariablePart<Polynomial> extends Monomial<`${Exclude<Digit, '0'>}${string}`, Name[]>[]
    ? Bisect<Polynomial, '0', Negate<ValueAt<Polynomial, '0'>>>
    : MayDivide<Polynomial>

type Bisect<Polynomial, Low, High, Middle = Quotient<AddIntegers<Low, High>, '2'>> =
  CompareIntegers<Low, High> extends 'greater'
    ? false
    : ValueAt<Polynomial, Middle> extends '0'
      ? ToNumber<Middle>
      : ValueAt<Polynomial, Middle> extends `-${string}`
        ? Bisect<Polynomial, AddIntegers<Middle, '1'>, High>
        : Bisect<Polynomial, Low, AddIntegers<Middle, '-1'>>

/** A polynomial's value where every atom is `At`. */
type ValueAt<Polynomial, At, Total = '0'> = Polynomial extends [infer First extends Monomial, ...infer Rest]
  ? ValueAt<Rest, At, AddIntegers<Total, TimesEach<First['coefficient'], First['atoms'], At>>>
  : Total

type TimesEach<Total, Atoms, At> = Atoms extends [unknown, ...infer Rest]
  ? TimesEach<MultiplyIntegers<Total, At>, Rest, At>
  : Total
