// Numbers from zero up, of any size, as decimal text without leading zeros.

import type { DifferenceOfRows, Reverse, Scale, ScaleAndAdd, SumOfRows, TrimZeros } from './columns.js'

export type AddNaturals<A, B> = SumOfRows<Reverse<A>, Reverse<B>>

/** `A - B`, with a minus sign if `B` is the greater. */
export type SubtractNaturals<A, B> =
  DifferenceOfRows<Reverse<A>, Reverse<B>> extends infer Difference
    ? Difference extends 'negative'
      ? `-${DifferenceOfRows<Reverse<B>, Reverse<A>> & string}`
      : Difference
    : never

export type MultiplyNaturals<A, B> =
  Reverse<B> extends `${infer Digit extends number}${infer Digits}`
    ? AddPartialProducts<Reverse<A>, Digits, Scale<Reverse<A>, Digit>, ''>
    : never

/** Each partial product settles one more digit, which moves from `Total` to `Done`. */
type AddPartialProducts<
  Row,
  Digits,
  Total,
  Done extends string,
> = Digits extends `${infer Digit extends number}${infer Rest}`
  ? Total extends `${infer Settled}${infer Open}`
    ? AddPartialProducts<Row, Rest, ScaleAndAdd<Row, Digit, Open>, `${Settled}${Done}`>
    : never
  : TrimZeros<Reverse<Total, Done>>

export type CompareNaturals<A, B> = A extends B
  ? 'equal'
  : DifferenceOfRows<Reverse<A>, Reverse<B>> extends 'negative'
    ? 'less'
    : 'greater'
