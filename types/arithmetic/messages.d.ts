// The ways in which arithmetic fails. Each is eager, so that editors show its message and not its alias.

import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'

export type DivisionByZero<Calculation extends string> = Eager<
  Fail<'division-by-zero', `${Calculation} divides by zero`>
>

export type Overflow<Calculation extends string> = Eager<
  Fail<'overflow', `${Calculation} is too large: sizes must stay below 2^53`>
>

export type NotWhole<Value extends number> = Eager<Fail<'not-a-size', `${Value} is not a whole number`>>

export type NotASize = Eager<Fail<'not-a-size', 'a size must be a whole number, a Dim or number'>>

export type TooLong = Eager<Fail<'limit', 'a size expression may have at most 500 characters, 250 tokens and 50 terms'>>

export type Malformed<Expression extends string, Problem extends string> = Eager<
  Fail<'syntax', `"${Expression}" is not a size: ${Problem}`>
>
