// Arithmetic as text, in the order in which it was written.

import type { Arithmetic } from '../operators/operators.js'
import type { Computed } from '../term.js'
import type { Print } from './print.js'

/** The canonical form of a size would lose the order. Brackets stand only where they are needed. */
export type AsWritten<Term> = Written<Term> extends infer Text extends string ? Text : never

type Written<Term> =
  Term extends Computed<Arithmetic<infer Sign extends string>, [infer Left, infer Right]>
    ? `${Operand<Left, Sign, never>}${Spaced<Sign>}${Operand<Right, Sign, BracketedAfter<Sign>>}`
    : Print<Term, 'brief'>

type Spaced<Sign extends string> = Sign extends '*' ? Sign : ` ${Sign} `

/** The signs that need brackets in the right operand of `Sign`, as in `A - (B + C)`. */
export type BracketedAfter<Sign> = Sign extends '+' ? never : Sign extends '-' ? Sum : string

type Sum = '+' | '-'

type Operand<Term, Sign, Others> = Term extends Looser<Sign, Others> ? `(${AsWritten<Term>})` : AsWritten<Term>

/** An operand of `Sign` in its usual form, in brackets if it needs them. */
export type Bracketed<Term, Sign, Others> = Term extends Looser<Sign, Others> & Computed<{ name: Sum | Product }>
  ? `(${Print<Term, 'brief'>})`
  : Print<Term, 'brief'>

type Product = '*' | '//' | '%'

type Looser<Sign, Others> = Computed<Arithmetic<Others | (Sign extends Sum ? never : Sum)>>
