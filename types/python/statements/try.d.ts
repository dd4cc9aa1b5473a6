// `try` and `raise`.

import type { IsAssignable } from '../../solver/assign.js'
import type { One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Absent, AnyTerm, ClassObject, Instance, NoneTerm, Union } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { Evaluate } from '../expressions/evaluate.js'
import type { InstanceAnswer } from '../expressions/instances.js'
import type { IsParameter, NameType, VariableKey } from '../expressions/names.js'
import type { Question, Where } from '../expressions/narrowing.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { Join, Narrow, Unreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, Remember, WithFlow, WithLine, WithReports } from '../walk/state.js'
import type { KeysSince, ValuesSince } from '../walk/table.js'
import type { Shown } from '../walk/words.js'
import type { Execute, Executing } from './execute.js'
import type { StoreName } from './targets.js'

export type Try<Node extends Fields, State extends Fields> = Then<[Execute<Node['body']>, Tried<Node, State>], State>

interface Tried<Node extends Fields, Before extends Fields> extends Step {
  next: Then<
    [
      ...Executing<Node['otherwise']>,
      Handlers<Node['handlers'], Node['finally'], Before['flow'], Interrupted<Before, this['state']>, []>,
    ],
    this['state']
  >
}

/** The flow after an exception at any point between two states: a variable may have any value that it got there. */
export type Interrupted<Before extends Fields, After extends Fields> = WithEachValue<
  KeysSince<After['memo'], Before['memo'], []>,
  Join<Before['flow'], [Before['flow'], After['flow']]>,
  Before,
  After
>

type WithEachValue<Keys, Flow, Before extends Fields, After extends Fields> = Keys extends [infer Key, ...infer Rest]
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

type Earlier<Name extends string, Before extends Fields> = true extends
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
      : this['state']['reports'] extends Absent
        ? Then<[Execute<Finally>], WithFlow<this['state'], Join<Base, [...Ends, this['flow']]>>>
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
          Name extends ''
            ? this['state']
            : StoreName<Name, IsGroup extends true ? GroupOf<Caught, this['scope']> : Caught, this['state']>,
          Raisable<Caught, 'caught', this['scope']>
        >
      >
    : never
}

type GroupOf<Caught, Scope extends Fields> = Builtin<
  IsAssignable<Caught, Plain<'Exception'>, Scope['context']> extends true ? 'ExceptionGroup' : 'BaseExceptionGroup',
  One<Caught>
>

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
        Node extends Absent ? this['state'] : Thrown<this['value'][0], this['state']>,
        Raisable<Where<this['value'][1], Question<'same', NoneTerm>, false, this['scope']>, 'a cause', this['scope']>
      >,
      Unreachable
    >
  >
}

type Thrown<Type, State extends Fields> = Type extends
  | Instance<{ id: 'NotImplementedError' }>
  | ClassObject<Instance<{ id: 'NotImplementedError' }>>
  ? Remember<State, 'placeholder', true>
  : Complain<State, Raisable<Type, 'raised', State['scope']>>

type Exception = Plain<'BaseException'>

type Raisable<Type, Role extends string, Scope extends Fields> =
  IsAssignable<Type, Union<Two<Exception, ClassObject<Exception>>>, Scope['context']> extends true
    ? true
    : Fail<'exception', `Only an exception can be ${Role}, and ${Shown<Type, Scope>} is not one`>
