// Conditions: what is known where a test holds, and where it does not.

import type { Eager, Two } from '../../support/eager.js'
import type { CallNode, ChainNode, ComparisonNode, LinkNode, NameNode } from '../../syntax/tree/expression.js'
import type { Same } from '../../terms/same.js'
import type { Absent, Instance, NeverTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Plain } from '../builtins/builtin.js'
import type { Fields } from '../scopes/fields.js'
import type { IsUnreachable, Join, Narrow, Unreachable, WithOwners } from '../walk/flow.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { AtLine, WithFlow, WithLine } from '../walk/state.js'
import type { IntrinsicOf } from './chain.js'
import type { Evaluate, EvaluateAll, Unwrapped } from './evaluate.js'
import type { Question, Where } from './narrowing.js'
import type { KeyOf } from './references.js'

interface OutcomeFields<Type, WhenTrue, WhenFalse> {
  type: Type
  whenTrue: WhenTrue
  whenFalse: WhenFalse
}
/** The type of a test, and the flow on each side of it. */
export type Outcome<Type = any, WhenTrue = any, WhenFalse = any> = Eager<OutcomeFields<Type, WhenTrue, WhenFalse>>

/** Evaluates an expression as a condition, and gives its `Outcome`. */
export interface Test<Node extends Fields, Expected = Absent> extends Step {
  next: Node['kind'] extends 'at'
    ? Then<[Test<Node['value'], Expected>, AtLine<this['state']['line']>], WithLine<this['state'], Node['line']>>
    : Then<
        Node['kind'] extends 'logical'
          ? [Test<Node['first'], Expected>, Connect<Node['links'], Expected, this['flow']>]
          : Node extends { operator: 'not' }
            ? [Test<Node['value']>, Negate]
            : [Evaluate<Node, Expected>, Examine<Node>],
        this['state']
      >
}

/** Goes on where the test holds. */
export interface Suppose extends Step {
  next: Then<[], WithFlow<this['state'], this['value']['whenTrue']>>
}

/** Ends a test that is used as a value. */
export interface Conclude<Base extends Fields> extends Step {
  next: Give<
    this['value']['type'],
    WithFlow<this['state'], Join<Base, [this['value']['whenTrue'], this['value']['whenFalse']]>>
  >
}

interface Negate extends Step {
  next: Give<Outcome<Plain<'bool'>, this['value']['whenFalse'], this['value']['whenTrue']>, this['state']>
}

/** The operands of `and` or `or` after those whose outcome is the value. */
interface Connect<Links, Expected, Base extends Fields> extends Step {
  next: Links extends [LinkNode<infer Operator, infer Right extends Fields>, ...infer Rest]
    ? this['value'][Operator extends 'and' ? 'whenTrue' : 'whenFalse'] extends infer Flow extends Fields
      ? IsUnreachable<Flow> extends true
        ? Give<this['value'], this['state']>
        : Then<
            [Test<Right, Expected>, Connected<this['value'], Operator, Base>, Connect<Rest, Expected, Base>],
            WithFlow<this['state'], Flow>
          >
      : never
    : Give<this['value'], this['state']>
}

interface Connected<Left extends Fields, Operator, Base extends Fields> extends Step {
  next: Give<
    Operator extends 'and'
      ? Outcome<
          UnionOf<[Where<Left['type'], Question<'truth'>, false, this['scope']>, this['value']['type']]>,
          this['value']['whenTrue'],
          Join<Base, [Left['whenFalse'], this['value']['whenFalse']]>
        >
      : Outcome<
          Either<Where<Left['type'], Question<'truth'>, true, this['scope']>, this['value']['type']>,
          Join<Base, [Left['whenTrue'], this['value']['whenTrue']]>,
          this['value']['whenFalse']
        >,
    this['state']
  >
}

/** The union of two types, where an empty display, as in `names or []`, takes the type of the other side. */
type Either<First, Second> =
  Second extends Instance<any, [UnknownTerm, ...unknown[]]>
    ? First extends Instance<{ id: Second['class']['id'] }>
      ? First
      : UnionOf<[First, Second]>
    : UnionOf<[First, Second]>

/** `a if test else b`, with the outcome of the test as the value. */
export interface Choose<Node extends Fields, Expected, Base extends Fields> extends Step {
  next: Then<
    [Side<Node['whenTrue'], Expected>, OtherSide<Node['whenFalse'], Expected, this['value']['whenFalse'], Base>],
    WithFlow<this['state'], this['value']['whenTrue']>
  >
}

interface Side<Node extends Fields, Expected> extends Step {
  next: IsUnreachable<this['flow']> extends true
    ? Give<NeverTerm, this['state']>
    : Then<[Evaluate<Node, Expected>], this['state']>
}

interface OtherSide<Node extends Fields, Expected, Flow, Base extends Fields> extends Step {
  next: Then<[Side<Node, Expected>, Chosen<this['value'], this['flow'], Base>], WithFlow<this['state'], Flow>>
}

interface Chosen<Type, Flow, Base extends Fields> extends Step {
  next: Give<Either<Type, this['value']>, WithFlow<this['state'], Join<Base, [Flow, this['flow']]>>>
}

/** Asks what a test that has been evaluated says of a reference within it. */
interface Examine<Node extends Fields> extends Step {
  next: Inquiry<Node, this['scope']> extends [infer Subject extends Fields, infer Kind, infer Operand, infer Holds]
    ? KeyOf<Subject> extends ''
      ? Give<Outcome<this['value'], this['flow'], this['flow']>, this['state']>
      : Then<
          [EvaluateAll<[Reread<Subject>, Operand]>, Divide<this['value'], KeyOf<Subject>, Kind, Holds>],
          this['state']
        >
    : Give<Divided<this['value'], KeyOf<Node>, this['value'], Question<'truth'>, true, this['state']>, this['state']>
}

type Reread<Node extends Fields> = Unwrapped<Node> extends { kind: 'walrus'; name: infer Name } ? NameNode<Name> : Node

/** The subject of a test, the kind of question, its operand, and whether the test holds if the answer is yes. */
type Inquiry<Node, Scope extends Fields> =
  Node extends ComparisonNode<
    infer Left extends Fields,
    [LinkNode<infer Operator extends keyof Comparisons, infer Right>]
  >
    ? [Called<Left, Scope>, Comparisons[Operator]] extends [['len', [infer Subject]], ['equal', infer Holds]]
      ? [Subject, 'length', Right, Holds]
      : [Left, Comparisons[Operator][0], Right, Comparisons[Operator][1]]
    : Called<Node, Scope> extends infer Found
      ? Found extends ['isinstance', [infer Subject, infer Classes]]
        ? [Subject, 'instance', Classes, true]
        : Found extends ['callable', [infer Subject]]
          ? [Subject, 'callable', Absent, true]
          : Absent
      : never

interface Comparisons {
  is: ['same', true]
  'is not': ['same', false]
  '==': ['equal', true]
  '!=': ['equal', false]
  in: ['among', true]
  'not in': ['among', false]
}

type Called<Node, Scope extends Fields> =
  Node extends ChainNode<infer Callee extends NameNode, [CallNode<infer Arguments>]>
    ? Two<IntrinsicOf<Callee, Scope>, Arguments>
    : Absent

interface Divide<Type, Key, Kind, Holds> extends Step {
  next: Give<
    Divided<Type, Key, this['value'][0], Question<Kind, this['value'][1]>, Holds, this['state']>,
    this['state']
  >
}

type Divided<Type, Key, Subject, Asked extends Fields, Holds, State extends Fields> = Outcome<
  Type,
  Knowing<State['flow'], Key, Subject, Where<Subject, Asked, Holds, State['scope']>>,
  Knowing<State['flow'], Key, Subject, Where<Subject, Asked, Holds extends true ? false : true, State['scope']>>
>

/** The flow in which a reference that had the type `Old` has the type `New`. */
export type Knowing<Flow extends Fields, Key, Old, New> = New extends NeverTerm
  ? Unreachable
  : Key extends ''
    ? Flow
    : Same<Old, New> extends true
      ? Flow
      : Narrow<WithOwners<Flow, Key>, Key, New>
