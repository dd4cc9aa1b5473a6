// What the rules for whole library functions are built from.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Add, Compare } from '../../arithmetic/size.js'
import type { Fail } from '../../support/fail.js'
import type { ShapeFail } from '../errors.js'
import type { ToItems, ToShape } from '../items/items.js'
import type { Size } from '../operations/size.js'
import type { Stack } from '../operations/stack.js'
import type { PrintShape } from '../print.js'

export type Shape = readonly number[]

/** `Result`, unless `Check` is a Fail. */
export type After<Check, Result> = Check extends Fail ? Check : Result

/** An argument that was left out takes its default. */
export type OrDefault<Given, Default> = 0 extends 1 & Given ? number : Given extends undefined ? Default : Given

/** The shape as a mutable tuple, or a Fail if it holds a negative or fractional size. */
export type Checked<Of> = ToShape<ToItems<Of>>

export type Flat<Of> = Checked<[Size<Of>]>

/** The shape that both are, or a Fail with this message. */
export type Equal<Left, Right, Message extends string> =
  Stack<[Left, Right]> extends infer Both
    ? Both extends [unknown, ...infer Common]
      ? Common
      : Both extends Fail
        ? ShapeFail<Message>
        : number[]
    : never

/** For rules that go by the rank: a shape is of known rank or says nothing, and a rigid run is refused. */
export type Ranked<Of> = Of extends Shape
  ? [Extract<Of[number], AnyRun>] extends [never]
    ? number extends Of['length']
      ? number[]
      : Of
    : ShapeFail<`the answer depends on the rank of ${PrintShape<Of>}`>
  : Of

/** The shape, if it may have one of the `Ranks`. */
export type WithRank<Of, Ranks, Wanted extends string> = Of extends Shape
  ? number extends Of['length']
    ? Of
    : Of['length'] extends Ranks
      ? Of
      : ShapeFail<`expected ${Wanted}, but the shape is ${PrintShape<Of>}`>
  : Of

export type Matrices<Of> = Of extends readonly [] | readonly [unknown]
  ? ShapeFail<`expected at least two axes, but the shape is ${PrintShape<Of>}`>
  : Of

/** Whether a number is written out, and so neither `number` nor a `Dim`. */
export type IsLiteral<Value> = Value extends AnyDim ? false : number extends Value ? false : true

export type Min<Left, Right> = Extreme<Left, Right, 'less'>

export type Max<Left, Right> = Extreme<Left, Right, 'greater'>

type Extreme<Left, Right, Order> = Left extends number
  ? Right extends number
    ? Compare<Left, Right> extends Order | 'equal'
      ? Left
      : Compare<Left, Right> extends 'unknown'
        ? number
        : Right
    : Right
  : Left

/** `max(Value, 0)`. What is no whole number, or may be on either side of zero, is unknown. */
export type AtLeastZero<Value> = Value extends number ? Max<Value, 0> : number

export type Magnitude<Value> = `${Value & number}` extends `-${infer Positive extends number}`
  ? Positive
  : IsLiteral<Value> extends true
    ? Value
    : number

/** The sum of a list of sizes. */
export type Total<Sizes, Done = 0> = Sizes extends readonly [infer First, ...infer Rest]
  ? Total<Rest, Add<Done, First>>
  : Sizes extends readonly []
    ? Done
    : number
