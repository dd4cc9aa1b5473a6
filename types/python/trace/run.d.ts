// The loop of a trace. It is the checker's own, with a smaller limit on the work.

import type { Absent } from '../../support/absent.js'
import type { Renewed } from '../../support/allowance.js'
import type { Eager } from '../../support/eager.js'
import type { TenTimes } from '../../support/text.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Fields } from '../scopes/fields.js'
import type { Countdown, IsLost, IsOver, Progress, Round, RoundLength } from '../walk/machine.js'

interface TracedFields<Value, Found, Work> {
  value: Value
  finding: Found
  /** One dot for each full round. */
  work: Work
}
export type Traced<Value = any, Found = any, Work = any> = Eager<TracedFields<Value, Found, Work>>

/** Goes on from a `Next` to the end. Past its limit, a trace gives an unknown value and reports nothing. */
export type RunTrace<First> = Rounds<Progress<First>, ''>

/** A round is 225 steps. A trace may take 200 of them, and all the traces of a source 600. */
type MostRounds = TenTimes<TenTimes<'..'>>
export type TooMuchWork = `${MostRounds}${MostRounds}${MostRounds}${string}`

/** So many steps wait only if modules call each other without end. */
type IsTooDeep<Later extends Fields, Left extends Fields = Countdown<TenTimes<TenTimes<'...'>>>> = Later extends Absent
  ? false
  : Left extends Absent
    ? true
    : IsTooDeep<Later['rest'], Left['fewer']>

type Rounds<Walk extends Fields, Work extends string> =
  Round<Renewed<Walk['now']>, Walk['later'], RoundLength> extends infer After extends Fields
    ? IsLost<After['now']['value']> | IsLost<After['now']['state']> extends false
      ? IsOver<After> extends true
        ? Traced<After['now']['value'], After['now']['state']['reports'], Work>
        : true extends (Work extends MostRounds ? true : IsTooDeep<After['later']>)
          ? Traced<UnknownTerm, Absent, Work>
          : Rounds<After, `${Work}.`>
      : Traced<UnknownTerm, Absent, Work>
    : never
