// `match`: each case takes its part of the subject's type, and leaves the rest to those after it.

import type { Absent } from '../../terms/term.js'
import type { Suppose, Test } from '../expressions/conditions.js'
import type { Learn } from '../expressions/learn.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { Join } from '../walk/flow.js'
import type { Next, Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine } from '../walk/state.js'
import type { Execute } from './execute.js'
import type { Matched } from './patterns.js'
import type { StoreName } from './targets.js'

/** The value is the type that the subject may still have. */
export interface Cases<Subject extends Fields, Nodes, Base extends Fields, Ends extends unknown[]> extends Step {
  next: Nodes extends [infer Case extends Fields, ...infer Rest]
    ? Matched<Case['pattern'], this['value'], this['scope']> extends infer Match extends Fields
      ? Then<
          [
            ...(Case['guard'] extends Absent ? [] : [Test<Case['guard']>, Suppose]),
            Execute<Case['body']>,
            Case['guard'] extends Absent
              ? Leave<
                  Match['missed'],
                  Learn<Subject, this['value'], Match['missed'], this['state']>,
                  Subject,
                  Rest,
                  Base,
                  Ends
                >
              : Leave<this['value'], this['flow'], Subject, Rest, Base, Ends>,
          ],
          Captured<
            Match['captures'],
            WithLine<
              WithFlow<this['state'], Learn<Subject, this['value'], Match['matched'], this['state']>>,
              Case['line']
            >
          >
        >
      : never
    : Then<[], WithFlow<this['state'], Join<Base, [...Ends, this['flow']]>>>
}

type Captured<Captures, State extends Fields> = Captures extends [infer First, ...infer Rest]
  ? Captured<
      Rest,
      Sealed<
        First extends [infer Name extends string, infer Type] ? StoreName<Name, Type, State> : Complain<State, First>
      >
    >
  : State

/** Goes on to the next case, with the type and the flow that this one missed. */
interface Leave<Missed, Flow, Subject extends Fields, Rest, Base extends Fields, Ends extends unknown[]> extends Step {
  next: Next<[Cases<Subject, Rest, Base, [...Ends, this['flow']]>], Missed, WithFlow<this['state'], Flow>>
}
