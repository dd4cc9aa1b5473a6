// Running the statements of a traced function.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { ListOfUnion } from '../../support/list.js'
import type { AsNode, NameNode } from '../../syntax/tree/expression.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { ConstantKind, Unwrapped } from '../expressions/evaluate.js'
import type { AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { FunctionFrame } from '../scopes/frame.js'
import type { Unreachable } from '../walk/flow.js'
import type { Followed, Give, Just, Step, Then } from '../walk/machine.js'
import type { WithFlow, WithLine } from '../walk/state.js'
import type { Alterations } from './alterations.js'
import type { CallMethod } from './calls/calls.js'
import type { ListItems } from './containers.js'
import type { ComputeDeclared, ComputeThen } from './expressions.js'
import type { ForEach, Leaving, RunWhile } from './loops.js'
import type { ByPosition, Gather, ValuesOf } from './operands.js'
import type { Combine } from './operators.js'
import type { Assigning, Blaming, Fork, Jumping } from './state.js'
import type { Forgetting, OnSelf, SetOnSelf, Store } from './stores.js'
import type { FunctionValue, KindOf, ListValue, TruthOf } from './values.js'

export interface Perform<Body extends Fields> extends Step {
  next: PerformFrom<Body, this['state']>
}

type PerformFrom<Body extends Fields, State extends AnyState> = Body['kind'] extends 'end'
  ? Give<Absent, State>
  : State['flow']['height'] extends 'unreachable'
    ? Give<Absent, State>
    : PerformOne<Body['statement'], StepsAfter<Body>, WithLine<State, Body['line']>>

type PerformOne<Node extends Fields, After extends unknown[], State extends AnyState> = Node['kind'] extends
  | 'assign'
  | 'return'
  | 'expression'
  ? ComputeThen<Node['value'], After, State>
  : Node['kind'] extends keyof Rules<Fields, Fields>
    ? Followed<Rules<Node, State>[Node['kind']], After>
    : Then<[], GivingUp<State>>

/** The steps that follow the first statement of a block, or its value if it has one. */
type StepsAfter<Body extends Fields, Node extends Fields = Body['statement']> = Node['kind'] extends 'return'
  ? One<Return>
  : Node['kind'] extends 'assign'
    ? Node['targets'] extends [infer Target extends NameNode]
      ? One<Assign<Target['name'], Body['rest']>>
      : Node['targets'] extends [OnSelf<infer Name extends string>]
        ? One<AssignOnSelf<Name, Body['rest']>>
        : [...Stores<Node['targets'], []>, ...Remaining<Body['rest']>]
    : Remaining<Body['rest']>

type Remaining<Body extends Fields> = Body['kind'] extends 'end' ? [] : One<Perform<Body>>

// The commonest stores share a step with the next statement.

interface Assign<Name, Rest extends Fields> extends Step {
  next: PerformFrom<Rest, Assigning<this['state'], Name, this['value']>>
}

interface AssignOnSelf<Name extends string, Rest extends Fields> extends Step {
  next: PerformFrom<Rest, SetOnSelf<Name, this['value'], this['state']>>
}

interface Rules<Node extends Fields, State extends AnyState> {
  'annotated-assign': Then<Node['value'] extends Absent ? [] : [ComputeDeclared<Node>, Store<Node['target']>], State>
  'augmented-assign': Gather<[Node['target'], Node['value']], One<Augment<Node['target'], Node['operator']>>, State>
  raise: Then<[], WithFlow<State, Unreachable>>
  assert: ComputeThen<Node['test'], One<Assert<Node['test']>>, State>
  if: Branch<Node['branches'], Node['otherwise'], State>
  for: ComputeThen<
    Node['iterable'],
    [ListItems, ForEach<[Store<Node['target']>, Perform<Node['body']>], Node['otherwise']>],
    State
  >
  while: RunWhile<Node, State>
  break: Then<[], Leaving<'break', State>>
  continue: Then<[], Leaving<'continue', State>>
  with: Then<[...Managed<Node['items'], []>, Perform<Node['body']>], State>
  // Any statement of the body may raise, so each part may or may not run.
  try: Then<
    [
      ...Perhaps<[Perform<Node['body']>, Perform<Node['otherwise']>]>,
      ...Handlers<Node['handlers'], []>,
      Perform<Node['finally']>,
    ],
    State
  >
  function: Then<[], Defining<Node, State>>
  class: Then<[], Assigning<State, Node['name'], UnknownTerm>>
  delete: Then<[], Node['targets'] extends NameNode[] ? State : GivingUp<State>>
  pass: Then<[], State>
  import: Then<[], State>
  'import-from': Then<[], State>
  global: Then<[], State>
}

type Stores<Targets, Steps extends unknown[]> = Targets extends [infer First extends Fields, ...infer Rest]
  ? Stores<Rest, [...Steps, Store<First>]>
  : Steps

interface Augment<Target extends Fields, Operator extends string> extends Step {
  next: ValuesOf<this['value']> extends [infer Left, infer Right]
    ? KindOf<Left> extends 'object'
      ? Followed<
          CallMethod<Left, Operator extends '+' ? '__iadd__' : '', ByPosition<[Right]>, Absent, this['state']>,
          One<Store<Target>>
        >
      : Followed<
          // `+=` changes a list in place.
          Combine<
            Left,
            `${Operator}=`,
            Right,
            Left extends ListValue ? Sealed<Forgetting<Left, this['state']>> : this['state']
          >,
          One<Store<Target>>
        >
    : never
}

interface Return extends Step {
  next: Then<[], Returning<this['value'], this['state']>>
}

type Returning<Value, State extends AnyState> = Jumping<State, ExitsWith<Value, State>>

/** A way out of a function. */
export type Exit<Value, Flow> = Eager<{ value: Value; flow: Flow }>

/** The ways in which a function has returned, if it now returns this value. */
export type ExitsWith<
  Value,
  State extends AnyState,
  Earlier = State['memo']['exits'],
> = State['flow']['height'] extends 'unreachable'
  ? Earlier
  : Earlier extends unknown[]
    ? [...Earlier, Exit<Value, State['flow']>]
    : Earlier

/** The rest of the function is not traced, so its result and all that it was given are unknown. */
export type GivingUp<State extends AnyState> = Jumping<State, Absent>

interface Assert<Test extends Fields> extends Step {
  next: Then<
    [],
    TruthOf<this['value']> extends false
      ? WithFlow<
          Test['kind'] extends ConstantKind
            ? this['state']
            : Blaming<this['state'], Eager<Fail<'shape', `The assertion ${Unparse<Test>} fails`>>>,
          Unreachable
        >
      : this['state']
  >
}

interface Branches<Nodes, Otherwise extends Fields> extends Step {
  next: Branch<Nodes, Otherwise, this['state']>
}

type Branch<Nodes, Otherwise extends Fields, State extends AnyState> = Nodes extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ComputeThen<
      First['test'],
      One<Fork<Remaining<First['body']>, Rest extends [] ? Remaining<Otherwise> : One<Branches<Rest, Otherwise>>>>,
      WithLine<State, First['line']>
    >
  : never

type Managed<Items, Steps extends unknown[]> = Items extends [infer Item extends Fields, ...infer Rest]
  ? Managed<
      Rest,
      Unwrapped<Item> extends AsNode<any, infer Target extends Fields>
        ? [...Steps, Just<UnknownTerm>, Store<Target>]
        : Steps
    >
  : Steps

type Perhaps<Steps extends unknown[]> = [Just<UnknownTerm>, Fork<Steps, []>]

type Handlers<Nodes, Steps extends unknown[]> = Nodes extends [infer Handler extends Fields, ...infer Rest]
  ? Handlers<Rest, [...Steps, ...Perhaps<[Store<NameNode<Handler['name']>>, Perform<Handler['body']>]>]>
  : Steps

/** What a nested function changes, it may change whenever it is called. */
type Defining<Node extends Fields, State extends AnyState> = Assigning<
  Sealed<Unsettling<ListOfUnion<VariablesAmong<Alterations<Node['body']>>>, State>>,
  Node['signature']['name'],
  FunctionValue<FunctionFrame<Node, State['line'], State['scope']['frame']>, State['flow']>
>

type VariablesAmong<Altered> = Altered extends `${string} variable ${infer Name}`
  ? Name
  : Altered extends `${string}: ${string}`
    ? 'self'
    : never

type Unsettling<Names, State extends AnyState> = Names extends [infer Name, ...infer Rest]
  ? Unsettling<Rest, Name extends State['flow']['keys'] ? Assigning<State, Name, UnknownTerm> : State>
  : State
