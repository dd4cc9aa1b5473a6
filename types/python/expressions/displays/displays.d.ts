// Displays of tuples, lists, sets and slices.

import type { IsAssignable } from '../../../solver/relate/assign.js'
import type { Absent, OrElse } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { PastLimit } from '../../../support/limits.js'
import type { AtNode, DoubleStarredNode, StarredNode } from '../../../syntax/tree/expression.js'
import type { TooWide } from '../../../terms/extent.js'
import type { WidenDeep } from '../../../terms/settle.js'
import type { Gradual, Instance, Tuple } from '../../../terms/term.js'
import type { MembersOf } from '../../../terms/union.js'
import type { Plain } from '../../builtins/builtin.js'
import type { AnyScope, AnyState, Fields, Sealed } from '../../scopes/fields.js'
import type { LineOf } from '../../scopes/syntax.js'
import type { Give, Step } from '../../walk/machine.js'
import type { Answer, HostOf, WithLine } from '../../walk/state.js'
import type { BeginAll } from '../evaluate.js'
import type { Combined, ItemsOf, Iterated } from '../protocols.js'
import type { Deal, TupleOf } from '../tuples.js'
import type { Container, Form, Hint, Sequences, Wanted } from './containers.js'

/** The items of a display, with each starred one spread, or a `Fail`. */
export type Spliced<Nodes extends unknown[], Types, Scope extends AnyScope> = [
  Extract<Nodes[number], StarredNode>,
] extends [never]
  ? Types
  : Splice<Nodes, Types, Scope, []>

type Splice<Nodes, Types, Scope extends AnyScope, Done extends unknown[]> = [Nodes, Types] extends [
  [infer Node, ...infer LaterNodes],
  [infer Type, ...infer LaterTypes],
]
  ? (Node extends StarredNode ? ItemsOf<Type, Scope> : [Type]) extends infer Items
    ? Items extends unknown[]
      ? [...Done, ...Items] extends TooWide
        ? PastLimit<'typeItems'>
        : Splice<LaterNodes, LaterTypes, Scope, [...Done, ...Items]>
      : Items
    : never
  : Done

export type TupleDisplay<Nodes extends unknown[], Expected, State> = Display<
  Nodes,
  Expected extends Absent ? Absent : ItemHints<MembersOf<Expected>, Nodes>,
  MakeTuple<Nodes, Expected>,
  State
>

/** Evaluates the items, and hands the list of their types to the step `Make`. */
export type Display<Nodes, Hints, Make, State> = BeginAll<Nodes, Hints, [Make], Sealed<State>>

type ItemHints<Choices, Nodes extends unknown[]> = Choices extends [infer Choice, ...infer Rest]
  ? Choice extends Tuple
    ? Deal<Choice['items'], Nodes> extends infer Hints extends unknown[]
      ? Hints
      : ItemHints<Rest, Nodes>
    : Choice extends Instance<{ id: Sequences }, [infer Element]>
      ? Element
      : ItemHints<Rest, Nodes>
  : Absent

interface MakeTuple<Nodes extends unknown[], Expected> extends Step {
  next: Spliced<
    Nodes,
    Expected extends Absent ? Nested<Nodes, this['value'], this['scope']> : this['value'],
    this['scope']
  > extends infer Items
    ? Answer<Items extends unknown[] ? TupleOf<Items, this['scope']> : Items, this['state']>
    : never
}

/** Unless a type is expected, a tuple display within another loses its literals, as it does in Pyright. */
type Nested<Nodes extends unknown[], Types, Scope extends AnyScope> = [
  Extract<Nodes[number], { kind: 'tuple' }>,
] extends [never]
  ? Types
  : {
      [Place in keyof Types]: Nodes[Place & keyof Nodes] extends { kind: 'tuple' }
        ? WidenDeep<Types[Place], HostOf<Scope>>
        : Types[Place]
    }

export type ItemsDisplay<Class extends Form, Nodes extends unknown[], Expected, State> =
  Wanted<Class, Expected> extends infer Choices
    ? Display<Nodes, Hint<Choices, 0>, MakeItems<Class, Nodes, Choices>, State>
    : never

interface MakeItems<Class, Nodes extends unknown[], Choices> extends Step {
  next: Elements<Nodes, this['value'], this['scope']> extends infer Items extends unknown[]
    ? Answer<
        [Extract<Items[number], Fail>] extends [never]
          ? Container<Class, [Items], Choices, this['scope']>
          : Combined<Items>,
        Pointing<Nodes, Items, Hint<Choices, 0>, Hint<Choices, 0>, this['state']>
      >
    : never
}

/**
 * Moves to the line of the first item that does not fit, so that the error that follows stands there. The two hints
 * take turns, as keys and values do.
 */
export type Pointing<Nodes extends unknown[], Types, Due, After, State extends AnyState> = Due extends Absent | Gradual
  ? State
  : [Extract<Nodes[number], AtNode>] extends [never]
    ? State
    : WithLine<
        State,
        OrElse<MisfitLine<Nodes, Types, Due, After, State['line'], State['scope']['context']>, State['line']>
      >

type MisfitLine<Nodes, Types, Due, After, Line, Context> = [Nodes, Types] extends [
  [infer Node, ...infer LaterNodes],
  [infer Type, ...infer LaterTypes],
]
  ? Node extends DoubleStarredNode
    ? Absent
    : IsAssignable<Type, Due, Context> extends true
      ? MisfitLine<LaterNodes, LaterTypes, After, Due, LineOf<Node, Line>, Context>
      : LineOf<Node, Line>
  : Absent

/** One type for each item that is written: a starred one gives the union of its own. */
type Elements<Nodes extends unknown[], Types, Scope extends AnyScope> = [Extract<Nodes[number], StarredNode>] extends [
  never,
]
  ? Types
  : {
      [Place in keyof Types]: Nodes[Place & keyof Nodes] extends StarredNode
        ? Iterated<Types[Place], Scope>
        : Types[Place]
    }

interface BoundsFields<Lower, Upper, Stride> {
  lower: Lower
  upper: Upper
  stride: Stride
}
/** The types of the parts of `1:n`. Its type is a `slice` that has these fields too, for tuples and tensors to read. */
export type Bounds<Lower = any, Upper = any, Stride = any> = Eager<BoundsFields<Lower, Upper, Stride>>

export type SliceDisplay<Node extends Fields, State> = Display<
  [Node['lower'], Node['upper'], Node['step']],
  Absent,
  MakeSlice,
  State
>

interface MakeSlice extends Step {
  next: Give<Plain<'slice'> & Bounds<this['value'][0], this['value'][1], this['value'][2]>, this['state']>
}
