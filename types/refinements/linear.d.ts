// Whether linear constraints can hold together. Equations go by substitution, with Euclid's algorithm where the
// unknowns are whole; inequalities by Fourier-Motzkin elimination, rounded to whole numbers at each step.

import type { CommonFactor, DivideEach, VariablePart } from '../arithmetic/factor.js'
import type { Division } from '../arithmetic/numbers/division.js'
import type { Magnitude, Negate } from '../arithmetic/numbers/integer.js'
import type { AddPolynomials, Constant, ConstantOf, Monomial, ScalePolynomial } from '../arithmetic/polynomial.js'
import type { One } from '../support/eager.js'
import type { Constraint, Fractional, IsWhole } from './formula.js'

/** Elimination can square the number of constraints. Past this many, the question is left open. */
type TooMany = { 60: unknown }

/** `true` only if the constraints cannot hold together. The equations stand first. */
export type Clash<Constraints, Steps extends 0[] = []> = Constraints extends [
  infer First extends Constraint,
  ...infer Rest,
]
  ? [Extract<Constraints | Steps, TooMany>] extends [never]
    ? Clash<Step<First['relation'], First['polynomial'], Rest>, [...Steps, 0]>
    : false
  : Constraints extends false
    ? true
    : false

/** The constraints with the first one's leading unknown gone, or `false` if that one cannot hold. */
type Step<Relation, Polynomial extends unknown[], Rest extends unknown[]> =
  ConstantOf<Polynomial> extends infer Value extends string
    ? Value extends Breaking[Relation & keyof Breaking]
      ? false
      : Rest
    : Relation extends '=='
      ? SolveEquation<Polynomial, Rest>
      : Eliminate<[Constraint<Relation, Polynomial>, ...Rest], Extract<Polynomial[0], Monomial>['atoms']>

interface Breaking {
  '==': `${'-' | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
  '>=': `-${string}`
  '>': `-${string}` | '0'
}

export type Times<Polynomial, Integer> = ScalePolynomial<Polynomial, Monomial<Integer, []>>

type CoefficientOf<Polynomial extends unknown[], Atoms> =
  Extract<Polynomial[number], Monomial<any, Atoms>> extends infer Term extends Monomial
    ? [Term] extends [never]
      ? '0'
      : Term['coefficient']
    : never

type SolveEquation<Polynomial extends unknown[], Rest extends unknown[]> = Polynomial extends [
  infer Pivot extends Monomial,
  ...infer Others,
]
  ? IsWhole<Polynomial> extends true
    ? SolveWhole<Pivot, Others, Rest>
    : Pivot extends Monomial<'1' | '-1', [Fractional]>
      ? Shift<Rest, Pivot['atoms'], Times<Polynomial, Pivot['coefficient']>>
      : [...Rest, Constraint<'>=', Polynomial>, Constraint<'>=', Times<Polynomial, '-1'>>]
  : never

/** `a*x + a*Q + R = 0`. With `x + Q` as the new `x`, what is left of the equation has smaller coefficients. */
type SolveWhole<Pivot extends Monomial, Others, Rest> =
  DivideEach<Others, Monomial<Pivot['coefficient'], []>> extends Division<
    infer Quotient extends unknown[],
    infer Left extends unknown[]
  >
    ? Left extends []
      ? Shift<Rest, Pivot['atoms'], AddPolynomials<One<Monomial<'1', Pivot['atoms']>>, Quotient>>
      : Left extends [infer Next extends Monomial<any, [unknown, ...unknown[]]>, ...infer After]
        ? SolveWhole<Next, AddPolynomials<One<Pivot>, After>, Shift<Rest, Pivot['atoms'], Quotient>>
        : false
    : never

/** Puts `x - By` for the unknown `x` in each constraint. */
type Shift<Constraints, Atoms, By, Done extends unknown[] = []> = Constraints extends [
  Constraint<infer Relation, infer Polynomial extends unknown[]>,
  ...infer Rest,
]
  ? Shift<
      Rest,
      Atoms,
      By,
      [...Done, Constraint<Relation, AddPolynomials<Polynomial, Times<By, Negate<CoefficientOf<Polynomial, Atoms>>>>>]
    >
  : Done

/** Sorts the constraints by how they bound the unknown, then puts each lower bound below each upper one. */
type Eliminate<
  Constraints,
  Atoms,
  Lower extends unknown[] = [],
  Upper extends unknown[] = [],
  Others extends unknown[] = [],
> = Constraints extends [infer First extends Constraint, ...infer Rest]
  ? CoefficientOf<First['polynomial'], Atoms> extends infer Coefficient
    ? Coefficient extends '0'
      ? Eliminate<Rest, Atoms, Lower, Upper, [...Others, First]>
      : Coefficient extends `-${string}`
        ? Eliminate<Rest, Atoms, Lower, [...Upper, RoundToWhole<First>], Others>
        : Eliminate<Rest, Atoms, [...Lower, RoundToWhole<First>], Upper, Others>
    : never
  : PairAll<Lower, Upper, Atoms, Others>

type PairAll<Lower, Upper, Atoms, Done extends unknown[]> = Done extends TooMany
  ? Done
  : Lower extends [infer First extends Constraint, ...infer Rest]
    ? PairAll<Rest, Upper, Atoms, PairEach<First, Upper, Atoms, Done>>
    : Done

type PairEach<Lower extends Constraint, Upper, Atoms, Done extends unknown[]> = Upper extends [
  infer First extends Constraint,
  ...infer Rest,
]
  ? PairEach<Lower, Rest, Atoms, [Pair<Lower, First, Atoms>, ...Done]>
  : Done

type Pair<Lower extends Constraint, Upper extends Constraint, Atoms> = Constraint<
  '>' extends Lower['relation'] | Upper['relation'] ? '>' : '>=',
  AddPolynomials<
    Times<Lower['polynomial'], Magnitude<CoefficientOf<Upper['polynomial'], Atoms>>>,
    Times<Upper['polynomial'], CoefficientOf<Lower['polynomial'], Atoms>>
  >
>

/** Among whole numbers `x > 4` is `x >= 5`, and `2*x >= 1` is `x >= 1`. */
type RoundToWhole<Bound extends Constraint> =
  IsWhole<Bound['polynomial']> extends true
    ? CommonFactor<VariablePart<Bound['polynomial']>, Monomial<'0', []>> extends infer Factor extends Monomial
      ? Constraint<
          '>=',
          DivideEach<
            AddPolynomials<Bound['polynomial'], Constant<Bound['relation'] extends '>' ? '-1' : '0'>>,
            Factor
          >['quotient']
        >
      : never
    : Bound
