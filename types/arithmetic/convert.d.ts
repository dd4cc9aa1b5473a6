// Between sizes and polynomials.

import type { Holding, Pieces } from '../support/text.js'
import type { SizeText } from './brand.js'
import type { TooLong } from './messages.js'
import type { Parse } from './parse.js'
import type { Atom, Constant, ConstantOf, Lone } from './polynomial.js'
import type { PrintPolynomial } from './print.js'
import type { LongText, ToNumber } from './range.js'
import type { SizeNamed } from './rigid.js'

/** The polynomial of an integer's text or of a `Dim`. A rigid run counts as the product of its sizes. */
export type PolynomialOf<Size> = Size extends string ? Constant<Size> : PolynomialOfText<SizeText<Size>>

type PolynomialOfText<Text extends string> = Text extends `*${string}`
  ? Atom<`prod@[${Text}]`>
  : Text extends Holding<' ' | '-'> | `${string}[${string}*${string}` | `${string}*${string}[${string}`
    ? Parse<Text>
    : ProductOf<Pieces<Text, '*'>>

// A product is written in its canonical order, so it needs no parser.
type ProductOf<Factors> = Factors extends [`${infer Coefficient extends bigint}`, ...infer Atoms]
  ? Lone<`${Coefficient}`, Atoms>
  : Lone<'1', Factors>

/** A literal or a `Dim`. A `Fail` passes through. */
export type SizeOf<Polynomial> = Polynomial extends unknown[]
  ? ConstantOf<Polynomial> extends infer Integer extends string
    ? ToNumber<Integer>
    : PrintPolynomial<Polynomial> extends infer Text
      ? Text extends LongText
        ? TooLong
        : SizeNamed<Text>
      : never
  : Polynomial
