// The type of an expression: one rule for each kind of node.

import type { Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { IntNode } from '../../syntax/tree/expression.js'
import type { Literal, NoneTerm, Postponed, Refined, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { EvaluateRefined, RefinedIn } from '../evidence/demands.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { Yield } from '../statements/returns.js'
import type { StoreWalrus } from '../statements/targets.js'
import type { Followed, Give, Just, Next, Step, Then } from '../walk/machine.js'
import type { Answer, AtLine, WithLine } from '../walk/state.js'
import type { Chain, DottedType } from './chain.js'
import type { Comparisons } from './comparisons.js'
import type { Comprehension } from './displays/comprehension.js'
import type { DictDisplay } from './displays/dict-displays.js'
import type { ItemsDisplay, SliceDisplay, TupleDisplay } from './displays/displays.js'
import type { Lambda } from './lambda.js'
import type { NameType } from './names.js'
import type { AsValue, Choose, Test } from './narrowing/conditions.js'
import type { Operands, UnaryOperation } from './operators.js'
import type { Await } from './protocols.js'

/** Gives the type of an expression. `Expected` is the type that its place asks for: a hint, never a demand. */
export interface Evaluate<Node extends Fields, Expected = Absent> extends Step {
  next: RefinedIn<Expected, Node['kind']> extends infer Asked extends Refined
    ? EvaluateRefined<Node, Expected, Asked, this['state']>
    : Node['kind'] extends 'name'
      ? Answer<NameType<Node['name'], this['state']>, this['state']>
      : Node['kind'] extends 'chain'
        ? Chain<Node['head'], Node['trailers'], Expected, this['state']>
        : Node['kind'] extends ConstantKind
          ? Give<Constants<Node>[Node['kind']], this['state']>
          : Rules<Node, Expected, this['state']>[Node['kind']]
}

export type ConstantKind = keyof Constants<Fields>

interface Constants<Node extends Fields> {
  int: number extends Node['value'] ? Plain<'int'> : Node['value']
  float: Plain<'float'>
  imaginary: Plain<'complex'>
  string: Literal<'str', Node['value']>
  bytes: Literal<'bytes', Node['value']>
  bool: Literal<'bool', Node['value']>
  none: NoneTerm
  ellipsis: Plain<'ellipsis'>
  /** A part that was left out, as in `x[:2]` or a bare `return`. */
  absent: NoneTerm
}

interface Rules<Node extends Fields, Expected, State extends AnyState> {
  at: Then<[Evaluate<Node['value'], Expected>, AtLine<State['line']>], WithLine<State, Node['line']>>
  formatted: BeginAll<Node['values'], Absent, [Just<Plain<'str'>>], State>
  tuple: TupleDisplay<Node['items'], Expected, State>
  list: ItemsDisplay<'list', Node['items'], Expected, State>
  set: ItemsDisplay<'set', Node['items'], Expected, State>
  dict: DictDisplay<Node['items'], Expected, State>
  slice: SliceDisplay<Node, State>
  comprehension: Comprehension<Node, Expected, State>
  unary: Node['operator'] extends 'not'
    ? Then<[Test<Node>, AsValue<State['flow']>], State>
    : [Node['operator'], Node['value']] extends ['-', IntNode<infer Value>]
      ? Give<number extends Value ? Plain<'int'> : Sub<0, Value>, State>
      : Then<[Evaluate<Node['value']>, UnaryOperation<Node['operator']>], State>
  binary: Operands<Node['first'], Node['links'], Expected, State>
  comparison: Begin<Node['first'], Absent, [Comparisons<Node['links']>], State>
  logical: Then<[Test<Node, Expected>, AsValue<State['flow']>], State>
  conditional: Then<[Test<Node['test']>, Choose<Node, Expected, State['flow']>], State>
  lambda: Lambda<Node['parameters'], Node['body'], Expected, State>
  walrus: Then<[Evaluate<Node['value'], Expected>, StoreWalrus<Node['name']>], State>
  await: Begin<Node['value'], Absent, [Await], State>
  yield: Yield<Node['value'], Node['isFrom'], State>
  starred: Answer<Misplaced<'A starred expression'>, State>
  'double-starred': Answer<Misplaced<'A double-starred expression'>, State>
  as: Answer<Misplaced<'"as"'>, State>
}

type Misplaced<What extends string> = Fail<'syntax', `${What} cannot stand here`>

/** Evaluates an expression and hands its type to the steps `After`. The commonest expressions need no step for it. */
export type Begin<Node extends Fields, Expected, After extends unknown[], State extends AnyState> =
  RefinedIn<Expected, Node['kind']> extends Refined
    ? Then<[Evaluate<Node, Expected>, ...After], State>
    : Glance<Node, State> extends infer Type
      ? Type extends Absent | Fail
        ? Node['kind'] extends 'chain'
          ? Followed<Chain<Node['head'], Node['trailers'], Expected, State>, After>
          : Then<[Evaluate<Node, Expected>, ...After], State>
        : Next<After, Type, State>
      : never

/** The type of a constant, a name or a dotted name, or a `Fail`. `Absent` for any other expression. */
export type Glance<Node extends Fields, State extends AnyState> = Node['kind'] extends 'name'
  ? NameType<Node['name'], State>
  : Node['kind'] extends ConstantKind
    ? Constants<Node>[Node['kind']]
    : Node['kind'] extends 'chain'
      ? DottedType<Node['head'], Node['trailers'], State>
      : Absent

/**
 * Gives the list of the types of several expressions. For a starred or keyword node that is the type of its value.
 * `Hints` is the expected type of each, or a list of them. A lambda whose hint is `Postponed` is left for later.
 */
export interface EvaluateAll<Nodes, Hints = Absent> extends Step {
  next: BeginAll<Nodes, Hints, [], this['state']>
}

/** The same as `Begin`, for `EvaluateAll`. */
export type BeginAll<
  Nodes,
  Hints,
  After extends unknown[],
  State extends AnyState,
  Types extends unknown[] = [],
> = Nodes extends [infer Node extends Fields, ...infer Rest]
  ? Glance<ValueOf<Node>, State> extends infer Type
    ? Type extends Absent | Fail
      ? [Hints, Unwrapped<ValueOf<Node>>['kind']] extends [Postponed, 'lambda']
        ? BeginAll<Rest, Hints, After, State, [...Types, Postponed]>
        : Then<
            [Evaluate<ValueOf<Node>, HintFor<Node, Hints>>, Gathered<Rest, LaterHints<Hints>, Types>, ...After],
            State
          >
      : BeginAll<Rest, LaterHints<Hints>, After, State, [...Types, Type]>
    : never
  : Next<After, Types, State>

interface Gathered<Nodes, Hints, Types extends unknown[]> extends Step {
  next: BeginAll<Nodes, Hints, [], this['state'], [...Types, this['value']]>
}

// A display that is an argument is expected to be something, although it is not yet known what.
type HintFor<Node extends Fields, Hints> = Node['kind'] extends 'starred' | 'double-starred'
  ? Absent
  : Hints extends [infer Hint, ...infer _]
    ? Hint
    : Hints extends []
      ? Absent
      : Hints extends Postponed
        ? Unwrapped<ValueOf<Node>>['kind'] extends 'list' | 'set' | 'dict'
          ? UnknownTerm
          : Absent
        : Hints

type LaterHints<Hints> = Hints extends [infer _, ...infer Later] ? Later : Hints

export type ValueOf<Node extends Fields> = Node['kind'] extends 'keyword' | 'starred' | 'double-starred'
  ? Node['value']
  : Node

/** An expression without its line. */
export type Unwrapped<Node extends Fields> = Node['kind'] extends 'at' ? Node['value'] : Node
