// `try`.

import type { IsAssignable } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AnyTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { Evaluate } from '../expressions/evaluate.js'
import type { IsParameter, NameType, VariableKey } from '../expressions/names.js'
import type { InstanceAnswer } from '../expressions/narrowing/instances.js'
import type { AnyScope, AnyState, AnyTable, Fields, Sealed } from '../scopes/fields.js'
import type { Join, Narrow } from '../walk/flow.js'
import type { Followed, Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine, WithReports } from '../walk/state.js'
import type { KeysSince, ValuesSince } from '../walk/table.js'
import type { Met } from './branches.js'
import type { Execute, Executing } from './execute.js'
import type { Raisable } from './raise.js'
import type { StoreName } from './variables.js'

export type Try<Node extends Fields, State extends AnyState> = Then<[Execute<Node['body']>, Tried<Node, State>], State>

interface Tried<Node extends Fields, Before extends AnyState> extends Step {
  next: Then<
    [
      ...Executing<Node['otherwise']>,
      Handlers<Node['handlers'], Node['finally'], Before['flow'], Interrupted<Before, this['state']>, []>,
    ],
    this['state']
  >
}

/** The flow after an exception at any point between two states: a variable may have any value that it got there. */
export type Interrupted<Before extends AnyState, After extends Fields> = WithEachValue<
  KeysSince<After['memo'], Before['memo'], []>,
  Join<Before['flow'], [Before['flow'], After['flow']]>,
  Before,
  After
>

type WithEachValue<Keys, Flow, Before extends AnyState, After extends Fields> = Keys extends [infer Key, ...infer Rest]
  ? WithEachValue<
      Rest,
      Key extends VariableKey<After['scope']['id'], infer Name>
        ? Narrow<
            Sealed<Flow>,
            Name,
            UnionOf<[...Earlier<Name, Before>, ...Lasts<ValuesSince<After['memo'], Before['memo'], Key>>]>
          >
        : Flow,
      Before,
      After
    >
  : Flow

type Earlier<Name extends string, Before extends AnyState> = true extends
  | (Name extends Before['flow']['keys'] ? true : false)
  | IsParameter<Name, Before['scope']>
  ? NameType<Name, Before> extends infer Type
    ? Type extends Fail
      ? []
      : [Type]
    : never
  : []

type Lasts<Notes, Found extends unknown[] = []> = Notes extends [infer First extends Fields, ...infer Rest]
  ? Lasts<Rest, [...Found, First['last']]>
  : Found

interface Handlers<Nodes, Finally extends Fields, Base extends AnyTable, Raised, Ends extends unknown[]> extends Step {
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
    : Finish<Finally, Base, Raised, Ends, this['state']>
}

interface Catch<Name extends string, IsGroup> extends Step {
  next: InstanceAnswer<AnyTerm, this['value'], true, this['scope']> extends infer Caught
    ? Then<
        [],
        Complain<
          Name extends ''
            ? this['state']
            : StoreName<Name, IsGroup extends true ? GroupOf<Caught, this['scope']> : Caught, this['state']>,
          Raisable<Caught, 'caught', this['scope']>
        >
      >
    : never
}

type GroupOf<Caught, Scope extends AnyScope> = Builtin<
  IsAssignable<Caught, Plain<'Exception'>, Scope['context']> extends true ? 'ExceptionGroup' : 'BaseExceptionGroup',
  One<Caught>
>

/** `finally` is checked for every way into it, that of an exception included. */
type Finish<
  Finally extends Fields,
  Base extends AnyTable,
  Raised,
  Ends extends unknown[],
  State extends AnyState,
> = Finally['kind'] extends 'end'
  ? Met<Base, Ends, State>
  : State['reports'] extends Absent
    ? Followed<Met<Base, Ends, State>, [Execute<Finally>]>
    : Then<
        [Execute<Finally>, Resume<Finally, Join<Base, [...Ends, State['flow']]>>],
        WithFlow<State, Join<Base, [Raised, ...Ends, State['flow']]>>
      >

/** Only the ways without an exception lead on, so `finally` is walked again for those, in silence. */
interface Resume<Finally extends Fields, Flow> extends Step {
  next: Then<[Execute<Finally>, Unmute<this['state']['reports']>], WithReports<WithFlow<this['state'], Flow>, Absent>>
}

interface Unmute<Reports> extends Step {
  next: Then<[], WithReports<this['state'], Reports>>
}
