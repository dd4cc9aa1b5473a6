// Member lookup, on any term.

import type { AsInstance } from '../../solver/relate/upcast.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { Callable } from '../../terms/callable.js'
import type { Sign } from '../../terms/operators/operators.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Widen } from '../../terms/settle.js'
import type { ClassObject, Computed, EnumLiteral, Gradual, Instance, NeverTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Plain } from '../builtins/builtin.js'
import type { StubClass } from '../builtins/stub.js'
import type { ClassAt, SelfOf } from '../declarations/class.js'
import type { EnumPart } from '../declarations/enum.js'
import type { ReceiverOf } from '../declarations/function.js'
import type { GenericIn, OwnInstance } from '../declarations/generics.js'
import type { MetaclassOf } from '../declarations/metaclass.js'
import type { KeyMethod, KeyMethodName, KeysOfDict } from '../declarations/typed-dict.js'
import type { AnyScope, Fields, Sealed } from '../scopes/fields.js'
import type { Nearest } from '../scopes/frame.js'
import type { InheritedOwnerOf, OwnAttribute, OwnerOf } from './attribute.js'
import type { Bind, BindingsFor } from './bind.js'
import type { Allocator, Constructor, IsUnspecialised } from './constructor.js'
import type { ModuleMember } from './module.js'
import type { AsOverload } from './overloaded-class.js'
import type { Accepted } from './write.js'

/**
 * The type of `x.name`, with `self` bound. It is `Absent` if there is no such attribute, and a `Fail` if an annotated
 * `self` does not fit. The `__call__` of a class is its constructor.
 */
export type Member<Term, Name extends string, Scope extends AnyScope> = MemberOf<Term, Name, Scope['context']>

/** The method behind an operator. Python looks for it on the type, so those of a class object are `type`'s. */
export type Operation<Term, Name extends string, Scope extends AnyScope> = OperationOf<Term, Name, Scope['context']>

/** The type that `x.name = …` must fit, `Absent` if there is no such attribute, or a `Fail` if it is read-only. */
export type WritableMember<Term, Name extends string, Scope extends AnyScope> =
  WritableOf<Term, Name, Scope['context']> extends infer Found
    ? [Found, Scope['node']] extends [Fail<'final'>, { signature: { name: '__init__' | '__post_init__' } }]
      ? UnknownTerm
      : Found
    : never

export type WritableOf<Term, Name extends string, Context extends Fields> = Reach<Term, Term, Name, 'write', Context>

/** The type of `super().name` within a method. */
export type SuperMember<Name extends string, Scope extends AnyScope> =
  Nearest<Scope['frame'], 'class'> extends infer Body extends Fields
    ? Body extends Absent
      ? UnknownTerm
      : From<
          InheritedOwnerOf<ClassAt<Body['parent']>, Name>,
          OwnInstance<ClassAt<Body['parent']>>,
          SelfOf<ClassAt<Body['parent']>>,
          Name,
          [Scope['kind'], ReceiverOf<Scope['frame']>] extends ['function', 'class'] ? 'class' : 'instance',
          Scope['context']
        >
    : never

export type MemberOf<Term, Name extends string, Context extends Fields> = Reach<Term, Term, Name, 'instance', Context>

export type OperationOf<Term, Name extends string, Context extends Fields> = Reach<
  Term extends { kind: 'class' } ? (Name extends '__call__' ? Term : MetaclassBehind<Term, Context>) : Term,
  Term,
  Name,
  'instance',
  Context
>

type MetaclassBehind<Term extends Fields, Context extends Fields> =
  AsInstance<Term['of'], Context['host']> extends infer Of
    ? Of extends Instance
      ? MetaclassOf<Of['class']>
      : UnknownTerm
    : never

/**
 * Peels `Subject` down to an instance. `Self` stays what was asked about, a type variable for example.
 * `Via` is `'instance'` or `'class'`, or for an assignment `'write'` or `'class write'`.
 */
type Reach<Subject, Self, Name extends string, Via, Context extends Fields> = Subject extends
  | number
  | Computed<{ name: Sign }>
  ? OnInstance<Plain<'int'>, Self extends number | Computed ? Plain<'int'> : Self, Name, Via, Context>
  : Subject extends Fields
    ? Subject['kind'] extends 'instance'
      ? OnInstance<Subject, Self, Name, Via, Context>
      : Subject['kind'] extends 'class'
        ? Via extends 'class' | 'class write'
          ? OnInstance<Plain<'type'>, Subject, Name, Via, Context>
          : Reach<Subject['of'], Subject['of'], Name, Via extends 'write' ? 'class write' : 'class', Context>
        : [Subject['kind'], Name] extends ['literal', EnumPartName]
          ? OnMember<Subject, Name, Via, Context>
          : Subject['kind'] extends keyof Behind<Subject, Context>
            ? Reach<Behind<Subject, Context>[Subject['kind']], SelfBehind<Self, Context>, Name, Via, Context>
            : Elsewhere<Subject, Self, Name, Via, Context>
    : UnknownTerm

/** The terms whose members are those of another. */
interface Behind<Term extends Fields, Context extends Fields> {
  variable: Term['constraints'] extends []
    ? Term['bound'] extends Absent
      ? Plain<'object'>
      : Term['bound']
    : UnknownTerm
  element: Plain<'object'>
  nonzero: Plain<'int'>
  literal: Term extends EnumLiteral ? Term['of'] : Plain<Term['class']>
  none: Plain<'NoneType'>
  tuple: AsInstance<Term, Context['host']>
  fresh: Widen<Term, Context['host']>
  refined: Term['base']
  component: Term['part'] extends 'args'
    ? Unbounded<Plain<'object'>>
    : Instance<StubClass<'dict'>, Two<Plain<'str'>, Plain<'object'>>>
}

type EnumPartName = 'name' | 'value' | '_name_' | '_value_'

type OnMember<Member extends Fields, Name extends string, Via, Context extends Fields> = Member extends EnumLiteral
  ? OnInstance<Member['of'], Member, Name, Via, Context>
  : OnInstance<Plain<Member['class']>, Member, Name, Via, Context>

type SelfBehind<Self, Context extends Fields> = Self extends { kind: 'literal' | 'fresh' }
  ? Widen<Self, Context['host']>
  : Self

type Elsewhere<
  Subject extends Fields,
  Self,
  Name extends string,
  Via,
  Context extends Fields,
> = Subject['kind'] extends 'union'
  ? OnEach<Subject['members'], Name, Via, Context, []>
  : Subject['kind'] extends 'callable' | 'overloaded'
    ? [Name, Via] extends ['__call__', 'instance']
      ? Subject
      : OnInstance<Plain<'function'>, Self, Name, Via, Context>
    : Subject extends Gradual<'Any'> | NeverTerm
      ? Subject
      : UnknownTerm

type OnEach<Members, Name extends string, Via, Context extends Fields, Found extends unknown[]> = Members extends [
  infer First,
  ...infer Rest,
]
  ? Reach<First, First, Name, Via, Context> extends infer Here
    ? Here extends Absent | Fail
      ? Here
      : OnEach<Rest, Name, Via, Context, [...Found, Here]>
    : never
  : UnionOf<Found>

type OnInstance<
  Subject extends Fields,
  Self,
  Name extends string,
  Via,
  Context extends Fields,
> = Subject['class']['origin'] extends 'module'
  ? ModuleMember<Subject['class'], Name, Context['host']['level']>
  : [Via, Name] extends ['class', '__call__']
    ? Constructor<Subject, Self, Context>
    : AsOverload<Subject, Name, Context> extends infer Exact extends Fields
      ? OwnerOf<Exact['class'], Name> extends infer Owner
        ? Owner extends Absent
          ? Missing<Subject, Self, Name, Via, Context>
          : [Via, IsUnspecialised<Exact, Self>] extends ['class', true]
            ? Unspecialised<Owner, Exact, Name, Context>
            : From<Owner, Exact, Self, Name, Via, Context>
        : never
      : never

type From<
  Owner,
  Subject extends Fields,
  Self,
  Name extends string,
  Via,
  Context extends Fields,
> = Owner extends Instance
  ? Via extends 'write' | 'class write'
    ? Accepted<Owner['class'], Name, BindingsFor<Owner, Subject, Self>, Self, Via, Context>
    : Read<Owner, Subject, Self, Name, Via, Context, Context['host']['level']>
  : Owner extends Absent
    ? Absent
    : UnknownTerm

type Read<
  Owner extends Fields,
  Subject extends Fields,
  Self,
  Name extends string,
  Via,
  Context extends Fields,
  Level,
> = Name extends '__new__'
  ? Allocator
  : [Owner['class']['id'], Name] extends ['TypedDictBase', KeyMethodName]
    ? KeyMethod<KeysOfDict<Subject>, Name & KeyMethodName>
    : [Owner['class']['id'], Name, Subject['class']['origin']] extends ['Enum', EnumPartName, 'source']
      ? EnumPart<Self, Name, Subject['class']['header'], Level>
      : Bind<OwnAttribute<Owner['class'], Name, Level>, BindingsFor<Owner, Subject, Self>, Self, Via, Context>

// A method of `Box` without arguments finds them from its own: `Box.of(1)` is a `Box[int]`.
type Unspecialised<Owner, Subject extends Fields, Name extends string, Context extends Fields> =
  From<
    Owner,
    OwnInstance<Subject['class']>,
    OwnInstance<Subject['class']>,
    Name,
    'class',
    Context
  > extends infer Method extends { kind: 'callable' | 'overloaded' }
    ? Method extends { subscript: unknown }
      ? From<Owner, Subject, Subject, Name, 'class', Context>
      : GenericIn<Method, Subject['class']>
    : From<Owner, Subject, Subject, Name, 'class', Context>

type Missing<Subject extends Fields, Self, Name extends string, Via, Context extends Fields> = Via extends
  | 'class'
  | 'class write'
  ? Reach<MetaclassOf<Subject['class']>, ClassObject<Self>, Name, Via extends 'class' ? 'instance' : 'write', Context>
  : Name extends `__${string}__`
    ? Absent
    : Via extends 'write'
      ? OwnerOf<Subject['class'], '__setattr__'> extends Instance<{ id: 'object' }>
        ? Absent
        : UnknownTerm
      : OnInstance<Subject, Self, '__getattr__', Via, Context> extends infer Fallback
        ? Fallback extends Callable
          ? Fallback['returns']
          : Fallback extends Absent
            ? Absent
            : UnknownTerm
        : never

/** Whether `super(…)` starts from the class around it. `super(Other, self)` may skip any base. */
export type IsOwnSuper<Arguments, Scope extends AnyScope> = Arguments extends
  | []
  | [NameNode<Sealed<Nearest<Scope['frame'], 'class'>>['node']['name']>, unknown]
  ? true
  : false
