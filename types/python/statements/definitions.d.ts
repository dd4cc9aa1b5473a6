// `def` and `class`. A class body is checked where it stands. A function body waits until the block around it is done,
// because it sees the variables that are assigned further down.

import type { Assign } from '../../solver/assign.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { AttributeNode, ChainNode, NameNode, StringNode } from '../../syntax/tree/expression.js'
import type { End, ExpressionStatementNode } from '../../syntax/tree/statement.js'
import type { AnyParameters, ParameterList } from '../../terms/callable.js'
import type { VariablesIn } from '../../terms/mentions.js'
import type { Unbounded } from '../../terms/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Absent, UnknownTerm } from '../../terms/term.js'
import type { CheckDeclaration } from '../declarations/check.js'
import type { Interim } from '../declarations/function.js'
import type { BeginAll, Evaluate, EvaluateAll, Unwrapped } from '../expressions/evaluate.js'
import type { Assignments, Capture, VariableKey } from '../expressions/names.js'
import type { KeysOf } from '../scopes/definitions.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { FunctionFrame, Nearest } from '../scopes/frame.js'
import type { BodyScope } from '../scopes/scope.js'
import type { Bare } from '../scopes/syntax.js'
import type { Bind, IsUnreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { AtLine, Complain, Remember, Reported, WithFlow, WithLine, WithMemo, WithScope } from '../walk/state.js'
import type { EmptyTable, Get, Put } from '../walk/table.js'
import type { Because } from '../walk/words.js'
import type { Execute } from './execute.js'
import type { MayEnd } from './returns.js'
import type { DeclaredFor } from './targets.js'

/** Reports what is wrong with a statement as a declaration. */
export type Declare<Node extends Fields, State extends Fields> = State['reports'] extends Absent
  ? State
  : Reported<State, CheckDeclaration<Node, State['line'], State['scope']>>

/** From here on, the name is what its scope declares. In a class, the flow also shows that it is now bound. */
type Redefined<Name extends string, State extends Fields> = Name extends (
  State['scope']['kind'] extends 'class'
    ? string
    : State['flow']['keys']
)
  ? WithFlow<State, Bind<State['flow'], Name, Absent>>
  : State

type Defined<Node extends Fields, State extends Fields> =
  Interim<FunctionFrame<Node, State['line'], State['scope']['frame']>> extends infer Type
    ? Type extends Absent
      ? Redefined<Node['signature']['name'], State>
      : WithFlow<State, Bind<State['flow'], Node['signature']['name'], Type>>
    : never

export type Definition<Node extends Fields, State extends Fields> = State['reports'] extends Absent
  ? Then<[], Defined<Node, State>>
  : Header<Node, BodyScope<Node, State['line'], State['scope']>, Defined<Node, State>>

/** A body of nothing but `...` and docstrings. */
export type IsStub<Body extends Fields> = Body extends End
  ? true
  : Body['statement'] extends ExpressionStatementNode<{ kind: 'ellipsis' | 'string' }>
    ? IsStub<Body['rest']>
    : false

type Header<Node extends Fields, Inner extends Fields, State extends Fields> = Then<
  [
    ...(Node['decorators'] extends [] ? [] : [EvaluateAll<Evaluable<Node['decorators']>>]),
    ...(Node['signature']['parameters'][number]['default'] extends Absent
      ? []
      : [Defaults<Node['signature']['parameters'], Inner>]),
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
type WithGlobals<Body extends Fields, State extends Fields> = Body extends End
  ? State
  : Body['statement'] extends { kind: 'global'; names: infer Names }
    ? WithGlobals<Body['rest'], Sealed<Created<Names, State>>>
    : Body['statement'] extends ExpressionStatementNode<StringNode>
      ? WithGlobals<Body['rest'], State>
      : State

type Created<Names, State extends Fields> = Names extends [infer Name extends string, ...infer Rest]
  ? Created<
      Rest,
      Name extends KeysOf<Nearest<State['scope']['frame'], 'module'>>
        ? State
        : Remember<State, VariableKey<'', Name>, Assignments<UnknownTerm, 0, UnknownTerm>>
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

interface Defaults<Parameters, Inner extends Fields> extends Step {
  next: Parameters extends [infer First extends Fields, ...infer Rest]
    ? Unwrapped<First['default']>['kind'] extends 'absent' | 'ellipsis'
      ? Then<[Defaults<Rest, Inner>], this['state']>
      : Then<
          [
            Evaluate<First['default'], DeclaredFor<First['name'], Inner>>,
            Default<First['name'], DeclaredFor<First['name'], Inner>>,
            AtLine<this['state']['line']>,
            Defaults<Rest, Inner>,
          ],
          First['line'] extends number ? WithLine<this['state'], First['line']> : this['state']
        >
    : Then<[], this['state']>
}

// A default may give a type variable its value, as in `x: T = 0`, so it is checked as an argument would be.
interface Default<Name extends string, Declared> extends Step {
  next: Then<
    [],
    Declared extends Absent
      ? this['state']
      : Complain<
          this['state'],
          Because<
            'assignment',
            `The default of "${Name}" does not fit`,
            Assign<this['value'], Substitute<Declared, Loosened<VariablesIn<Declared>>>, this['scope']['context']>
          >
        >
  >
}

type Loosened<Variables, Bindings = unknown> = Variables extends [infer First extends Fields, ...infer Rest]
  ? Loosened<Rest, Bindings & Record<First['id'], Loose[First['kind']]>>
  : Bindings

interface Loose {
  variable: UnknownTerm
  variadic: Unbounded<UnknownTerm>
  paramspec: ParameterList<AnyParameters>
}

interface WaitingFields<Scope, Line, Captures, Rest> {
  kind: 'waiting'
  scope: Scope
  line: Line
  captures: Captures
  rest: Rest
}
/** A list of the function bodies that have yet to be checked. */
type Waiting<Scope = any, Line = any, Captures = any, Rest = any> = Eager<WaitingFields<Scope, Line, Captures, Rest>>

type Captures<State extends Fields> = State['scope']['kind'] extends 'function'
  ? Capture<State['scope']['id'], State['flow'], State['memo'], Get<State['memo'], 'captures'>>
  : Get<State['memo'], 'captures'>

/** Checks the bodies that wait, and those that are found within them. */
export interface CheckBodies extends Step {
  next: NextBody<Get<this['state']['memo'], 'waiting'>, this['state']>
}

type NextBody<Body, State extends Fields> = Body extends Waiting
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
      ? this['state']
      : Complain<WithLine<this['state'], Line>, MayEnd<this['state']>>
  >
}

export type ClassBody<Node extends Fields, State extends Fields> = State['reports'] extends Absent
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
