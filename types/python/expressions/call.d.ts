// Calls. The arguments are evaluated first, then the lambdas among them, and the solver does the rest.

import type { Argument, Call, ExpectedArgument } from '../../solver/call/call.js'
import type { Revived } from '../../solver/variables/latent.js'
import type { Apart } from '../../solver/variables/rename.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AtNode, CallNode, ChainNode, KeywordNode } from '../../syntax/tree/expression.js'
import type { Callable, Overloaded, Parameter } from '../../terms/callable.js'
import type { Holds } from '../../terms/mentions.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Gradual, Instance, NeverTerm, Postponed, Union, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { TensorName } from '../builtins/names.js'
import type { AttestedArguments } from '../evidence/demands.js'
import type { Member } from '../members/member.js'
import type { ApplyRule, InvokeRule, WithExactFloats, WithExactLists } from '../modules/rules/apply.js'
import type { RuledFunction, StubRule } from '../modules/rules/function.js'
import type { UnionOfFitting } from '../modules/rules/misfit.js'
import type { AnyScope, AnyState, Fields, SealedList } from '../scopes/fields.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { Answer, AtLine, Complain, WithLine, WithLoop } from '../walk/state.js'
import type { Put } from '../walk/table.js'
import type { Shown } from '../walk/words.js'
import type { Arguments, ArgumentsOf, Pliable, Replaced } from './arguments.js'
import type { BeginAll, Evaluate, ValueOf } from './evaluate.js'
import type { ForRule } from './operators.js'
import type { PartialMark, PartlyApplied } from './partial.js'

/** Calls a value with argument nodes, and then takes the steps `After`. */
export type CallWith<Callee, Nodes, Expected, After extends unknown[], State extends AnyState> =
  Signatures<Callee, State['scope']> extends infer Ruled extends RuledFunction
    ? BeginAll<
        WithExactLists<SealedList<Nodes>>,
        UnknownTerm,
        [PassToRule<Ruled['returns'], Nodes, State['loop']>, ...After],
        State['loop'] extends Absent ? State : WithLoop<State, Put<State['loop'], ForRule, true>>
      >
    : BeginAll<Nodes, Postponed, [Pass<Callee, Nodes, Expected>, ...After], State>

interface PassToRule<Rule extends Fields, Nodes, Loop> extends Step {
  next: ArgumentsOf<Nodes, WithExactFloats<Nodes, this['value']>, this['scope']> extends infer Passed
    ? Answer<
        Passed extends Arguments ? ApplyRule<Rule, Passed['list']> : Passed,
        Loop extends Absent ? this['state'] : WithLoop<this['state'], Loop>
      >
    : never
}

interface Pass<Callee, Nodes, Expected> extends Step {
  next: ArgumentsOf<Nodes, this['value'], this['scope']> extends infer Passed
    ? Passed extends Arguments
      ? Complete<Signatures<Callee, this['scope']>, Passed, Passed['lambdas'], Expected, Absent, this['state']>
      : Answer<Passed, this['state']>
    : never
}

/**
 * Evaluates the arguments at the places `Waiting`, each with the type that its parameter has given the others, and
 * then calls. `Failure` is that of the first attempt if this is the second.
 */
type Complete<Callee, Passed extends Fields, Waiting, Expected, Failure, State extends AnyState> = Waiting extends [
  infer Place extends number,
  ...infer Later,
]
  ? Revisit<
      ValueOf<Passed['nodes'][Place]>,
      HintAt<Callee, Replaced<Passed, Place, Postponed>, Place, State['scope']>,
      Completed<Callee, Passed, Place, Later, Expected, Failure>,
      State
    >
  : Conclude<
      Invoke<Callee, AttestedArguments<Callee, Passed, State>, State['scope'], Expected>,
      Callee,
      Passed,
      Expected,
      Failure,
      State
    >

type Revisit<Node extends Fields, Hint, After, State extends AnyState> = Then<
  [Evaluate<Node, Hint>, AtLine<State['line']>, After],
  State
>

interface Completed<Callee, Passed extends Fields, Place extends number, Later, Expected, Failure> extends Step {
  next: Complete<Callee, Replaced<Passed, Place, this['value']>, Later, Expected, Failure, this['state']>
}

type HintAt<Callee, Passed extends Fields, Place extends number, Scope extends AnyScope> = Callee extends
  | Callable
  | Overloaded
  ? [Callee, ValueOf<Passed['nodes'][Place]>] extends [Overloaded<infer Signatures>, { kind: 'dict' }]
    ? AnyHint<Signatures, Passed['list'], Place, Scope, []>
    : ExpectedArgument<Callee, Passed['list'], Place, Scope['context']>
  : Absent

/** A display may make the typed dictionary of any overload. */
type AnyHint<Signatures, List, Place, Scope extends AnyScope, Found extends unknown[]> = Signatures extends [
  infer First,
  ...infer Rest,
]
  ? ExpectedArgument<First, List, Place, Scope['context']> extends infer Hint
    ? AnyHint<Rest, List, Place, Scope, Hint extends Absent | Gradual ? Found : [...Found, Hint]>
    : never
  : Found extends []
    ? Absent
    : UnionOf<Found>

// `Box(1)` is a `Box[int]` by itself, and a `Box[float]` where one is expected. So before a call is refused, the
// arguments that may depend on their place are evaluated once more.
type Conclude<Result, Callee, Passed extends Fields, Expected, Failure, State extends AnyState> = Result extends Fail
  ? Failure extends Fail
    ? // Only on the second try is a display a record, whose keys the error can name.
      Refuse<Holds<Callee, AnyRecord> extends true ? Result : Failure, Passed['nodes'], State>
    : IsWorthRetrying<Passed> extends false
      ? Refuse<Result, Passed['nodes'], State>
      : Complete<Callee, Passed, Pliable<Passed>, Expected, Result, State>
  : Answer<Result, State>

/** Each level of calls within the arguments may try twice as well, so there can be only so many. */
type IsWorthRetrying<Passed extends Fields> =
  Pliable<Passed> extends [] ? false : AreShallow<Passed['nodes'][number], '......'>

type AreShallow<Nodes, Left> = [Nodes] extends [never]
  ? true
  : Left extends `.${infer Fewer}`
    ? AreShallow<ArgumentsIn<Nodes>, Fewer>
    : false

type ArgumentsIn<Node> =
  Node extends ChainNode<any, (infer Trailer)[]>
    ? Trailer extends CallNode<(infer Argument)[]>
      ? Argument
      : never
    : Node extends AtNode<any, infer Value> | KeywordNode<any, infer Value>
      ? ArgumentsIn<Value>
      : never

/** The error stands on the line of the argument that is to blame. */
type Refuse<Failure, Nodes extends Fields, State extends AnyState> = Failure extends {
  argument: infer Place extends number
}
  ? `${Place}` extends keyof Nodes
    ? ValueOf<Nodes[`${Place}`]> extends AtNode<infer Line>
      ? Give<UnknownTerm, WithLine<Complain<WithLine<State, Line>, Failure>, State['line']>>
      : Answer<Failure, State>
    : Answer<Failure, State>
  : Answer<Failure, State>

/** What is called when a value is called: the value itself, its `__call__`, or a class's constructor. */
type Signatures<Type, Scope extends AnyScope, Tries = '...'> = Type extends
  | Callable
  | Overloaded
  | Gradual
  | NeverTerm
  | Union
  | Fail
  ? Type
  : Two<Member<Type, '__call__', Scope>, Tries> extends [infer Found, `.${infer Fewer}`]
    ? Found extends Absent
      ? NotCallable<Type, Scope>
      : Signatures<Found, Scope, Fewer>
    : NotCallable<Type, Scope>

type NotCallable<Type, Scope extends AnyScope> = Fail<
  'not-callable',
  `A value of type ${Shown<Type, Scope>} cannot be called`
>

/** The result of calling a value with a list of the solver's `Argument`s, or a `Fail`. */
export type Invoke<Callee, List, Scope extends AnyScope, Expected = Absent> = Callee extends Callable | Overloaded
  ? Callee extends Callable<any, StubRule>
    ? InvokeRule<Callee, List>
    : [Callee, List] extends [Len, [{ type: Instance<{ id: TensorName }> }]]
      ? LengthOf<List>
      : [Callee, List] extends [
            Callable<any, PartialMark>,
            [Argument<'', infer Wrapped>, ...infer Given extends Fields[]],
          ]
        ? PartlyApplied<Signatures<Wrapped, Scope>, Given, Scope['context']>
        : Returned<
            Call<Callee extends Callable ? Apart<Revived<Callee>, List> : Callee, List, Scope['context'], Expected>
          >
  : Callee extends Gradual | NeverTerm | Fail
    ? Callee
    : Callee extends Union
      ? InvokeEach<Callee['members'], List, Scope, Expected, []>
      : Invoke<Signatures<Callee, Scope>, List, Scope, Expected>

type Len = Callable<[Parameter<any, 'obj', Instance<{ id: 'Sized' }>>], Instance<{ id: 'int' }>>

type LengthOf<List> = ApplyRule<StubRule<'numpy', 'len', '(obj): return obj.shape[0]', Absent>, List>

type Returned<Result> = Result extends { returns: infer Returns } ? Returns : Result

type InvokeEach<Callees, List, Scope extends AnyScope, Expected, Results extends unknown[]> = Callees extends [
  infer Callee,
  ...infer Rest,
]
  ? Invoke<Callee, List, Scope, Expected> extends infer Result
    ? InvokeEach<Rest, List, Scope, Expected, [...Results, Result]>
    : never
  : UnionOfFitting<Results>
