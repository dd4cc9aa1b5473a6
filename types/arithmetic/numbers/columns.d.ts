// Column arithmetic. A row is a number's digits as text, last digit first, because a template can only
// be taken apart from the left. A row may end in zeros.

import type { Digit } from '../../support/text.js'
import type { Nines, Ones, Products, Sums, Tens } from './digits.js'

/** A number's row, or a row's number. Most sizes take one step. */
export type Reverse<Text, Done extends string = ''> = Text extends `${infer A}${infer B}${infer C}${infer Rest}`
  ? Rest extends Digit | ''
    ? `${Rest}${C}${B}${A}${Done}`
    : Reverse<Rest, `${C}${B}${A}${Done}`>
  : Text extends `${infer A}${infer B}`
    ? `${B}${A}${Done}`
    : Done

export type TrimZeros<Text> = Text extends `0${infer Rest}` ? (Rest extends '' ? '0' : TrimZeros<Rest>) : Text

/** The number that is the sum of two rows. */
export type SumOfRows<
  Upper,
  Lower,
  Carry extends number = 0,
  Done extends string = '',
> = Upper extends `${infer A extends number}${infer Uppers}`
  ? Lower extends `${infer B extends number}${infer Lowers}`
    ? SumOfRows<Uppers, Lowers, Tens[Sums[Sums[A][B]][Carry]], `${Ones[Sums[Sums[A][B]][Carry]]}${Done}`>
    : SumOfRows<Uppers, '', Tens[Sums[A][Carry]], `${Ones[Sums[A][Carry]]}${Done}`>
  : Lower extends ''
    ? Carry extends 0
      ? Done
      : `1${Done}`
    : SumOfRows<Lower, '', Carry, Done>

/**
 * The number `Upper - Lower`, or `'negative'`. Adding the nines' complement and one takes the place of
 * borrowing: a carry of 1 says that nothing is owed.
 */
export type DifferenceOfRows<
  Upper,
  Lower,
  Carry extends number = 1,
  Done extends string = '',
> = Upper extends `${infer A extends number}${infer Uppers}`
  ? Lower extends `${infer B extends number}${infer Lowers}`
    ? DifferenceOfRows<
        Uppers,
        Lowers,
        Tens[Sums[Sums[A][Nines[B]]][Carry]],
        `${Ones[Sums[Sums[A][Nines[B]]][Carry]]}${Done}`
      >
    : DifferenceOfRows<Upper, '0', Carry, Done>
  : `${Lower & string}${Carry}` extends '1'
    ? TrimZeros<Done>
    : 'negative'

/** The row `Row * Factor`, one digit longer than `Row`. */
export type Scale<
  Row,
  Factor extends number,
  Carry extends number = 0,
  Done extends string = '',
> = Row extends `${infer A extends number}${infer Rest}`
  ? Scale<
      Rest,
      Factor,
      Sums[Tens[Products[A][Factor]]][Tens[Sums[Ones[Products[A][Factor]]][Carry]]],
      `${Done}${Ones[Sums[Ones[Products[A][Factor]]][Carry]]}`
    >
  : `${Done}${Carry}`

/** The row `Row * Factor + Addend`, one digit longer than `Row` and `Addend`, which are equally long. */
export type ScaleAndAdd<
  Row,
  Factor extends number,
  Addend,
  Carry extends number = 0,
  Done extends string = '',
> = Row extends `${infer A extends number}${infer Rest}`
  ? Addend extends `${infer B extends number}${infer Addends}`
    ? ScaleAndAdd<
        Rest,
        Factor,
        Addends,
        Sums[Tens[Products[A][Factor]]][Tens[Sums[Sums[Ones[Products[A][Factor]]][B]][Carry]]],
        `${Done}${Ones[Sums[Sums[Ones[Products[A][Factor]]][B]][Carry]]}`
      >
    : never
  : `${Done}${Carry}`

/**
 * The number `Upper - Row * Factor`, as long as `Row`, or `false` if it is negative. `Upper` is one digit longer
 * than `Row`. It adds the nines' complement, for which `Carry` starts as `Factor`.
 */
export type ScaleAndSubtract<
  Row,
  Factor extends number,
  Upper,
  Carry extends number,
  Done extends string = '',
> = Upper extends `${infer B extends number}${infer Uppers}`
  ? Row extends `${infer A extends number}${infer Rest}`
    ? ScaleAndSubtract<
        Rest,
        Factor,
        Uppers,
        Sums[Tens[Products[Nines[A]][Factor]]][Tens[Sums[Sums[Ones[Products[Nines[A]][Factor]]][B]][Carry]]],
        `${Ones[Sums[Sums[Ones[Products[Nines[A]][Factor]]][B]][Carry]]}${Done}`
      >
    : Sums[B][Carry] extends Factor
      ? Done
      : false
  : never
