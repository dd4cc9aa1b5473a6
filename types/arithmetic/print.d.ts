// The canonical text of a polynomial. It is a Python expression, and parsing it gives the polynomial back.

import type { Monomial } from './polynomial.js'

type Negative = Monomial<`-${string}`>

export type PrintPolynomial<Polynomial> = Polynomial extends [infer First extends Monomial, ...infer Rest]
  ? First extends Negative
    ? PrintFromPositive<Rest, [First]>
    : PrintTerms<Rest, PrintMonomial<First['coefficient'], First['atoms']>>
  : '0'

/** `5 - N` reads better than `-N + 5`. */
type PrintFromPositive<Terms, Skipped extends unknown[]> = Terms extends [infer First, ...infer Rest]
  ? First extends Negative
    ? PrintFromPositive<Rest, [...Skipped, First]>
    : PrintPolynomial<[First, ...Skipped, ...Rest]>
  : Skipped extends [Monomial<`-${infer Size}`, infer Atoms>, ...infer Rest]
    ? PrintTerms<Rest, `-${PrintProduct<Size, Atoms>}`>
    : never

type PrintTerms<Terms, Done extends string> = Terms extends [infer First extends Monomial, ...infer Rest]
  ? First['coefficient'] extends `-${infer Size}`
    ? PrintTerms<Rest, `${Done} - ${PrintMonomial<Size, First['atoms']>}`>
    : PrintTerms<Rest, `${Done} + ${PrintMonomial<First['coefficient'], First['atoms']>}`>
  : Done

/** A quotient that stands alone needs no parentheses. */
type PrintMonomial<Size extends string, Atoms> = [Size, Atoms] extends ['1', [`(${infer Inside})`]]
  ? Inside
  : PrintProduct<Size, Atoms>

type PrintProduct<Done extends string, Atoms> = Atoms extends [infer First extends string, ...infer Rest]
  ? PrintProduct<Done extends '1' ? First : `${Done}*${First}`, Rest>
  : Done

/** The atom for a quotient or remainder that does not divide out. */
export type PrintAtom<Top, Operator extends string, Bottom> = `(${Top extends [unknown]
  ? PrintPolynomial<Top>
  : `(${PrintPolynomial<Top>})`} ${Operator} ${PrintDivisor<Bottom>})`

type PrintDivisor<Bottom> = Bottom extends [Monomial<'1', [infer Atom extends string]>]
  ? Atom
  : Bottom extends [Monomial<infer Integer extends string, []>]
    ? Integer
    : `(${PrintPolynomial<Bottom>})`

/** Text without the tags of its rigid variables: `B@mlp*T@mlp` is `B*T`. */
export type DropTags<Text, Done extends string = ''> = Text extends `${infer Before}@${infer Tagged}`
  ? DropTags<AfterTag<Tagged>, `${Done}${Before}`>
  : `${Done}${Text & string}`

type AfterTag<Text> = Text extends `${infer Character}${infer Rest}`
  ? Character extends ' ' | '*' | ')' | '[' | ']'
    ? Text
    : AfterTag<Rest>
  : ''
