// Comprehensions and generator expressions. Their variables live in the flow, which is put back afterwards.

import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { ForClauseNode } from '../../../syntax/tree/expression.js'
import type { Settle } from '../../../terms/settle.js'
import type { NoneTerm } from '../../../terms/term.js'
import type { GeneratorOf } from '../../builtins/builtin.js'
import type { AnyScope, AnyState, Fields } from '../../scopes/fields.js'
import type { StoreIn } from '../../statements/targets.js'
import type { Narrow } from '../../walk/flow.js'
import type { Give, Step, Then } from '../../walk/machine.js'
import type { Answer, Complain, HostOf, InFlow, WithFlow } from '../../walk/state.js'
import type { Begin, EvaluateAll } from '../evaluate.js'
import type { Suppose, Test } from '../narrowing/conditions.js'
import type { HasAwaited, InAsync, InGenerator, Iterate } from '../protocols.js'
import type { Container, Hint, Wanted } from './containers.js'

export type Comprehension<Node extends Fields, Expected, State extends AnyState> =
  Wanted<Node['form'], Expected> extends infer Choices
    ? Then<
        [
          Clauses<Node['clauses'], Node['form'] extends 'generator' ? [EnterGenerator] : []>,
          Elements<Node, Choices>,
          InFlow<State['flow']>,
        ],
        Complain<State, MayStand<Node, State['scope']>>
      >
    : never

/** An async generator expression only makes a generator, which any function may do. */
type MayStand<Node extends Fields, Scope extends AnyScope> =
  HasAsyncClause<Node> extends true ? (Node['form'] extends 'generator' ? true : InAsync<'async for', Scope>) : true

type HasAsyncClause<Node extends Fields> = true extends Node['clauses'][number]['isAsync'] ? true : false

/** The steps `Enter` follow the first source, which is evaluated outside. */
interface Clauses<Nodes, Enter extends unknown[] = []> extends Step {
  next: Nodes extends [
    ForClauseNode<infer Target extends Fields, infer Source extends Fields, infer Tests, infer IsAsync>,
    ...infer Rest,
  ]
    ? Begin<
        Source,
        Absent,
        [Iterate<IsAsync>, ...Enter, StoreIn<Target, 'private'>, Filters<Tests>, Clauses<Rest>],
        this['state']
      >
    : Then<[], this['state']>
}

interface EnterGenerator extends Step {
  next: Give<this['value'], WithFlow<this['state'], Narrow<this['flow'], InGenerator, Absent>>>
}

interface Filters<Tests> extends Step {
  next: Then<
    Tests extends [infer First extends Fields, ...infer Rest] ? [Test<First>, Suppose, Filters<Rest>] : [],
    this['state']
  >
}

interface Elements<Node extends Fields, Choices> extends Step {
  next: Then<
    [
      Node['form'] extends 'dict'
        ? EvaluateAll<[Node['element']['key'], Node['element']['value']], [Hint<Choices, 0>, Hint<Choices, 1>]>
        : EvaluateAll<[Node['element']], Hint<Choices, 0>>,
      Make<Node['form'], Choices, HasAsyncClause<Node>>,
    ],
    this['state']
  >
}

interface Make<Form, Choices, IsAsync> extends Step {
  next: Answer<
    Form extends 'generator'
      ? GeneratorOf<
          Settle<this['value'][0], HostOf<this['scope']>>,
          NoneTerm,
          NoneTerm,
          HasAwaited<this['flow']> extends true ? true : IsAsync
        >
      : Container<Form, Columns<this['value']>, Choices, this['scope']>,
    this['state']
  >
}

type Columns<Types> = { [Place in keyof Types]: One<Types[Place]> }
