// The ways in which an operation on shapes fails. Each message is kept beside the rule that raises it.

import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'

/** Sizes or ranks do not fit together. */
export type ShapeFail<Message extends string> = Eager<Fail<'shape', Message>>

/** An axis is out of range, repeated, or hidden behind a run. */
export type AxisFail<Message extends string> = Eager<Fail<'axis', Message>>

/** The text given to `Slice`, `Einsum` or `Rearrange` is malformed. */
export type PatternFail<Message extends string> = Eager<Fail<'pattern', Message>>

/** The input is too long for the compiler to loop over. */
export type LimitFail<Message extends string> = Eager<Fail<'limit', Message>>
