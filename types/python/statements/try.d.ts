// `try` and `raise`.

import type { IsAssignable } from '../../solver/assign.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Absent, AnyTerm, ClassObject, NoneTerm, Union, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { Evaluate } from '../expressions/evaluate.js'
import type { InstanceAnswer } from '../expressions/instances.js'
import type { Question, Where } from '../expressions/narrowing.js'
import type { Fields } from '../scopes/fields.js'
import type { Join, Unreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine, WithReports } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { Execute } from './execute.js'
import type { StoreName } from './targets.js'

export type Try<Node extends Fields, State extends Fields> = Then<
  [Execute<Node['body']>, Tried<Node, State['flow']>],
  State
>

// An exception may leave the body at any point. What holds both before and after it stands in for all of those.
interface Tried<Node extends Fields, Base extends Fields> extends Step {
  next: Then<
    [
      Execute<Node['otherwise']>,
      Handlers<Node['handlers'], Node['finally'], Base, Join<Base, [Base, this['flow']]>, []>,
    ],
    this['state']
  >
}

interface Handlers<Nodes, Finally extends Fields, Base extends Fields, Raised, Ends extends unknown[]> extends Step {
  next: Nodes extends [infer Handler extends Fields, ...infer Rest]
    ? Then<
        [
          Evaluate<Handler['type']>,
          Catch<Handler['name'], Handler['isGroup']>,
          Execute<Handler['body']>,
          Handlers<Rest, Finally, Base, Raised, [...Ends, this['flow']]>,
        ],
        WithLine<WithFlow<this['state'], Raised>, Handler['line']>
      >
    : Finally['kind'] extends 'end'
      ? Then<[], WithFlow<this['state'], Join<Base, [...Ends, this['flow']]>>>
      : Then<
          [Execute<Finally>, Resume<Finally, Join<Base, [...Ends, this['flow']]>>],
          WithFlow<this['state'], Join<Base, [Raised, ...Ends, this['flow']]>>
        >
}

interface Catch<Name extends string, IsGroup> extends Step {
  next: InstanceAnswer<AnyTerm, this['value'], true, this['scope']> extends infer Caught
    ? Then<
        [],
        Complain<
          Name extends '' ? this['state'] : StoreName<Name, IsGroup extends true ? UnknownTerm : Caught, this['state']>,
          Raisable<Caught, 'caught', this['scope']>
        >
      >
    : never
}

/** `finally` has been checked for every way into it. Only those without an exception lead on, so it is walked again. */
interface Resume<Finally extends Fields, Flow> extends Step {
  next: Then<[Execute<Finally>, Unmute<this['state']['reports']>], WithReports<WithFlow<this['state'], Flow>, Absent>>
}

interface Unmute<Reports> extends Step {
  next: Then<[], WithReports<this['state'], Reports>>
}

/** The value lists the types of the exception and of its cause. */
export interface Raise<Node> extends Step {
  next: Then<
    [],
    WithFlow<
      Complain<
        Node extends Absent
          ? this['state']
          : Complain<this['state'], Raisable<this['value'][0], 'raised', this['scope']>>,
        Raisable<Where<this['value'][1], Question<'same', NoneTerm>, false, this['scope']>, 'a cause', this['scope']>
      >,
      Unreachable
    >
  >
}

type Exception = Plain<'BaseException'>

type Raisable<Type, Role extends string, Scope extends Fields> =
  IsAssignable<Type, Union<Two<Exception, ClassObject<Exception>>>, Scope['context']> extends true
    ? true
    : Fail<'exception', `Only an exception can be ${Role}, and ${Shown<Type, Scope>} is not one`>
