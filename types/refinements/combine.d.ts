// Arithmetic and `If` on the operands of a claim.

import type { Operate } from '../arithmetic/operate.js'
import type { Atom, ConstantOf } from '../arithmetic/polynomial.js'
import type { ToNumber } from '../arithmetic/range.js'
import type { Operator } from '../arithmetic/tokens.js'
import type { Fractional, IsWhole } from './formula.js'
import type { AsPolynomial, FactsOf, KeyOf, Quantity } from './quantity.js'

/** Arithmetic that has no answer gives a value of which nothing is known. */
export type Combine<Sign, Operands> = Operands extends [infer A, infer B]
  ? Calculate<AsPolynomial<A>, Sign, AsPolynomial<B>> extends infer Result extends unknown[]
    ? ConstantOf<Result> extends infer Integer extends string
      ? ToNumber<Integer>
      : Quantity<Result, [...FactsOf<A>, ...FactsOf<B>, ...DivisionFacts<AsPolynomial<A>, Sign, AsPolynomial<B>>]>
    : Quantity<Atom<Fractional<`${Sign & string}${KeyOf<Operands>}`>>, []>
  : never

type Calculate<A, Sign, B> = [A, Sign, B] extends [
  infer Left extends unknown[],
  infer Known extends Operator,
  infer Right extends unknown[],
]
  ? Sign extends '//' | '%'
    ? IsWhole<Left> | IsWhole<Right> extends true
      ? Operate<Left, Known, Right>
      : false
    : Operate<Left, Known, Right>
  : false

/** `A % B` is `A - B*(A // B)`. For a positive `B` it is from 0 up, and less than `B`. */
type DivisionFacts<A, Sign, B> = Sign extends '//' | '%'
  ? [Calculate<A, '%', B>, Calculate<A, '-', Calculate<B, '*', Calculate<A, '//', B>>>] extends [
      infer Remainder extends unknown[],
      infer Spelt extends unknown[],
    ]
    ? [['==', Quantity<Remainder, []>, Quantity<Spelt, []>], Below<Quantity<Remainder, []>, Quantity<B, []>>]
    : []
  : []

type Below<Remainder, Divisor> = [
  'or',
  [['<=', Divisor, 0], ['and', [['<=', 0, Remainder], ['<', Remainder, Divisor]]]],
]

/** `If` between two claims is a claim. Between two values it is a new one, which equals one of them. */
export type Choose<Operands> = Operands extends [infer Condition, infer Then, infer Else]
  ? Then | Else extends number | string | Quantity
    ? Unknown<`If${KeyOf<Operands>}`, AsPolynomial<Then | Else>> extends infer Value extends Quantity
      ? Quantity<Value['polynomial'], [Either<Condition, ['==', Value, Then], ['==', Value, Else]>]>
      : never
    : Either<Condition, Then, Else>
  : never

type Unknown<Name extends string, Options> = Quantity<Atom<IsWhole<Options> extends true ? Name : Fractional<Name>>, []>

type Either<Condition, Then, Else> = ['or', [['and', [Condition, Then]], ['and', [['not', Condition], Else]]]]
