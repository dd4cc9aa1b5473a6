// The loop of a trace. It is the checker's own, with a smaller limit on the work.

import type { Absent } from '../../support/absent.js'
import type { Renewed } from '../../support/allowance.js'
import type { Eager } from '../../support/eager.js'
import type { TenTimes } from '../../support/text.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { IsLost, Round, RoundLength, Then } from '../walk/machine.js'

interface TracedFields<Value, Found, Work> {
  value: Value
  finding: Found
  /** One dot for each full round. */
  work: Work
}
export type Traced<Value = any, Found = any, Work = any> = Eager<TracedFields<Value, Found, Work>>

/** Past its limit, a trace gives an unknown value and reports nothing. */
export type RunTrace<Steps, State> = Rounds<Then<Steps, State>, ''>

/** A round is 225 steps. A trace may take 200 of them, and all the traces of a source 600. */
type MostRounds = TenTimes<TenTimes<'..'>>
export type TooMuchWork = `${MostRounds}${MostRounds}${MostRounds}${string}`

/** So many steps wait only if modules call each other without end. */
type TooDeep = Record<'300', unknown>

type Rounds<Now, Work extends string> = [Round<Renewed<Sealed<Now>>, [], RoundLength>] extends [
  infer After extends Fields,
]
  ? IsLost<After> | IsLost<After['value']> | IsLost<After['state']> extends false
    ? After['steps'] extends []
      ? Traced<After['value'], After['state']['reports'], Work>
      : true extends (Work extends MostRounds ? true : After['steps'] extends TooDeep ? true : false)
        ? Traced<UnknownTerm, Absent, Work>
        : Rounds<After, `${Work}.`>
    : Traced<UnknownTerm, Absent, Work>
  : never
