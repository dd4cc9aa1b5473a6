// What is left of a type once a question about the value has been answered.

import type { Assign } from '../../solver/assign.js'
import type { Upcast } from '../../solver/upcast.js'
import type { Eager } from '../../support/eager.js'
import type { Filled } from '../../support/list.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Repeat, Run } from '../../terms/run.js'
import type { Includes, Same } from '../../terms/same.js'
import type {
  Absent,
  ClassObject,
  Fresh,
  Gradual,
  Instance,
  Literal,
  NeverTerm,
  NoneTerm,
  Tuple,
  Union,
  UnknownTerm,
} from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Operation } from '../members/member.js'
import type { Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { InstanceAnswer } from './instances.js'
import type { IsExact } from './subscript.js'
import type { Deal, HasRuns } from './tuples.js'

interface QuestionFields<Kind, Operand> {
  kind: Kind
  operand: Operand
}
/** `Kind` is a key of `Answers`. `Operand` is the type of what the value is tested against. */
export type Question<Kind, Operand = Absent> = Eager<QuestionFields<Kind, Operand>>

/** The part of a type for which the answer is `Yes`, which is `true` or `false`. */
export type Where<Type, Asked extends Fields, Yes, Scope extends Fields> = Type extends Union
  ? UnionOf<EachWhere<Type['members'], Asked, Yes, Scope>>
  : Type extends NeverTerm
    ? Type
    : Answers<Type, Asked['operand'], Yes, Scope>[Asked['kind']] extends infer Left
      ? [Left, Type, Asked['kind'], Yes] extends [NeverTerm, Instance, 'instance', true]
        ? UnknownTerm
        : Left
      : never

type EachWhere<Types, Asked extends Fields, Yes, Scope extends Fields> = {
  [Place in keyof Types]: Answers<Types[Place], Asked['operand'], Yes, Scope>[Asked['kind']]
}

interface Answers<Type, Operand, Yes, Scope extends Fields> {
  truth: Type extends Instance<{ id: 'bool' }> ? Literal<'bool', Yes> : If<Yes, Truth<Type>, Type>
  same: Operand extends NoneTerm ? IsNone<Type, Yes, Scope> : Equals<Type, Operand, Yes>
  equal: Operand extends NoneTerm ? IsNone<Type, Yes, Scope> : Equals<Type, Operand, Yes>
  among: Operand extends Tuple
    ? Among<Type, Operand['items'], Yes>
    : [Type, Yes] extends [NoneTerm, true]
      ? NoneIn<Operand, Scope>
      : Type
  length: [Type, IsExact<Operand>] extends [Tuple<infer Items extends unknown[]>, true]
    ? OfLength<Items, Operand & number, Yes>
    : Type
  instance: InstanceAnswer<Type, Operand, Yes, Scope>
  callable: If<Yes, IsCallable<Type, Scope>, Type>
}

/** Keeps a type if `Yes` is among the possible answers. */
type If<Yes, Possible, Type> = Yes extends Possible ? Type : NeverTerm

type Truth<Type> = Type extends NoneTerm | 0 | Literal<any, '' | false> | Tuple<[]>
  ? false
  : Type extends Literal | Callable | Overloaded | ClassObject
    ? true
    : Type extends Tuple
      ? Type['items'] extends Run[]
        ? boolean
        : true
      : IsExact<Type> extends true
        ? true
        : boolean

type IsNone<Type, Yes, Scope extends Fields> = Type extends NoneTerm
  ? If<Yes, true, Type>
  : Yes extends false
    ? Type extends Variable<infer Id, infer Bound extends Union, [], infer Default>
      ? Variable<Id, Where<Bound, Question<'same', NoneTerm>, false, Scope>, [], Default>
      : Type
    : Type extends Gradual | Variable | { kind: 'element' }
      ? Type
      : Assign<NoneTerm, Type, Scope['context']> extends true
        ? NoneTerm
        : NeverTerm

type IsLiteral<Type> = Type extends Literal ? true : IsExact<Type>

type Equals<Type, Operand, Yes> =
  IsLiteral<Operand> extends false
    ? Type
    : Type extends NoneTerm
      ? If<Yes, false, Type>
      : IsLiteral<Type> extends true
        ? If<Yes, Same<Type, Operand>, Type>
        : [Type, Operand] extends [Instance<{ id: 'bool' }>, Literal<'bool', infer Value>]
          ? Literal<'bool', Yes extends Value ? true : false>
          : [Type, Yes] extends [Instance<{ id: Operand extends Literal ? Operand['class'] : 'int' }>, true]
            ? Operand
            : Type

type Among<Type, Items, Yes> = Items extends (Literal | number | NoneTerm)[]
  ? Type extends Literal | number | NoneTerm
    ? If<Yes, Includes<Items, Type>, Type>
    : [Type, Items, Yes] extends
          | [Instance<{ id: 'str' }>, Literal<'str'>[], true]
          | [Instance<{ id: 'int' }>, number[], true]
      ? UnionOf<Items>
      : Type
  : Type

type NoneIn<Container, Scope extends Fields> =
  Upcast<Container, 'Iterable', HostOf<Scope>> extends Instance<any, [infer Element]>
    ? Assign<NoneTerm, Element extends Fresh ? Element['of'] : Element, Scope['context']> extends true
      ? NoneTerm
      : NeverTerm
    : NoneTerm

type OfLength<Items extends unknown[], Length extends number, Yes> =
  HasRuns<Items> extends false
    ? If<Yes, Items['length'] extends Length ? true : false, Tuple<Items>>
    : [Yes, Extract<Items[number], Run>, `${Length}`] extends [true, Repeat, `${Digit | ''}${Digit}`]
      ? Deal<Items, Filled<Absent, Length>> extends infer Exact extends unknown[]
        ? Tuple<Exact>
        : NeverTerm
      : Tuple<Items>

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

// A class without `__call__` may have a subclass with one, but a literal or `None` cannot.
type IsCallable<Type, Scope extends Fields> = Type extends Callable | Overloaded | ClassObject
  ? true
  : Type extends Gradual | Variable | Instance<{ id: 'object' }>
    ? boolean
    : Operation<Type, '__call__', Scope> extends Absent
      ? false
      : true
