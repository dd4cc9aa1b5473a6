// `def` and `class`. A class body is checked where it stands, and a function body later (bodies.d.ts).

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { AttributeNode, ChainNode, NameNode, StringNode } from '../../syntax/tree/expression.js'
import type { End, ExpressionStatementNode } from '../../syntax/tree/statement.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { CheckDeclaration } from '../declarations/checks/check.js'
import type { Interim } from '../declarations/function.js'
import type { BeginAll, EvaluateAll } from '../expressions/evaluate.js'
import type { Assignments, VariableKey } from '../expressions/names.js'
import type { KeysOf } from '../scopes/definitions.js'
import type { AnyScope, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { FunctionFrame, Nearest } from '../scopes/frame.js'
import type { BodyScope } from '../scopes/scope.js'
import type { Bare } from '../scopes/syntax.js'
import type { Bind } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { InFlow, Remember, Reported, WithFlow, WithScope } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Captures, Waiting } from './bodies.js'
import type { Defaults } from './defaults.js'
import type { Execute } from './execute.js'

/** Reports what is wrong with a statement as a declaration. */
export type Declare<Node extends Fields, State extends AnyState> = State['reports'] extends Absent
  ? State
  : Reported<State, CheckDeclaration<Node, State['line'], State['scope']>>

/** From here on, the name is what its scope declares. In a class, the flow also shows that it is now bound. */
type Redefined<Name extends string, State extends AnyState> = Name extends (
  State['scope']['kind'] extends 'class'
    ? string
    : State['flow']['keys']
)
  ? WithFlow<State, Bind<State['flow'], Name, Absent>>
  : State

type Defined<Node extends Fields, State extends AnyState> =
  Interim<FunctionFrame<Node, State['line'], State['scope']['frame']>> extends infer Type
    ? Type extends Absent
      ? Redefined<Node['signature']['name'], State>
      : WithFlow<State, Bind<State['flow'], Node['signature']['name'], Type>>
    : never

export type Definition<Node extends Fields, State extends AnyState> = State['reports'] extends Absent
  ? Then<[], Defined<Node, State>>
  : Header<Node, BodyScope<Node, State['line'], State['scope']>, State['flow'], Defined<Node, State>>

/** A body of nothing but `...` and docstrings. */
export type IsStub<Body extends Fields> = Body extends End
  ? true
  : Body['statement'] extends ExpressionStatementNode<{ kind: 'ellipsis' | 'string' }>
    ? IsStub<Body['rest']>
    : false

/** The defaults see the flow from `Before` the name is bound, as in `def time(self, clock=time.monotonic)`. */
type Header<Node extends Fields, Inner extends AnyScope, Before, State extends AnyState> = Then<
  [
    ...(Node['decorators'] extends [] ? [] : [EvaluateAll<Evaluable<Node['decorators']>>]),
    ...(Node['signature']['parameters'][number]['default'] extends Absent
      ? []
      : [InFlow<Before>, Defaults<Node['signature']['parameters'], Inner>, InFlow<State['flow']>]),
  ],
  IsStub<Node['body']> extends true
    ? State
    : Remember<
        WithGlobals<Node['body'], State>,
        'waiting',
        Waiting<Inner, State['line'], Captures<State>, Get<State['memo'], 'waiting'>>
      >
>

/** A function may create a global that the module never binds. It says so at its top, where this looks. */
type WithGlobals<Body extends Fields, State extends AnyState> = Body extends End
  ? State
  : Body['statement'] extends { kind: 'global'; names: infer Names }
    ? WithGlobals<Body['rest'], Sealed<Created<Names, State>>>
    : Body['statement'] extends ExpressionStatementNode<StringNode>
      ? WithGlobals<Body['rest'], State>
      : State

type Created<Names, State extends AnyState> = Names extends [infer Name extends string, ...infer Rest]
  ? Created<
      Rest,
      Name extends KeysOf<Nearest<State['scope']['frame'], 'module'>>
        ? State
        : Remember<
            State,
            VariableKey<Sealed<Nearest<State['scope']['frame'], 'module'>>['id'], Name>,
            Assignments<UnknownTerm, 0, UnknownTerm>
          >
    >
  : State

/** In `@size.setter`, the name stands for the property and not for its function. */
type Evaluable<Decorators> = {
  [Place in keyof Decorators]: Bare<Decorators[Place]> extends ChainNode<
    NameNode,
    [AttributeNode<'getter' | 'setter' | 'deleter'>]
  >
    ? Absent
    : Decorators[Place]
}

export type ClassBody<Node extends Fields, State extends AnyState> = State['reports'] extends Absent
  ? Then<[], Redefined<Node['name'], State>>
  : BeginAll<Node['decorators'], Absent, One<EnterClass<Node>>, Redefined<Node['name'], State>>

interface EnterClass<Node extends Fields> extends Step {
  next: Then<
    [Execute<Node['body']>, LeaveClass<this['state']>],
    WithScope<this['state'], BodyScope<Node, this['state']['line'], this['scope']>, this['flow'], Absent>
  >
}

interface LeaveClass<Outer extends Fields> extends Step {
  next: Then<[], WithScope<this['state'], Outer['scope'], Outer['flow'], Outer['loop']>>
}
