// `match`: each case takes its part of the subject's type, and leaves the rest to those after it.

import type { Absent } from '../../support/absent.js'
import type { Suppose, Test } from '../expressions/narrowing/conditions.js'
import type { Learn } from '../expressions/narrowing/learn.js'
import type { AnyState, AnyTable, Fields, Sealed } from '../scopes/fields.js'
import type { Next, Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine } from '../walk/state.js'
import type { Met } from './branches.js'
import type { Execute } from './execute.js'
import type { Matched } from './patterns.js'
import type { StoreName } from './variables.js'

/** The value is the type that the subject may still have. */
export interface Cases<Subject extends Fields, Nodes, Base extends AnyTable, Ends extends unknown[]> extends Step {
  next: Nodes extends [infer Case extends Fields, ...infer Rest]
    ? Matched<Case['pattern'], this['value'], this['scope']> extends infer Match extends Fields
      ? Then<
          [
            ...(Case['guard'] extends Absent ? [] : [Test<Case['guard']>, Suppose]),
            Execute<Case['body']>,
            Leave<
              Case['guard'] extends Absent ? Match['missed'] : this['value'],
              MissedFlow<Subject, Case, this['value'], Match, this['state']>,
              Subject,
              Rest,
              Base,
              Ends
            >,
          ],
          Entered<Subject, Case, this['value'], Match, this['state']>
        >
      : never
    : Met<Base, Ends, this['state']>
}

/** A case with a guard may miss anything. */
type MissedFlow<
  Subject extends Fields,
  Case extends Fields,
  Type,
  Match extends Fields,
  State extends AnyState,
> = Case['guard'] extends Absent ? Learn<Subject, Type, Match['missed'], State> : State['flow']

/** The state within a case: the subject is narrowed, and the names of the pattern are bound. */
type Entered<
  Subject extends Fields,
  Case extends Fields,
  Type,
  Match extends Fields,
  State extends AnyState,
> = Captured<Match['captures'], WithLine<WithFlow<State, Learn<Subject, Type, Match['matched'], State>>, Case['line']>>

type Captured<Captures, State extends AnyState> = Captures extends [infer First, ...infer Rest]
  ? Captured<
      Rest,
      Sealed<
        First extends [infer Name extends string, infer Type] ? StoreName<Name, Type, State> : Complain<State, First>
      >
    >
  : State

/** Goes on to the next case, with the type and the flow that this one missed. */
interface Leave<Missed, Flow, Subject extends Fields, Rest, Base extends AnyTable, Ends extends unknown[]>
  extends Step {
  next: Next<[Cases<Subject, Rest, Base, [...Ends, this['flow']]>], Missed, WithFlow<this['state'], Flow>>
}
