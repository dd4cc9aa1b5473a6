// The operands of a claim: a literal value, or a `Quantity` that stands for one that is not known.

import type { TrimZeros } from '../arithmetic/numbers/columns.js'
import type { Operand } from '../arithmetic/operand.js'
import type { Constant } from '../arithmetic/polynomial.js'
import type { PrintPolynomial } from '../arithmetic/print.js'
import type { Eager } from '../support/eager.js'

interface QuantityFields<Polynomial, Facts> {
  kind: 'quantity'
  polynomial: Polynomial
  facts: Facts
}
/** `Facts` lists the claims that hold of its atoms. A value that is no number is one atom, which names it. */
export type Quantity<Polynomial = any, Facts = any> = Eager<QuantityFields<Polynomial, Facts>>

export type FactsOf<Value> = Value extends Quantity<any, infer Facts extends unknown[]> ? Facts : []

/** The polynomial of a quantity or of a whole number, or `false`. */
export type AsPolynomial<Value> = Value extends Quantity
  ? Value['polynomial']
  : Operand<Value> extends infer Integer extends string
    ? Constant<Integer>
    : false

/** The numerator and the denominator of a literal that is written with a point, or `false`. */
export type AsFraction<Value> = Value extends number
  ? `${Value}` extends `${infer Whole}.${infer Fraction}`
    ? Fraction extends `${string}e${string}`
      ? false
      : Whole extends '0' | '-0'
        ? [`${Whole extends '0' ? '' : '-'}${TrimZeros<Fraction>}`, PowerOfTen<Fraction, '1'>]
        : [`${Whole}${Fraction}`, PowerOfTen<Fraction, '1'>]
    : false
  : false

type PowerOfTen<Digits, Done extends string> = Digits extends `${any}${infer Rest}`
  ? PowerOfTen<Rest, `${Done}0`>
  : Done

/** Text that is the same for two operands only if they are. */
export type KeyOf<Value> = Value extends Quantity
  ? PrintPolynomial<Value['polynomial']>
  : Value extends string
    ? `"${Value}"`
    : Value extends number | boolean
      ? `${Value}`
      : `[${KeysOf<Value, ''>}]`

type KeysOf<Values, Done extends string> = Values extends readonly [infer First, ...infer Rest]
  ? KeysOf<Rest, `${Done}${KeyOf<First>},`>
  : Done
