// From a claim, or its denial, to a formula. The prover only ever shows formulas impossible, so what is not
// understood can safely be `true` either way.

import type {
  AddPolynomials,
  Atom,
  Constant,
  Monomial,
  ScalePolynomial,
  SubtractPolynomials,
} from '../arithmetic/polynomial.js'
import type { PrintAtom } from '../arithmetic/print.js'
import type { Add, Compare, Mod } from '../arithmetic/size.js'
import type { Two } from '../support/eager.js'
import type { IsUnion } from '../support/list.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { Combine } from './combine.js'
import type { AllOf, AnyOf, Attribute, Constraint, IsWhole } from './formula.js'
import type { Times } from './linear.js'
import type { AsFraction, AsPolynomial, FactsOf, KeyOf, Quantity } from './quantity.js'

/** The formula for a claim being true, or for it being false. */
type Normalize<Claim, Truth> = Claim extends [infer Connective extends 'and' | 'or', infer Claims]
  ? [Connective, Truth] extends ['and', true] | ['or', false]
    ? AllOf<NormalizeEach<OwnArgs<Claims>, Truth>>
    : AnyOf<NormalizeEach<OwnArgs<Claims>, Truth>>
  : Claim extends ['not', infer Denied]
    ? Normalize<Denied, Truth extends true ? false : true>
    : Claim extends ['every', infer General, infer Examples]
      ? Normalize<Truth extends true ? ['and', Examples] : General, Truth>
      : Claim extends [infer Relation, infer A, infer B, ...infer Others]
        ? WithFacts<Relate<Relation, A, B, Others[0], Truth>, [...FactsOf<A>, ...FactsOf<B>]>
        : Claim extends boolean
          ? Agrees<Claim, Truth>
          : Claim extends Quantity
            ? Attribute<KeyOf<Claim>, 'true', Truth>
            : true

export type NormalizeEach<Claims, Truth, Done extends unknown[] = []> = Claims extends [infer First, ...infer Rest]
  ? NormalizeEach<Rest, Truth, [...Done, UnlessUnion<Normalize<First, Truth>>]>
  : Done

/** A claim that came out as a union has not made up its mind. */
type UnlessUnion<Formula> = true extends IsUnion<Formula> ? true : Formula

type Agrees<Found, Truth> = Found extends Truth ? true : false

/** What is known of an operand holds whether or not the relation does. */
type WithFacts<Formula, Facts> = Facts extends [] ? Formula : AllOf<NormalizeEach<Facts, true, [Formula]>>

type Relate<Relation, A, B, C, Truth> = Relation extends 'has'
  ? Attribute<`${KeyOf<A>}.${B & string}`, C, Truth>
  : Relation extends '%'
    ? Leaves<A, B, C, Truth>
    : [Extract<A | B, Quantity>] extends [never]
      ? RelateLiterals<Relation, A, B, Truth>
      : RelateQuantities<Relation, A, B, Truth>

interface Orders {
  '<': 'less'
  '<=': 'less' | 'equal'
  '==': 'equal'
}

type RelateLiterals<Relation, A, B, Truth> = A | B extends number
  ? Agrees<Compare<A, B> extends Orders[Relation & keyof Orders] ? true : false, Truth>
  : Relation extends '=='
    ? Agrees<KeyOf<A> extends KeyOf<B> ? true : false, Truth>
    : true

/** `x < 0.25` is `100*x < 25`. */
type ClearFractions<A, B> = [AsFraction<A>, AsFraction<B>] extends [[infer Top, infer Bottom], false]
  ? [Constant<Top>, Times<AsPolynomial<B>, Bottom>]
  : AsFraction<B> extends [infer Top, infer Bottom]
    ? [Times<AsPolynomial<A>, Bottom>, Constant<Top>]
    : [AsPolynomial<A>, AsPolynomial<B>]

/** What is no number can only be told apart by its text. */
type RelateQuantities<Relation, A, B, Truth> =
  ClearFractions<A, B> extends [infer Left extends unknown[], infer Right extends unknown[]]
    ? Truth extends true
      ? Affirm<Relation, SubtractPolynomials<Right, Left>>
      : Deny<Relation, Left, Right>
    : Relation extends '=='
      ? Attribute<KeyOf<Extract<A | B, Quantity>>, KeyOf<Exclude<A | B, Quantity>>, Truth>
      : Attribute<`${KeyOf<A>} ${Relation & string} ${KeyOf<B>}`, true, Truth>

type Affirm<Relation, Margin> = Constraint<Relation extends '<' ? '>' : Relation extends '<=' ? '>=' : '==', Margin>

type Deny<Relation, Left extends unknown[], Right extends unknown[]> = Relation extends '=='
  ? AnyOf<Two<Constraint<'>', SubtractPolynomials<Left, Right>>, Constraint<'>', SubtractPolynomials<Right, Left>>>>
  : Constraint<Relation extends '<' ? '>=' : '>', SubtractPolynomials<Left, Right>>

/** `Dividend % Divisor == Remainder`. Only a literal divisor above zero and a literal remainder are reasoned about. */
type Leaves<Dividend, Divisor, Remainder, Truth> = [
  Compare<Divisor, 0>,
  AsPolynomial<Divisor>,
  Add<Remainder, 0>,
] extends ['greater', unknown[], number]
  ? Mod<Remainder, Divisor> extends Remainder
    ? Dividend extends Quantity
      ? Multiple<SubtractPolynomials<Dividend['polynomial'], AsPolynomial<Remainder>>, `${Divisor & number}`, Truth>
      : Agrees<Mod<Dividend, Divisor> extends Remainder ? true : false, Truth>
    : Agrees<false, Truth>
  : Combine<'%', [Dividend, Divisor]> extends infer Found extends number
    ? Normalize<['==', Found, Remainder], Truth>
    : Attribute<`${KeyOf<Dividend>} % ${KeyOf<Divisor>}`, KeyOf<Remainder>, Truth>

/** A whole number that is not even is odd. Otherwise what is no multiple lies strictly between two. */
type Multiple<Polynomial extends unknown[], Divisor, Truth> = Truth extends true
  ? Constraint<'==', Excess<Polynomial, Divisor>>
  : [Divisor, IsWhole<Polynomial>] extends ['2', true]
    ? Multiple<AddPolynomials<Polynomial, Constant<'-1'>>, Divisor, true>
    : AllOf<
        Two<
          Constraint<'>', Excess<Polynomial, Divisor>>,
          Constraint<'>', SubtractPolynomials<Constant<Divisor>, Excess<Polynomial, Divisor>>>
        >
      >

/** `Polynomial % Divisor`, with the quotient as a new whole unknown. */
type Excess<Polynomial extends unknown[], Divisor> = SubtractPolynomials<
  Polynomial,
  ScalePolynomial<Atom<PrintAtom<Polynomial, '//', Constant<Divisor>>>, Monomial<Divisor, []>>
>
