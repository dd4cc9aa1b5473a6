// Between sizes and polynomials.

import type { NamedSize, SizeText } from './brand.js'
import type { TooLong } from './messages.js'
import type { Parse } from './parse.js'
import type { Atom, Constant, ConstantOf } from './polynomial.js'
import type { PrintPolynomial } from './print.js'
import type { LongText, ToNumber } from './range.js'

/** The polynomial of an integer's text or of a `Dim`. A rigid run counts as the product of its sizes. */
export type PolynomialOf<Size> = Size extends string ? Constant<Size> : PolynomialOfText<SizeText<Size>>

type PolynomialOfText<Text extends string> = Text extends `*${string}`
  ? Atom<`prod@[${Text}]`>
  : Text extends `${string}${' ' | '*' | '-'}${string}`
    ? Parse<Text>
    : Atom<Text>

/** A literal or a `Dim`. A `Fail` passes through. */
export type SizeOf<Polynomial> = Polynomial extends unknown[]
  ? ConstantOf<Polynomial> extends infer Integer extends string
    ? ToNumber<Integer>
    : PrintPolynomial<Polynomial> extends infer Text
      ? Text extends LongText
        ? TooLong
        : NamedSize<Text>
      : never
  : Polynomial
