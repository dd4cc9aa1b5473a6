// Function bodies. Each waits until the block around it is done, because it sees the variables that are assigned
// further down.

import type { Absent } from '../../support/absent.js'
import type { Eager, Two } from '../../support/eager.js'
import type { Capture } from '../expressions/names.js'
import type { AnyState, Sealed } from '../scopes/fields.js'
import type { WithForwardTraced } from '../trace/self.js'
import type { IsUnreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine, WithMemo, WithScope } from '../walk/state.js'
import type { EmptyTable, Get, Put } from '../walk/table.js'
import type { Execute } from './execute.js'
import type { MayEnd } from './returns.js'

interface WaitingFields<Scope, Line, Captures, Rest> {
  kind: 'waiting'
  scope: Scope
  line: Line
  captures: Captures
  rest: Rest
}
/** A list of the function bodies that have yet to be checked. */
export type Waiting<Scope = any, Line = any, Captures = any, Rest = any> = Eager<
  WaitingFields<Scope, Line, Captures, Rest>
>

export type Captures<State extends AnyState> = State['scope']['kind'] extends 'function'
  ? Capture<State['scope']['id'], State['flow'], State['memo'], Get<State['memo'], 'captures'>>
  : Get<State['memo'], 'captures'>

/** Checks the bodies that wait, and those that are found within them. */
export interface CheckBodies extends Step {
  next: NextBody<Get<this['state']['memo'], 'waiting'>, this['state']>
}

type NextBody<Body, State extends AnyState> = Body extends Waiting
  ? Then<
      Two<Execute<Body['scope']['node']['body']>, EndBody<Body['line']>>,
      WithScope<
        WithMemo<State, Put<Put<State['memo'], 'waiting', Body['rest']>, 'captures', Body['captures']>>,
        Body['scope'],
        EmptyTable,
        Absent
      >
    >
  : Then<[], State>

interface EndBody<Line> extends Step {
  next: NextBody<
    Get<this['state']['memo'], 'waiting'>,
    IsUnreachable<this['flow']> extends true
      ? Sealed<WithForwardTraced<WithFlow<this['state'], EmptyTable>>>
      : Complain<WithLine<Sealed<WithForwardTraced<this['state']>>, Line>, MayEnd<this['state']>>
  >
}
