// What a test asks about a reference within it: `x is None`, `isinstance(x, C)`, `len(x) > 1`.

import type { Absent } from '../../../support/absent.js'
import type { Eager, Two } from '../../../support/eager.js'
import type { BoolNode, CallNode, ChainNode, NameNode } from '../../../syntax/tree/expression.js'
import type { Instance, Literal, NeverTerm, Union } from '../../../terms/term.js'
import type { AnyScope, AnyState, Fields } from '../../scopes/fields.js'
import type { PathOf } from '../../scopes/origin.js'
import type { StaticTruth } from '../../scopes/static.js'
import type { ArgumentsOf, CalleeOf, Positionals } from '../../scopes/syntax.js'
import type { Unreachable } from '../../walk/flow.js'
import type { Give, Step } from '../../walk/machine.js'
import type { WithFlow } from '../../walk/state.js'
import type { BeginAll, ConstantKind, Unwrapped } from '../evaluate.js'
import type { ThroughAlias } from './aliased-tests.js'
import type { Outcome } from './conditions.js'
import type { Learn } from './learn.js'
import type { Question, Where } from './narrowing.js'

/** Gives the `Outcome` of a test whose type is the value. */
export interface Examine<Node extends Fields> extends Step {
  next: StaticTruth<Node> extends boolean
    ? Truthy<BoolNode, Literal<'bool', StaticTruth<Node>>, this['state']>
    : Inquiry<Node, this['value'], this['scope']> extends infer Found extends Asking
      ? Found['subject']['kind'] extends 'name' | 'chain' | 'walrus' | 'at'
        ? BeginAll<[Reread<Found['subject']>, Found['operand']], Absent, [Divide<this['value'], Found>], this['state']>
        : Give<Outcome<this['value'], this['flow'], this['flow']>, this['state']>
      : Truthy<Node, this['value'], this['state']>
}

type Truthy<Node extends Fields, Type, State extends AnyState> =
  Outcome<
    Type,
    Supposing<Node, Type, Where<Type, Question<'truth'>, true, State['scope']>, State>,
    Supposing<Node, Type, Where<Type, Question<'truth'>, false, State['scope']>, State>
  > extends infer Plain extends Fields
    ? [Node['kind'], Type] extends ['name', Instance<{ id: 'bool' | Guard }>]
      ? ThroughAlias<Node['name'], Plain, State>
      : Give<Plain, State>
    : never

// Only `True` and `False` themselves rule a branch out. A flag or a method that has such a type may be changed
// or overridden.
type Supposing<Node extends Fields, Old, New, State extends AnyState> = [Old, New] extends [Literal<'bool'>, NeverTerm]
  ? Node['kind'] extends 'bool'
    ? Unreachable
    : State['flow']
  : Learn<Node, Old, New, State>

type Reread<Node extends Fields> =
  Unwrapped<Node> extends { kind: 'walrus'; name: infer Name } ? NameNode<Name> : Unwrapped<Node>

interface AskingFields<Subject, Kind, Operand, Holds> {
  subject: Subject
  /** A kind of `Question`. */
  asks: Kind
  operand: Operand
  /** Whether the test holds if the answer is yes. */
  holds: Holds
}
type Asking<Subject = any, Kind = any, Operand = any, Holds = any> = Eager<AskingFields<Subject, Kind, Operand, Holds>>

type Guard = 'TypeGuard' | 'TypeIs'

type Inquiry<Node extends Fields, Type, Scope extends AnyScope> = Node['kind'] extends 'comparison'
  ? Node['links'] extends [infer Link extends Fields]
    ? Compared<Node['first'], Link['operator'], Link['value'], Scope>
    : Absent
  : Node['kind'] extends 'chain'
    ? Type extends Instance<{ id: infer Id extends Guard }>
      ? Positionals<ArgumentsOf<Node>> extends [infer Subject, ...unknown[]]
        ? Asking<Subject, Id, Absent, true>
        : Absent
      : Called<Node, Scope> extends [infer Name extends keyof Functions, [infer Subject, ...infer More]]
        ? Asking<Subject, Functions[Name], More extends [infer Operand] ? Operand : Absent, true>
        : [PathOf<CalleeOf<Node>, Scope['frame']>, ArgumentsOf<Node>] extends [Inspection, [infer Subject]]
          ? Asking<Subject, 'inspected', Absent, true>
          : Absent
    : Absent

/** These are `Any`, as all of another module is, but decorators rely on what they tell. */
type Inspection = `${'inspect' | 'asyncio'}.is${string}`

interface Functions {
  isinstance: 'instance'
  issubclass: 'subclass'
  callable: 'callable'
  hasattr: 'attribute'
  bool: 'truth'
}

type Compared<Left extends Fields, Operator, Right extends Fields, Scope extends AnyScope> =
  Called<Left, Scope> extends [infer Name extends 'len' | 'type', [infer Subject]]
    ? By<Name extends 'len' ? Lengths : Classes, Operator, Subject, Right>
    : [Left['kind'], Operator, CalleeOf<Left>, Right['kind']] extends
          | [ConstantKind, 'is' | 'is not' | '==' | '!=', unknown, unknown]
          | ['chain', 'is' | 'is not', ChainNode, 'name' | 'chain']
      ? By<Values, Operator, Right, Left>
      : [Left['kind'], Operator] extends ['string', 'in' | 'not in']
        ? Asking<Right, 'key', Left, Operator extends 'in' ? true : false>
        : By<Values, Operator, Left, Right>

type By<Table extends Fields, Operator, Subject, Operand> = Operator extends keyof Table
  ? Asking<Subject, Table[Operator][0], Operand, Table[Operator][1]>
  : Absent

interface Values {
  is: ['same', true]
  'is not': ['same', false]
  '==': ['equal', true]
  '!=': ['equal', false]
  in: ['among', true]
  'not in': ['among', false]
}

interface Lengths {
  '==': ['length', true]
  '!=': ['length', false]
  '>=': ['at-least', true]
  '<': ['at-least', false]
  '>': ['more-than', true]
  '<=': ['more-than', false]
}

interface Classes {
  is: ['class', true]
  'is not': ['class', false]
  '==': ['class', true]
  '!=': ['class', false]
}

/** The name of a built-in function that an expression calls, and the arguments. */
type Called<Node extends Fields, Scope extends AnyScope> = Node['kind'] extends 'chain'
  ? Node['trailers'] extends [CallNode<infer Arguments>]
    ? Two<PathOf<Node['head'], Scope['frame']>, Arguments>
    : Absent
  : Absent

/** The value lists the types of the subject and of the operand. */
interface Divide<Type, Found extends Fields> extends Step {
  next: Give<
    Divided<
      Type,
      Found,
      this['value'][0],
      Question<Found['asks'], Type extends Instance<{ id: Guard }, [infer Guarded]> ? Guarded : this['value'][1]>,
      this['state']
    >,
    this['state']
  >
}

type Divided<Type, Found extends Fields, Old, Asked extends Fields, State extends AnyState> = Outcome<
  Type,
  Answered<Found, Old, Asked, Found['holds'], State>,
  Answered<Found, Old, Asked, Found['holds'] extends true ? false : true, State>
>

type Answered<Found extends Fields, Old, Asked extends Fields, Yes, State extends AnyState> = Learn<
  Found['subject'],
  Old,
  Where<Old, Asked, Yes, State['scope']>,
  // Where `a is b`, what is known of `a` also holds of `b`.
  [Asked['kind'], Yes, Asked['operand']] extends ['same', true, Union]
    ? WithFlow<
        State,
        Learn<
          Found['operand'],
          Asked['operand'],
          Where<Asked['operand'], Question<'same', Old>, true, State['scope']>,
          State
        >
      >
    : State
>
