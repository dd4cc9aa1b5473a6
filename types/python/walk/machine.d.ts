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
export type Followed<Now, After extends unknown[]> = After extends []
  ? Now
  : Now extends infer Own extends Fields
    ? Next<[...Own['steps'], ...After], Own['value'], Own['state']>
    : never

/** Gives a value that is already known. */
export interface Just<Value> extends Step {
  next: Give<Value, this['state']>
}

/** The steps that wait, as a linked list that ends in `Absent`. A tuple would be copied at each turn. */
type Waiting<First, Rest> = Eager<{ first: First; rest: Rest }>

type AllWaiting<Steps, Rest> = Steps extends [...infer Earlier, infer Last]
  ? AllWaiting<Earlier, Waiting<Last, Rest>>
  : Rest

/** Where a walk stands between two rounds. */
export type Progress<Now, Later = Absent> = Eager<{ now: Now; later: Later }>

export type IsOver<Walk extends Fields> = Walk['later'] extends Absent
  ? Walk['now']['steps'] extends []
    ? true
    : false
  : false

/** A counter that is `Absent` after as many turns as there are dots. All rounds share its links. */
export type Countdown<Dots> = Dots extends `.${infer Fewer}` ? { fewer: Countdown<Fewer> } : Absent

/** Takes the steps and all that they lead to. The result has the last `value` and `state`. */
export type Run<Steps, State> = Rounds<Progress<Then<Steps, State>>, Hundreds<'...'>>

// A loop ends after 1,000 turns, so the steps are taken in rounds.
export type RoundLength = Countdown<Hundreds<'.'>>
type Hundreds<Dot extends string> = Fifteen<Fifteen<Dot>>
type Fifteen<Text extends string> = Thrice<`${Text}${Text}${Text}${Text}${Text}`>
type Thrice<Text extends string> = `${Text}${Text}${Text}`

type Rounds<Walk extends Fields, Left> =
  IsOver<Walk> extends true
    ? Walk['now']
    : Left extends `.${infer Fewer}`
      ? Round<Renewed<Walk['now']>, Walk['later'], RoundLength> extends infer After extends Fields
        ? IsSound<After['now']> extends true
          ? Rounds<After, Fewer>
          : Give<UnknownTerm, Stopped<Walk['now']['state'], Broken>>
        : never
      : Give<UnknownTerm, Stopped<Walk['now']['state'], TooLong>>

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

// The commonest numbers of steps have patterns of their own, which are far cheaper than one with `...infer`.
export type Round<Now extends Fields, Later extends Fields, Left extends Fields> = Left extends Absent
  ? Progress<Now, Later>
  : Now['steps'] extends []
    ? Later extends Absent
      ? Progress<Now>
      : Round<(Later['first'] & Now)['next'], Later['rest'], Left['fewer']>
    : Now['steps'] extends [infer First]
      ? Round<(First & Now)['next'], Later, Left['fewer']>
      : Now['steps'] extends [infer First, infer Second]
        ? Round<(First & Now)['next'], Waiting<Second, Later>, Left['fewer']>
        : Now['steps'] extends [infer First, infer Second, infer Third]
          ? Round<(First & Now)['next'], Waiting<Second, Waiting<Third, Later>>, Left['fewer']>
          : Now['steps'] extends [infer First, infer Second, infer Third, infer Fourth]
            ? Round<(First & Now)['next'], Waiting<Second, Waiting<Third, Waiting<Fourth, Later>>>, Left['fewer']>
            : Round<Give<Now['value'], Now['state']>, AllWaiting<Now['steps'], Later>, Left['fewer']>
