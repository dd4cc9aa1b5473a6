// Loops and comprehensions in a trace. Known items are taken one by one. For an unknown number of turns, the body is
// run until what is known at its top no longer changes.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { ListOfUnion } from '../../support/list.js'
import type { TenTimes } from '../../support/text.js'
import type { NameNode, TupleNode } from '../../syntax/tree/expression.js'
import type { End } from '../../syntax/tree/statement.js'
import type { Run } from '../../terms/runs/run.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { AnyState, AnyTable, Fields, SealedList } from '../scopes/fields.js'
import type { IsUnreachable } from '../walk/flow.js'
import type { Followed, Give, Just, Next, Step, Then } from '../walk/machine.js'
import type { WithFlow, WithLoop } from '../walk/state.js'
import type { Append, EmptyTable, Get, ListAt, Put } from '../walk/table.js'
import type { ListItems, Sequence, WithPairs } from './containers.js'
import type { Compute } from './expressions.js'
import type { MergeAll } from './merge.js'
import type { SmallCount } from './numbers.js'
import type { Assigning, Fork, InDoubt, Jumping, Rejoined } from './state.js'
import type { GivingUp, Perform } from './statements.js'
import type { Store } from './stores.js'
import type { DictValue, ListValue, TruthOf } from './values.js'

/** Takes the steps `Body` for each item of the list that is the value. */
export interface ForEach<Body extends unknown[], Otherwise extends Fields = End> extends Step {
  next: Looping<One<Turns<this['value'], Body>>, Otherwise, this['state']>
}

type Looping<Steps extends unknown[], Otherwise extends Fields, State extends AnyState> = Then<
  [...Steps, EndLoop<Otherwise, State>],
  WithLoop<State, EmptyTable>
>

interface EndLoop<Otherwise extends Fields, Before extends AnyState> extends Step {
  next: Then<
    [Perform<Otherwise>, Meet<ListAt<this['state']['loop'], 'break'>, Before>],
    WithLoop<this['state'], Before['loop']>
  >
}

interface Meet<Flows extends unknown[], Before extends AnyState> extends Step {
  next: Then<[], Met<Flows, Before, this['state']>>
}

type Met<Flows extends unknown[], Before extends AnyState, State extends AnyState> = Flows extends []
  ? State
  : Rejoined<Before, [...Flows, State['flow']], State>

export type Leaving<Jump, State extends AnyState> = State['loop'] extends Absent
  ? GivingUp<State>
  : Jumping<WithLoop<State, Append<State['loop'], Jump, State['flow']>>>

interface Turns<Items, Body extends unknown[]> extends Step {
  next: [Items, IsUnreachable<this['flow']>] extends [[infer Item, ...infer Rest], false]
    ? this['flow']['height'] extends TooManyAssignments
      ? Then<[], GivingUp<this['state']>>
      : Item extends Run
        ? Followed<Settling<[Just<MergeAll<[Item]>>, ...Body], MostRounds, this['state']>, One<Turns<Rest, Body>>>
        : Next<[...Body, EndTurn<this['state']>, Turns<Rest, Body>], Item, this['state']>
    : Then<[], this['state']>
}

/** Loops within loops would take long to reach the limit on steps, since each assignment makes the flow longer. */
type TooManyAssignments = `${TenTimes<TenTimes<TenTimes<'.'>>>}${string}`

interface EndTurn<Before extends AnyState> extends Step {
  next: Then<
    [],
    ListAt<this['state']['loop'], 'continue'> extends infer Flows extends [unknown, ...unknown[]]
      ? [Flows, IsUnreachable<this['flow']>] extends [[infer Only], true]
        ? WithFlow<Continued<this['state']>, Only>
        : Met<Flows, Before, Continued<this['state']>>
      : this['state']
  >
}

type Continued<State extends AnyState> = WithLoop<State, Put<State['loop'], 'continue', []>>

type MostRounds = '.....'

type Settling<Body extends unknown[], Rounds, State extends AnyState> = Then<
  [...Body, EndTurn<State>, EndRound<Body, Rounds, State>],
  State
>

interface EndRound<Body extends unknown[], Rounds, Top extends AnyState> extends Step {
  next: Rejoined<Top, [Top['flow'], this['flow']], this['state']> extends infer Again extends Fields
    ? Again['flow']['height'] extends Top['flow']['height']
      ? Then<[], Again>
      : Rounds extends `.${infer Fewer}`
        ? Settling<Body, Fewer, Again>
        : Then<[], GivingUp<Again>>
    : never
}

export type RunWhile<Node extends Fields, State extends AnyState> = Looping<
  [Compute<Node['test']>, WhileTurn<Node, []>],
  Node['otherwise'],
  State
>

/** The value is that of the test. */
interface WhileTurn<Node extends Fields, Taken extends unknown[]> extends Step {
  next: IsUnreachable<this['flow']> extends true
    ? Then<[], this['state']>
    : TruthOf<this['value']> extends false
      ? Then<[], this['state']>
      : [TruthOf<this['value']>, Taken['length'], InDoubt & this['flow']['keys']] extends [true, SmallCount, never]
        ? Then<
            [Perform<Node['body']>, EndTurn<this['state']>, Compute<Node['test']>, WhileTurn<Node, [...Taken, 0]>],
            this['state']
          >
        : Settling<[Compute<Node['test']>, Fork<One<Perform<Node['body']>>, []>], MostRounds, this['state']>
}

/** The flow has the items so far under this key. */
type Collected = '[]'

export type Comprehend<Node extends Fields, State extends AnyState> = Then<
  [...Clauses<Node['clauses'], Node>, EndComprehension<Node, State['flow']>],
  Assigning<State, Collected, ListValue<[], `comprehension ${State['line']}`>>
>

type Clauses<Nodes, Whole extends Fields> = Nodes extends [infer Clause extends Fields, ...infer Rest]
  ? [
      Compute<Clause['iterable']>,
      ListItems,
      ForEach<[Store<Clause['target']>, ...Filtered<Clause['conditions'], Clauses<Rest, Whole>>]>,
    ]
  : [
      Compute<
        Whole['form'] extends 'dict'
          ? TupleNode<[Whole['element']['key'], Whole['element']['value']]>
          : Whole['element']
      >,
      Collect,
    ]

type Filtered<Tests, Steps> = Tests extends [...infer Earlier, infer Last extends Fields]
  ? Filtered<Earlier, [Compute<Last>, Fork<SealedList<Steps>, []>]>
  : SealedList<Steps>

interface Collect extends Step {
  next: Then<
    [],
    Get<this['flow'], Collected> extends ListValue<infer Items extends unknown[], infer Line>
      ? Assigning<this['state'], Collected, Sequence<'list', [...Items, this['value']], Line>>
      : this['state']
  >
}

interface EndComprehension<Node extends Fields, Outside extends AnyTable> extends Step {
  next: Give<
    [Get<this['flow'], Collected>, Node['form']] extends [ListValue<infer Items>, 'list' | 'generator' | 'dict']
      ? Node['form'] extends 'dict'
        ? WithPairs<DictValue<[], [], this['state']['line']>, Items>
        : ListValue<Items, this['state']['line']>
      : UnknownTerm,
    Restored<ListOfUnion<Collected | TargetNames<Node['clauses'][number]['target']>>, Outside, this['state']>
  >
}

type TargetNames<Target> = Target extends NameNode
  ? Target['name']
  : Target extends { items: (infer Item)[] } | { value: infer Item }
    ? TargetNames<Item>
    : never

/** The variables of a comprehension are its own. */
type Restored<Names, Outside extends AnyTable, State extends AnyState> = Names extends [infer Name, ...infer Rest]
  ? Restored<Rest, Outside, Assigning<State, Name, Get<Outside, Name>>>
  : State
