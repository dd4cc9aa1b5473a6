// What is left of a type once a question about the value has been answered.

import type { Add } from '../../../arithmetic/size.js'
import type { Absent } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'
import type { AnyParameters, Callable, Overloaded, PlainCallable } from '../../../terms/callable.js'
import type { IsExact } from '../../../terms/literal.js'
import type { Same } from '../../../terms/same.js'
import type {
  ClassObject,
  Gradual,
  Instance,
  Literal,
  NeverTerm,
  Tuple,
  Union,
  UnknownTerm,
} from '../../../terms/term.js'
import type { MembersOf, UnionOf } from '../../../terms/union.js'
import type { Element, Variable } from '../../../terms/variable.js'
import type { Plain } from '../../builtins/builtin.js'
import type { KeyNamed, KeysOfDict } from '../../declarations/typed-dict.js'
import type { Member, Operation } from '../../members/member.js'
import type { AnyScope, Fields } from '../../scopes/fields.js'
import type { AmongAnswer, ElementsOf, EqualAnswer, IdenticalAnswer } from './equality.js'
import type { InstanceAnswer, SubclassAnswer, TypeAnswer } from './instances.js'
import type { AtLeast, OfLength } from './lengths.js'
import type { TruthAnswer } from './truth.js'

interface QuestionFields<Kind, Operand> {
  kind: Kind
  operand: Operand
}
/** `Kind` is a key of `Answers`. `Operand` is the type of what the value is tested against. */
export type Question<Kind, Operand = Absent> = Eager<QuestionFields<Kind, Operand>>

/** The part of a type for which the answer is `Yes`, which is `true` or `false`. */
export type Where<Type, Asked extends Fields, Yes, Scope extends AnyScope> = Type extends NeverTerm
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

type EachWhere<Types, Asked extends Fields, Yes, Scope extends AnyScope> = {
  [Place in keyof Types]: MemberWhere<Types[Place], Asked, Yes, Scope>
}

type MemberWhere<Type, Asked extends Fields, Yes, Scope extends AnyScope> = Type extends Variable
  ? VariableWhere<Type, Asked, Yes, Scope>
  : Answers<Type, Asked['operand'], Yes, Scope>[Asked['kind']]

/** A type variable stays itself, with a narrower bound. */
type VariableWhere<
  Type extends Variable,
  Asked extends Fields,
  Yes,
  Scope extends AnyScope,
> = Type['constraints'] extends []
  ? (Type['bound'] extends Absent ? Plain<'object'> : Type['bound']) extends infer Bound
    ? WithBound<Type, Bound, Where<Bound, Asked, Yes, Scope>>
    : never
  : ConstrainedWhere<Type, Asked, Yes, Scope>

type WithBound<Type extends Variable, Old, New> = New extends NeverTerm | Gradual
  ? New
  : Same<New, Old> extends true
    ? Type
    : Variable<Type['id'], New, [], Type['default']>

/** A variable with constraints stands for just one of them after a test of its class, which no term can say. */
type ConstrainedWhere<Type extends Variable, Asked extends Fields, Yes, Scope extends AnyScope> = Asked['kind'] extends
  | ClassTest
  | 'inspected'
  ? Yes extends true
    ? UnknownTerm
    : WithConstraints<Type, MembersOf<Where<UnionOf<Type['constraints']>, Asked, Yes, Scope>>>
  : Type

type ClassTest = 'instance' | 'class' | 'TypeIs' | 'TypeGuard'

type WithConstraints<Type extends Variable, Left> = Left extends []
  ? NeverTerm
  : Variable<Type['id'], Absent, Left, Type['default']>

interface Answers<Type, Operand, Yes, Scope extends AnyScope> {
  truth: TruthAnswer<Type, Yes, Scope>
  same: IdenticalAnswer<Type, Operand, Yes, Scope>
  equal: EqualAnswer<Type, Operand, Yes, Scope>
  among: AmongAnswer<Type, Operand extends Tuple ? Operand['items'] : ElementsOf<Operand, Scope>, Yes, Scope>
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
  inspected: [Type, Yes] extends [unknown, true] | [Inspected, false] ? UnknownTerm : Type
  TypeGuard: Yes extends true ? Operand : Type
  TypeIs: TypeAnswer<Type, Operand, Yes, Scope>
}

/** What a test of `inspect` may rule out. */
type Inspected =
  ClassObject | Instance<{ id: 'Awaitable' | 'Coroutine' | 'CoroutineType' | `${'Async' | ''}Generator` }>

/** Keeps a type if `Yes` is among the possible answers. */
export type If<Yes, Possible, Type> = Yes extends Possible ? Type : NeverTerm

/** Only a typed dictionary tells. */
type HasKey<Keys, Key> = [Keys, Key] extends [unknown[], Literal<'str', infer Name>]
  ? KeyNamed<Keys, Name> extends Absent
    ? false
    : KeyNamed<Keys, Name> extends { isRequired: true }
      ? true
      : boolean
  : boolean

// A class without `__call__` may have a subclass with one, but a literal or `None` cannot.
type IsCallable<Type, Scope extends AnyScope> = Type extends Callable | Overloaded | ClassObject
  ? true
  : Type extends Gradual | Element | Instance<{ id: 'object' }>
    ? boolean
    : Operation<Type, '__call__', Scope> extends Absent
      ? false
      : true
