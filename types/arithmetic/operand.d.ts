// Sorting out what was passed as a size.

import type { Fail } from '../support/fail.js'
import type { AnyDim, SizeText } from './brand.js'
import type { NotASize, NotWhole, Overflow } from './messages.js'
import type { IsInRange, LongNumber } from './range.js'

/** Holds a fault of the operand itself, so that a `Fail` that was passed in can go before it. */
export interface Invalid<Failure = unknown> {
  failure: Failure
}

/** For each member of a union: an integer's text, a `Dim`, `number`, a `Fail` or an `Invalid`. */
export type Operand<Size> = 0 extends 1 & Size ? number : [Size] extends [never] ? Invalid<NotASize> : Classify<Size>

type Classify<Size> = Size extends number
  ? `${Size}` extends `${bigint}`
    ? `${Size}` extends LongNumber
      ? IsInRange<`${Size}`> extends true
        ? `${Size}`
        : Invalid<Overflow<`${Size}`>>
      : `${Size}`
    : ClassifyOther<Size>
  : Size extends Fail
    ? Size
    : Invalid<NotASize>

/** A number with a brand of someone else's is an unknown size, like `number` itself. */
type ClassifyOther<Size extends number> = Size extends AnyDim
  ? string extends SizeText<Size>
    ? number
    : Size
  : IsLiteral<Size> extends false
    ? number
    : Invalid<`${Size}` extends `${string}e+${string}` | `${string}Infinity` ? Overflow<`${Size}`> : NotWhole<Size>>

export type IsLiteral<Size extends number> = Record<never, 0> extends Record<`${Size}`, 0> ? false : true
