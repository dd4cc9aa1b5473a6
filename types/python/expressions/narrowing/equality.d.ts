// Narrowing by `is`, `==` and `in`.

import type { Assign, IsAssignable } from '../../../solver/relate/assign.js'
import type { Upcast } from '../../../solver/relate/upcast.js'
import type { One } from '../../../support/eager.js'
import type { ChoicesOf } from '../../../terms/choices.js'
import type { IsExact, IsLiteral } from '../../../terms/literal.js'
import type { Repeat } from '../../../terms/runs/run.js'
import type { Includes, Same } from '../../../terms/same.js'
import type {
  ClassObject,
  EnumLiteral,
  Fresh,
  Gradual,
  Instance,
  Literal,
  NeverTerm,
  NoneTerm,
  UnknownTerm,
} from '../../../terms/term.js'
import type { ElementType, MembersOf, UnionOf } from '../../../terms/union.js'
import type { Element } from '../../../terms/variable.js'
import type { MarksOf } from '../../declarations/decorators.js'
import type { AnyScope, Fields } from '../../scopes/fields.js'
import type { HostOf } from '../../walk/state.js'
import type { If } from './narrowing.js'

/** `==` differs from `is` in that `1 == True` and `0 == False`. */
export type EqualAnswer<Type, Operand, Yes, Scope extends AnyScope> = SameAnswer<
  Type,
  InClassOf<Type, Operand>,
  Yes,
  Scope
>

/** The literal of the class of `Type` that equals `Operand`, or else `Operand`. */
type InClassOf<Type, Operand> =
  Operand extends Literal<'bool'>
    ? IsExact<Type> extends true
      ? Operand['value'] extends true
        ? 1
        : 0
      : Operand
    : Operand extends 0 | 1
      ? Type extends Literal<'bool'>
        ? Literal<'bool', Operand extends 1 ? true : false>
        : Operand
      : Operand

type EachInClassOf<Type, Items> = { [Place in keyof Items]: InClassOf<Type, Items[Place]> }

/** No other object is a member of an enum, though one may be equal to it. */
export type IdenticalAnswer<Type, Operand, Yes, Scope extends AnyScope> = [Type, Operand, Yes] extends [
  Instance,
  EnumLiteral,
  true,
]
  ? If<true, IsAssignable<Operand, Type, Scope['context']>, Operand>
  : [Type, Operand, Yes] extends [
        ClassObject<Instance>,
        ClassObject<Instance<infer Class extends Fields & { origin: 'source' }>>,
        false,
      ]
    ? // A final class is the only value of its `type[…]`.
      [Same<Type, Operand>, 'final'] extends [true, MarksOf<Class['header']>]
      ? NeverTerm
      : Type
    : SameAnswer<Type, Operand, Yes, Scope>

type SameAnswer<Type, Operand, Yes, Scope extends AnyScope> = Operand extends NoneTerm
  ? NoneAnswer<Type, Yes, Scope>
  : [Type, Yes] extends [NoneTerm, true]
    ? NoneIf<Operand, Scope>
    : Equals<Type, Operand, Yes>

type NoneAnswer<Type, Yes, Scope extends AnyScope> = Type extends NoneTerm
  ? If<Yes, true, Type>
  : Yes extends false
    ? Type
    : Type extends Gradual | Element
      ? Type
      : Assign<NoneTerm, Type, Scope['context']> extends true
        ? NoneTerm
        : NeverTerm

type NoneIf<Type, Scope extends AnyScope> =
  IsAssignable<NoneTerm, Type, Scope['context']> extends true ? NoneTerm : NeverTerm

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

export type AmongAnswer<Type, Items, Yes, Scope extends AnyScope> = Items extends (Literal | number | NoneTerm)[]
  ? Among<Type, Items, Yes>
  : Yes extends false
    ? Type
    : Type extends NoneTerm
      ? NoneIf<ElementType<Items>, Scope>
      : Among<Type, MembersOf<ElementType<Items>>, true>

/** The items that a container may hold. Those of a display, whose type is still fresh, are all there. */
export type ElementsOf<Container, Scope extends AnyScope> =
  Upcast<Container, 'Iterable', HostOf<Scope>> extends Instance<any, [infer Element]>
    ? Element extends Fresh
      ? MembersOf<Element['of']>
      : One<Repeat<Element>>
    : One<Repeat<UnknownTerm>>

type Among<Type, Items, Yes> = Items extends (Literal | number | NoneTerm)[]
  ? Type extends Literal | number | NoneTerm
    ? If<Yes, Includes<EachInClassOf<Type, Items>, Type>, Type>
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
