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
import type { IsUnreachable, Unreachable } from '../walk/flow.js'
import type { Followed, Give, Just, Step, Then } from '../walk/machine.js'
import type { WithFlow, WithLine } from '../walk/state.js'
import type { Put } from '../walk/table.js'
import type { Alterations } from './alterations.js'
import type { CallMethod } from './calls.js'
import type { ListItems } from './containers.js'
import type { ByPosition, ComputeDeclared, ComputeNow, ComputeThen, Gather, ValuesOf } from './expressions.js'
import type { ForEach, Leaving, RunWhile } from './loops.js'
import type { Combine } from './operators.js'
import type { Assigning, Blaming, Fork, Jumping } from './state.js'
import type { Forgetting, Store, StoreNow } from './stores.js'
import type { FunctionValue, KindOf, ListValue, TruthOf } from './values.js'

export interface Perform<Body extends Fields> extends Step {
  next: PerformFrom<Body, this['state']>
}

/** A statement that is done at once, as `self.size = size` is, needs no step. */
type PerformFrom<Body extends Fields, State extends AnyState> = Body['kind'] extends 'end'
  ? Give<Absent, State>
  : State['flow']['height'] extends 'unreachable'
    ? Give<Absent, State>
    : PerformOne<Body['statement'], WithLine<State, Body['line']>> extends infer Now extends Fields
      ? Now['steps'] extends []
        ? PerformFrom<Body['rest'], Now['state']>
        : Body['rest']['kind'] extends 'end'
          ? Now
          : Followed<Now, One<Perform<Body['rest']>>>
      : never

type PerformOne<Node extends Fields, State extends AnyState> = Node['kind'] extends keyof Rules<Node, State>
  ? Rules<Node, State>[Node['kind']]
  : Then<[], GivingUp<State>>

interface Rules<Node extends Fields, State extends AnyState> {
  expression: ComputeNow<Node['value'], State>
  assign: [ComputeNow<Node['value'], State>, Node['targets']] extends [
    { steps: []; value: infer Value; state: infer After extends Fields },
    [infer Target extends Fields],
  ]
    ? StoreNow<Unwrapped<Target>, Value, After>
    : Followed<ComputeNow<Node['value'], State>, Stores<Node['targets'], []>>
  'annotated-assign': Then<Node['value'] extends Absent ? [] : [ComputeDeclared<Node>, Store<Node['target']>], State>
  'augmented-assign': Gather<[Node['target'], Node['value']], One<Augment<Node['target'], Node['operator']>>, State>
  return: Followed<ComputeNow<Node['value'], State>, One<Return>>
  raise: Then<[], WithFlow<State, Unreachable>>
  assert: ComputeThen<Node['test'], One<Assert<Node['test']>>, State>
  if: Then<One<Branches<Node['branches'], Node['otherwise']>>, State>
  for: Followed<
    ComputeNow<Node['iterable'], State>,
    [ListItems, ForEach<[Store<Node['target']>, Perform<Node['body']>], Node['otherwise']>]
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

/** The flows in which a function has returned, if it now returns this value. */
export type ExitsWith<Value, State extends AnyState> = [State['memo']['exits'], IsUnreachable<State['flow']>] extends [
  infer Earlier extends unknown[],
  false,
]
  ? [...Earlier, Put<State['flow'], 'return', Value>]
  : State['memo']['exits']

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
  next: Nodes extends [infer Branch extends Fields, ...infer Rest]
    ? ComputeThen<
        Branch['test'],
        One<Fork<One<Perform<Branch['body']>>, One<Branches<Rest, Otherwise>>>>,
        WithLine<this['state'], Branch['line']>
      >
    : Then<One<Perform<Otherwise>>, this['state']>
}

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
