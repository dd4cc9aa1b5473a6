// `if`, `elif` and `else`.

import type { Test } from '../expressions/narrowing/conditions.js'
import type { AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { IsUnreachable, Join } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { WithFlow, WithLine } from '../walk/state.js'
import type { Execute } from './execute.js'

/** `Ends` lists the flows at the ends of the branches so far, which all grew from `Base`. */
export type Branches<
  Nodes,
  Otherwise extends Fields,
  Base extends AnyTable,
  Ends extends unknown[],
  State extends AnyState,
> = Nodes extends [infer Branch extends Fields, ...infer Rest]
  ? Then<[Test<Branch['test']>, Take<Branch['body'], Rest, Otherwise, Base, Ends>], WithLine<State, Branch['line']>>
  : Otherwise['kind'] extends 'end'
    ? Met<Base, Ends, State>
    : Then<[Execute<Otherwise>, Meet<Base, Ends>], State>

interface Take<Body extends Fields, Rest, Otherwise extends Fields, Base extends AnyTable, Ends extends unknown[]>
  extends Step {
  next: Then<
    [Execute<Body>, Leave<this['value']['whenFalse'], Rest, Otherwise, Base, Ends>],
    WithFlow<this['state'], this['value']['whenTrue']>
  >
}

interface Leave<Flow extends AnyTable, Rest, Otherwise extends Fields, Base extends AnyTable, Ends extends unknown[]>
  extends Step {
  next: Branches<
    IsUnreachable<Flow> extends true ? [] : Rest,
    Otherwise,
    Base,
    [...Ends, this['flow']],
    WithFlow<this['state'], Flow>
  >
}

/** Joins the current flow with others that grew from `Base`. */
export interface Meet<Base extends AnyTable, Ends extends unknown[]> extends Step {
  next: Met<Base, Ends, this['state']>
}

export type Met<Base extends AnyTable, Ends extends unknown[], State extends AnyState> = Then<
  [],
  WithFlow<State, Join<Base, [...Ends, State['flow']]>>
>
