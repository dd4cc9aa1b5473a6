// Failures that several public types share.

import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Limits } from '../support/limits.js'
import type { ListOfUnion } from '../support/list.js'

/** One of the `Fail`s in a union, or else the union itself. */
export type OrFailure<Results> = [Extract<Results, Fail>] extends [never]
  ? Results
  : ListOfUnion<Extract<Results, Fail>> extends [infer First, ...unknown[]]
    ? First
    : never

/** Matches a tuple that is past the limit on items. */
export type TooLong = Record<`${Limits['items']}`, unknown>

export type NoText<What extends string> = Eager<Fail<'not-literal', `The ${What} must be a string literal`>>

export type NoSignature = Eager<
  Fail<'not-literal', 'A signature must be a string literal, or a tuple of one or more of them'>
>
