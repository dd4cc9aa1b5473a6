// What is left of a type once a question about the value has been answered.

import type { Add } from '../../arithmetic/size.js'
import type { Assign, IsAssignable } from '../../solver/assign.js'
import type { Upcast } from '../../solver/upcast.js'
import type { Eager, One } from '../../support/eager.js'
import type { AnyParameters, Callable, Overloaded, PlainCallable } from '../../terms/callable.js'
import type { ChoicesOf } from '../../terms/choices.js'
import type { IsExact, IsLiteral } from '../../terms/literal.js'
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
import type { Element, Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { KeyNamed, KeysOfDict } from '../declarations/typed-dict.js'
import type { Member, Operation } from '../members/member.js'
import type { Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { InstanceAnswer, SubclassAnswer, TypeAnswer } from './instances.js'
import type { AtLeast, OfLength } from './lengths.js'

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
          : MemberWhere<Type, Asked, Yes, Scope>
      ) extends infer Left
    ? Left extends NeverTerm
      ? Mixture<Type, Asked['kind'], Yes>
      : Left
    : never

/** An instance may be of a subclass that no term can name, and a dictionary may have keys that it does not declare. */
type Mixture<Type, Kind, Yes> = [Type, Kind, Yes] extends
  | [Instance, 'instance' | 'TypeIs', true]
  | [unknown, 'attribute', true]
  ? UnknownTerm
  : Kind extends 'key'
    ? Type
    : NeverTerm

type EachWhere<Types, Asked extends Fields, Yes, Scope extends Fields> = {
  [Place in keyof Types]: MemberWhere<Types[Place], Asked, Yes, Scope>
}

type MemberWhere<Type, Asked extends Fields, Yes, Scope extends Fields> = Type extends Variable
  ? VariableWhere<Type, Asked, Yes, Scope>
  : Answers<Type, Asked['operand'], Yes, Scope>[Asked['kind']]

// A type variable stays itself, with a narrower bound. One with constraints stands for just one of them after a test
// of its class, which no term can say.
type VariableWhere<
  Type extends Variable,
  Asked extends Fields,
  Yes,
  Scope extends Fields,
> = Type['constraints'] extends []
  ? (Type['bound'] extends Absent ? Plain<'object'> : Type['bound']) extends infer Bound
    ? Where<Bound, Asked, Yes, Scope> extends infer Left
      ? Left extends NeverTerm | Gradual
        ? Left
        : Same<Left, Bound> extends true
          ? Type
          : Variable<Type['id'], Left, [], Type['default']>
      : never
    : never
  : Asked['kind'] extends 'instance' | 'class' | 'TypeIs' | 'TypeGuard'
    ? Yes extends true
      ? UnknownTerm
      : MembersOf<Where<UnionOf<Type['constraints']>, Asked, Yes, Scope>> extends infer Left
        ? Left extends []
          ? NeverTerm
          : Variable<Type['id'], Absent, Left, Type['default']>
        : never
    : Type

interface Answers<Type, Operand, Yes, Scope extends Fields> {
  truth: Type extends Instance<{ id: 'bool' }>
    ? Literal<'bool', Yes>
    : Yes extends true
      ? If<Yes, Truth<Type>, Type>
      : Falsy<Type, Scope>
  same: Compared<Type, Operand, Yes, Scope>
  equal: Compared<Type, Operand, Yes, Scope>
  among: Contained<Type, Operand extends Tuple ? Operand['items'] : ElementsOf<Operand, Scope>, Yes, Scope>
  length: OfLength<Type, Operand, Yes>
  'at-least': AtLeast<Type, Operand, Yes>
  'more-than': IsExact<Operand> extends true ? AtLeast<Type, Add<Operand, 1>, Yes> : Type
  instance: InstanceAnswer<Type, Operand, Yes, Scope>
  class: Yes extends true ? InstanceAnswer<Type, Operand, true, Scope> : Type
  subclass: SubclassAnswer<Type, Operand, Yes, Scope>
  callable: [Type, Yes] extends [Instance<{ id: 'object' }>, true]
    ? PlainCallable<AnyParameters, UnknownTerm>
    : If<Yes, IsCallable<Type, Scope>, Type>
  key: If<Yes, HasKey<KeysOfDict<Type>, Operand>, Type>
  attribute: [Operand, Yes] extends [Literal<'str', infer Name extends string>, true]
    ? Member<Type, Name, Scope> extends Absent
      ? NeverTerm
      : Type
    : Type
  TypeGuard: Yes extends true ? Operand : Type
  TypeIs: TypeAnswer<Type, Operand, Yes, Scope>
}

/** Only a typed dictionary tells. */
type HasKey<Keys, Key> = [Keys, Key] extends [unknown[], Literal<'str', infer Name>]
  ? KeyNamed<Keys, Name> extends Absent
    ? false
    : KeyNamed<Keys, Name> extends { isRequired: true }
      ? true
      : boolean
  : boolean

/** An object without `__bool__` and `__len__` is always true. */
type Falsy<Type, Scope extends Fields> =
  Type extends Instance<{ id: infer Id extends 'int' | 'str' | 'bytes' }>
    ? Id extends 'int'
      ? 0
      : Literal<Id, ''>
    : Type extends Instance<{ origin: 'source'; protocol: false }>
      ? Operation<Type, '__bool__', Scope> | Operation<Type, '__len__', Scope> extends Absent
        ? NeverTerm
        : Type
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
    ? Type
    : Type extends Gradual | Element
      ? Type
      : Assign<NoneTerm, Type, Scope['context']> extends true
        ? NoneTerm
        : NeverTerm

type Equals<Type, Operand, Yes> =
  IsLiteral<Operand> extends false
    ? Type
    : [Type, Operand] extends [Instance, EnumLiteral]
      ? AmongMembers<Type, [Operand], Yes>
      : [Type, Operand] extends [
            Variable<any, Instance<{ choices: [unknown, ...unknown[]] }> | EnumLiteral | Union<EnumLiteral[]>>,
            EnumLiteral,
          ]
        ? BoundEquals<Type & Fields, Operand, Yes>
        : Type extends NoneTerm
          ? If<Yes, false, Type>
          : IsLiteral<Type> extends true
            ? If<Yes, Same<Type, Operand>, Type>
            : [Type, Operand] extends [Instance<{ id: 'bool' }>, Literal<'bool', infer Value>]
              ? Literal<'bool', Yes extends Value ? true : false>
              : [Type, Yes] extends [Instance<{ id: Operand extends Literal ? Operand['class'] : 'int' }>, true]
                ? Operand
                : Type

/** `self` in an enum stays `Self`, with fewer members as its bound. */
type BoundEquals<
  Type extends Fields,
  Operand,
  Yes,
  Left = UnionOf<EachEquals<MembersOf<Type['bound']>, Operand, Yes>>,
> = Left extends NeverTerm ? Left : Variable<Type['id'], Left, [], Type['default']>

type EachEquals<Types, Operand, Yes> = { [Place in keyof Types]: Equals<Types[Place], Operand, Yes> }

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
  : Type extends Gradual | Element | Instance<{ id: 'object' }>
    ? boolean
    : Operation<Type, '__call__', Scope> extends Absent
      ? false
      : true
