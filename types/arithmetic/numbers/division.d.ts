// Long division of natural numbers. Each digit of the quotient is guessed from the leading digits, never too
// low, and lowered until that multiple of the divisor fits.

import type { Eager } from '../../support/eager.js'
import type { Reverse, ScaleAndSubtract, TrimZeros } from './columns.js'
import type { Guesses, Hundred, Ones, Sums } from './digits.js'

interface DivisionFields<Quotient, Remainder> {
  quotient: Quotient
  remainder: Remainder
}
export type Division<Quotient = any, Remainder = any> = Eager<DivisionFields<Quotient, Remainder>>

/** `Divisor` is not zero. */
export type DivideNaturals<Dividend, Divisor> = Divisor extends `${infer Lead extends number}${infer Others}`
  ? Align<
      Dividend,
      Others,
      '0',
      Reverse<Divisor>,
      Guesses<Lead, Others extends `${5 | 6 | 7 | 8 | 9}${string}` ? Half : []>
    >
  : never

type Half = [...[0]]

/** Brings down one digit fewer than the divisor has: the quotient cannot start before that. */
type Align<
  Digits,
  Width,
  Rest extends string,
  Row,
  Guess extends number[],
> = Digits extends `${infer Next}${infer Others}`
  ? Width extends `${any}${infer Narrower}`
    ? Align<Others, Narrower, `${Rest}${Next}`, Row, Guess>
    : BringDown<Digits, Rest, Row, Guess, ''>
  : Division<'0', TrimZeros<Rest>>

/** `Rest` is what has not been divided yet, padded to the length of the divisor. */
type BringDown<
  Digits,
  Rest extends string,
  Row,
  Guess extends number[],
  Done extends string,
> = Digits extends `${infer Next}${infer Others}`
  ? `${Rest}${Next}` extends `${infer First extends number}${infer Second extends number}${string}`
    ? Fit<`${Next}${Reverse<Rest>}`, Guess[Hundred[First][Second]], Others, Row, Guess, Done>
    : never
  : Division<TrimZeros<Done>, TrimZeros<Rest>>

type Fit<Window, Factor extends number, Digits, Row, Guess extends number[], Done extends string> =
  ScaleAndSubtract<Row, Factor, Window, Factor> extends infer Rest extends string
    ? BringDown<Digits, Rest, Row, Guess, `${Done}${Factor}`>
    : Fit<Window, Ones[Sums[Factor][9]], Digits, Row, Guess, Done>
