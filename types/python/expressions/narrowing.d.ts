// What is left of a type once a question about the value has been answered.

import type { Add } from '../../arithmetic/size.js'
import type { Assign, IsAssignable } from '../../solver/assign.js'
import type { Upcast } from '../../solver/upcast.js'
import type { Eager, One } from '../../support/eager.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { ChoicesOf } from '../../terms/choices.js'
import type { Repeat, Run } from '../../terms/run.js'
import type { Includes, Same } from '../../terms/same.js'
import type {
  Absent,
  ClassObject,
  EnumLiteral,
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
import type { ElementType, MembersOf, UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Member, Operation } from '../members/member.js'
import type { Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { InstanceAnswer, SubclassAnswer, TypeAnswer } from './instances.js'
import type { AtLeast, OfLength } from './lengths.js'
import type { IsExact } from './subscript.js'

interface QuestionFields<Kind, Operand> {
  kind: Kind
  operand: Operand
}
/** `Kind` is a key of `Answers`. `Operand` is the type of what the value is tested against. */
export type Question<Kind, Operand = Absent> = Eager<QuestionFields<Kind, Operand>>

/** The part of a type for which the answer is `Yes`, which is `true` or `false`. */
export type Where<Type, Asked extends Fields, Yes, Scope extends Fields> = Type extends NeverTerm
  ? Type
  : (
        Type extends Union
          ? UnionOf<EachWhere<Type['members'], Asked, Yes, Scope>>
          : Answers<Type, Asked['operand'], Yes, Scope>[Asked['kind']]
      ) extends infer Left
    ? Left extends NeverTerm
      ? Mixture<Type, Asked['kind'], Yes>
      : Left
    : never

/** An instance may be of a subclass that no term can name. */
type Mixture<Type, Kind, Yes> = [Type, Kind, Yes] extends
  | [Instance, 'instance' | 'TypeIs', true]
  | [unknown, 'attribute', true]
  ? UnknownTerm
  : NeverTerm

type EachWhere<Types, Asked extends Fields, Yes, Scope extends Fields> = {
  [Place in keyof Types]: Answers<Types[Place], Asked['operand'], Yes, Scope>[Asked['kind']]
}

interface Answers<Type, Operand, Yes, Scope extends Fields> {
  truth: Type extends Instance<{ id: 'bool' }>
    ? Literal<'bool', Yes>
    : Yes extends true
      ? If<Yes, Truth<Type>, Type>
      : Falsy<Type>
  same: Compared<Type, Operand, Yes, Scope>
  equal: Compared<Type, Operand, Yes, Scope>
  among: Contained<Type, Operand extends Tuple ? Operand['items'] : ElementsOf<Operand, Scope>, Yes, Scope>
  length: OfLength<Type, Operand, Yes>
  'at-least': AtLeast<Type, Operand, Yes>
  'more-than': IsExact<Operand> extends true ? AtLeast<Type, Add<Operand, 1>, Yes> : Type
  instance: InstanceAnswer<Type, Operand, Yes, Scope>
  class: Yes extends true ? InstanceAnswer<Type, Operand, true, Scope> : Type
  subclass: SubclassAnswer<Type, Operand, Yes, Scope>
  callable: If<Yes, IsCallable<Type, Scope>, Type>
  attribute: [Operand, Yes] extends [Literal<'str', infer Name extends string>, true]
    ? Member<Type, Name, Scope> extends Absent
      ? NeverTerm
      : Type
    : Type
  TypeGuard: Yes extends true ? Operand : Type
  TypeIs: TypeAnswer<Type, Operand, Yes, Scope>
}

type Falsy<Type> =
  Type extends Instance<{ id: infer Id extends 'int' | 'str' | 'bytes' }>
    ? Id extends 'int'
      ? 0
      : Literal<Id, ''>
    : If<false, Truth<Type>, Type>

type Compared<Type, Operand, Yes, Scope extends Fields> = Operand extends NoneTerm
  ? IsNone<Type, Yes, Scope>
  : [Type, Yes] extends [NoneTerm, true]
    ? NoneIf<Operand, Scope>
    : Equals<Type, Operand, Yes>

/** Keeps a type if `Yes` is among the possible answers. */
export type If<Yes, Possible, Type> = Yes extends Possible ? Type : NeverTerm

type Truth<Type> = Type extends EnumLiteral
  ? boolean
  : Type extends NoneTerm | 0 | Literal<any, '' | false> | Tuple<[]>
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
    : [Type, Operand] extends [Instance, EnumLiteral]
      ? AmongMembers<Type, [Operand], Yes>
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
      : Items extends EnumLiteral[]
        ? AmongMembers<Type, Items, Yes>
        : Type
  : Type

/** An enum is the union of its members, unless it is one of flags. */
type AmongMembers<Enum, Items, Yes, Choices = ChoicesOf<Enum>> = Choices extends []
  ? Enum
  : UnionOf<{ [Place in keyof Choices]: If<Yes, Includes<Items, Choices[Place]>, Choices[Place]> }>

/** The items that a container may hold. Those of a display, whose type is still fresh, are all there. */
type ElementsOf<Container, Scope extends Fields> =
  Upcast<Container, 'Iterable', HostOf<Scope>> extends Instance<any, [infer Element]>
    ? Element extends Fresh
      ? MembersOf<Element['of']>
      : One<Repeat<Element>>
    : One<Repeat<UnknownTerm>>

type Contained<Type, Items, Yes, Scope extends Fields> = Items extends (Literal | number | NoneTerm)[]
  ? Among<Type, Items, Yes>
  : Yes extends false
    ? Type
    : Type extends NoneTerm
      ? NoneIf<ElementType<Items>, Scope>
      : Among<Type, MembersOf<ElementType<Items>>, true>

type NoneIf<Type, Scope extends Fields> =
  IsAssignable<NoneTerm, Type, Scope['context']> extends true ? NoneTerm : NeverTerm

// A class without `__call__` may have a subclass with one, but a literal or `None` cannot.
type IsCallable<Type, Scope extends Fields> = Type extends Callable | Overloaded | ClassObject
  ? true
  : Type extends Gradual | Variable | Instance<{ id: 'object' }>
    ? boolean
    : Operation<Type, '__call__', Scope> extends Absent
      ? false
      : true
