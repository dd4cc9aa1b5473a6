// `try` and `with`.

import type { AsNode } from '../../syntax/tree/expression.js'
import type { Absent, AnyTerm, UnknownTerm } from '../../terms/term.js'
import type { Evaluate, Unwrapped } from '../expressions/evaluate.js'
import type { InstanceAnswer } from '../expressions/instances.js'
import type { Enter, InAsync } from '../expressions/protocols.js'
import type { Fields } from '../scopes/fields.js'
import type { Join } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLine, WithReports } from '../walk/state.js'
import type { Execute } from './execute.js'
import type { StoreIn, StoreName } from './targets.js'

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
  next: Then<
    [],
    Name extends ''
      ? this['state']
      : StoreName<
          Name,
          IsGroup extends true ? UnknownTerm : InstanceAnswer<AnyTerm, this['value'], true, this['scope']>,
          this['state']
        >
  >
}

/** `finally` has been checked for every way into it. Only those without an exception lead on, so it is walked again. */
interface Resume<Finally extends Fields, Flow> extends Step {
  next: Then<[Execute<Finally>, Unmute<this['state']['reports']>], WithReports<WithFlow<this['state'], Flow>, Absent>>
}

interface Unmute<Reports> extends Step {
  next: Then<[], WithReports<this['state'], Reports>>
}

export interface WithItems<Items, IsAsync> extends Step {
  next: Items extends [infer Item extends Fields, ...infer Rest]
    ? Then<
        Unwrapped<Item> extends AsNode<infer Manager extends Fields, infer Target extends Fields>
          ? [Evaluate<Manager>, Enter<IsAsync>, StoreIn<Target>, WithItems<Rest, IsAsync>]
          : [Evaluate<Item>, Enter<IsAsync>, WithItems<Rest, IsAsync>],
        IsAsync extends true ? Complain<this['state'], InAsync<'async with', this['scope']>> : this['state']
      >
    : Then<[], this['state']>
}
