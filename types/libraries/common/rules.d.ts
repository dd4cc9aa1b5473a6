// Small rules that many functions share.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Compare, FloorDiv, Sub } from '../../arithmetic/size.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { ReplaceAxis } from '../../shapes/operations/edit.js'
import type { Size } from '../../shapes/operations/size.js'
import type { Stack } from '../../shapes/operations/stack.js'
import type { PrintItem, PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { Join, ListOfUnion } from '../../support/list.js'
import type { Closed } from './generic.js'
import type { After, Refuse } from './guard.js'
import type { Shape } from './shape.js'

/** The shape as a mutable tuple, or a Fail if it holds a negative or fractional size. */
export type Checked<Of> = Broadcast<Of, []>

/** `Checked`, for a shape that is an argument. */
export type Sizes<Of> = Checked<Closed<Of>>

/** The rank alone: every size is unknown. */
export type Blurred<Of> = ReplaceAxis<Of, number, number>

export type Flat<Of> = Checked<[Size<Of>]>

/** The shape that both are, or a Fail with this message. */
export type Equal<Left, Right, Message extends string> =
  Stack<[Left, Right]> extends infer Both
    ? Both extends [unknown, ...infer Common]
      ? Common
      : Both extends Fail
        ? Refuse<Message>
        : number[]
    : never

/** `Equal`, with a message that names both shapes. */
export type Identical<Left, Right, Verb extends string, Between extends string> = After<
  Left,
  After<Right, Equal<Left, Right, `${Verb} ${PrintShape<Left>} ${Between} ${PrintShape<Right>}`>>
>

/** The `Target`, if the shape broadcasts to it without changing it. */
export type Stretched<Of, Target> = After<
  Equal<Broadcast<Of, Checked<Target>>, Target, `cannot stretch ${PrintShape<Of>} to ${PrintShape<Target>}`>,
  Checked<Target>
>

/** For rules that go by the rank: a shape is of known rank or says nothing, and a rigid run is refused. */
export type Ranked<Of> = Of extends Shape
  ? [Extract<Of[number], AnyRun>] extends [never]
    ? number extends Of['length']
      ? number[]
      : Of
    : Refuse<`the answer depends on the rank of ${PrintShape<Of>}`>
  : Of

/** The shape, if it may have one of the `Ranks`. */
export type WithRank<Of, Ranks, Wanted extends string> = Of extends Shape
  ? number extends Of['length']
    ? Of
    : Of['length'] extends Ranks
      ? Of
      : Refuse<`expected ${Wanted}, but the shape is ${PrintShape<Of>}`>
  : Of

export type Matrices<Of> = Of extends readonly [] | readonly [unknown]
  ? Refuse<`expected at least two axes, but the shape is ${PrintShape<Of>}`>
  : Of

/** Whether a number is written out, and so neither `number` nor a `Dim`. */
export type IsLiteral<Value> = Value extends AnyDim ? false : number extends Value ? false : true

export type IsNegative<Value> = Value extends number ? (`${Value}` extends `-${string}` ? true : false) : false

/** A Fail if the number is known to be too small. */
export type AtLeast<Value, Least extends number, Subject extends string> =
  Compare<Value, Least> extends 'less' ? Refuse<`${Subject} must be at least ${Least}, but is ${PrintItem<Value>}`> : []

export type PrintUnion<Texts, Separator extends string = ' or '> = Join<ListOfUnion<Texts>, Separator>

export type Min<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Compare<Left, Right> extends 'less' | 'equal'
      ? Left
      : Compare<Left, Right> extends 'greater'
        ? Right
        : number
    : never
  : never

/** `max(Value, 0)`. What is no whole number, or may be on either side of zero, is unknown. */
export type AtLeastZero<Value> = Value extends number
  ? Compare<Value, 0> extends 'less'
    ? 0
    : Compare<Value, 0> extends 'unknown'
      ? number
      : Value
  : number

/** The shape of a range. Its count is rounded up, and -floor(-x) is ceil(x). */
export type Steps<Start, Stop, Step> = [Start, Stop, Step] extends [0, AnyDim, 1]
  ? [Stop]
  : [AtLeastZero<Sub<0, FloorDiv<Sub<Start, Stop>, Step>>>]

/** One of the Fails among some checks, if there is any. */
export type FirstFail<Checks> = [Extract<Checks, Fail>] extends [never] ? [] : Extract<Checks, Fail>

/** A named size as an unknown one, where a rule holds only for some of its values. */
export type Unnamed<Size> = Size extends AnyRun ? Size : Size extends AnyDim ? number : Size
