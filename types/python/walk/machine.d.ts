// The loop that walks a program.
//
// The compiler allows 100 levels of recursion, and the solver needs most of them. So no rule for a statement or
// an expression calls another: it lists the steps to take next, and this loop takes them at a constant depth.

import type { Absent } from '../../support/absent.js'
import type { Renewed } from '../../support/allowance.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { AnyNext, Fields } from '../scopes/fields.js'
import type { Stopped } from './state.js'

/**
 * A step is an interface that extends this one. It reads the fields of the last `Next` from `this`, and its own
 * field `next` is the following one.
 */
export interface Step {
  // This pattern covers the fields of a `Next`, and not `next`. The compiler checks each step with no input, and
  // `never` ends that run at once, where `any` would take every branch.
  [field: `${'v' | 's' | 'f'}${string}`]: never
}

interface NextFields<Steps, Value, State> {
  steps: Steps
  /** What the last step gave: usually the type of an expression. */
  value: Value
  state: State
  scope: State['scope' & keyof State]
  flow: State['flow' & keyof State]
}
/** Take `Steps` before all others that are waiting, and hand `Value` to the first. */
export type Next<Steps = any, Value = any, State = any> = Eager<NextFields<Steps, Value, State>>

export type Give<Value, State> = Next<[], Value, State>

export type Then<Steps, State> = Next<Steps, Absent, State>

/** A `Next` with more steps after its own. */
export type Followed<Now, After extends unknown[]> = Now extends Fields
  ? Next<[...Now['steps'], ...After], Now['value'], Now['state']>
  : never

/** Gives a value that is already known. */
export interface Just<Value> extends Step {
  next: Give<Value, this['state']>
}

/** Takes the steps and all that they lead to. The result has the last `value` and `state`. */
export type Run<Steps, State> = Rounds<Then<Steps, State>, Hundreds<'...'>>

// A loop ends after 1,000 turns, so the steps are taken in rounds. Each counter is a text that loses one dot a turn.
export type RoundLength = Hundreds<'.'>
type Hundreds<Dot extends string> = Fifteen<Fifteen<Dot>>
type Fifteen<Text extends string> = Thrice<`${Text}${Text}${Text}${Text}${Text}`>
type Thrice<Text extends string> = `${Text}${Text}${Text}`

type Rounds<Now extends AnyNext, Left> = Now['steps'] extends []
  ? Now
  : Left extends `.${infer Fewer}`
    ? Round<Renewed<Now>, [], RoundLength> extends infer After extends Fields
      ? Rounds<IsSound<After> extends true ? After : Give<UnknownTerm, Stopped<Now['state'], Broken>>, Fewer>
      : never
    : Give<UnknownTerm, Stopped<Now['state'], TooLong>>

type TooLong = Fail<
  'limit',
  'Checking stopped here: the source takes more than the limit of 150,000 steps. Split it into modules'
>

/** A rule that gave `never` would spread through the state, and the rest of the source would pass in silence. */
type IsSound<Now extends AnyNext> =
  | IsLost<Now['state']['line']>
  | IsLost<Now['state']['flow']>
  | IsLost<Now['state']['memo']>
  | IsLost<Now['state']['reports']> extends false
  ? true
  : false

export type IsLost<Part> = [Part] extends [never] ? true : false

type Broken = Fail<'internal', 'Checking stopped here, because starshape has a fault with something from this line on'>

export type Round<Now extends Fields, Waiting extends unknown[], Left> = Left extends `.${infer Fewer}`
  ? [...Now['steps'], ...Waiting] extends [infer First, ...infer Rest]
    ? Round<(First & Now)['next'], Rest, Fewer>
    : Now
  : Next<[...Now['steps'], ...Waiting], Now['value'], Now['state']>
