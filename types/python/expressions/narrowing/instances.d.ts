// Narrowing by `isinstance`, `issubclass`, `TypeIs` and class patterns.

import type { DefaultArguments } from '../../../annotations/generics/specialise.js'
import type { IsAssignable } from '../../../solver/relate/assign.js'
import type { Upcast } from '../../../solver/relate/upcast.js'
import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Repeat, Unbounded } from '../../../terms/runs/run.js'
import type {
  ClassObject,
  Gradual,
  Instance,
  NeverTerm,
  NoneTerm,
  Tuple,
  Union,
  UnknownTerm,
} from '../../../terms/term.js'
import type { ClassObjects, MembersOf, UnionOf } from '../../../terms/union.js'
import type { Element, Variable } from '../../../terms/variable.js'
import type { KeysOfDict } from '../../declarations/typed-dict.js'
import type { AnyScope } from '../../scopes/fields.js'
import type { HostOf } from '../../walk/state.js'
import type { If } from './narrowing.js'

/** What is left of a type that is no union, if `isinstance(value, Classes)` is `Yes`. */
export type InstanceAnswer<Type, Classes, Yes, Scope extends AnyScope> = Yes extends true
  ? UnionOf<EachOverlap<Type, Instances<[Classes], []>, Scope>>
  : DerivesFromAny<Type, Instances<[Classes], []>, Scope> extends true
    ? NeverTerm
    : Type

export type SubclassAnswer<Type, Classes, Yes, Scope extends AnyScope> = Type extends ClassObject
  ? AsClasses<MembersOf<InstanceAnswer<Type['of'], Classes, Yes, Scope>>>
  : [Type, Yes] extends [Gradual | Instance<{ id: 'type' | 'object' }>, true]
    ? AsClasses<Instances<[Classes], []>>
    : Type

type AsClasses<Types> = UnionOf<ClassObjects<Types>>

/** The same for a function that returns `TypeIs[Guarded]`, where type arguments count. */
export type TypeAnswer<Type, Guarded, Yes, Scope extends AnyScope> = Type extends Gradual
  ? Yes extends true
    ? Guarded
    : Type
  : IsAssignable<Type, Guarded, Scope['context']> extends true
    ? If<Yes, true, Type>
    : Yes extends true
      ? UnionOf<EachOverlap<Type, MembersOf<Guarded>, Scope>>
      : Type

/** The instances of each class in a nest of tuples and unions. */
type Instances<Pending, Found extends unknown[]> = Pending extends [infer First, ...infer Rest]
  ? First extends Tuple<infer Parts extends unknown[]> | Union<infer Parts extends unknown[]>
    ? Instances<[...Parts, ...Rest], Found>
    : First extends Repeat
      ? Instances<[First['of'], ...Rest], Found>
      : First extends ClassObject
        ? First['of'] extends Union<infer Members extends unknown[]>
          ? Instances<Rest, [...Found, ...Members]>
          : Instances<Rest, [...Found, ...One<Erased<First['of']>>]>
        : Instances<Rest, [...Found, UnknownTerm]>
  : Found

// No type arguments exist at run time.
type Erased<Type> = Type extends Tuple | Instance<{ id: 'tuple' }>
  ? Unbounded<UnknownTerm>
  : Type extends Instance<{ id: 'type' }>
    ? ClassObject<UnknownTerm>
    : Type extends Instance<{ id: 'NoneType' }>
      ? NoneTerm
      : Type extends Instance
        ? Instance<Type['class'], DefaultArguments<Type['class']['parameters']>>
        : Type

type DerivesFromAny<Type, Classes, Scope extends AnyScope> = Classes extends [infer Class, ...infer Rest]
  ? Derives<Type, Class, Scope> extends true
    ? true
    : DerivesFromAny<Type, Rest, Scope>
  : false

/** Stricter than assignment: an `int` is no `float` here, and what is unknown derives from nothing. */
type Derives<Type, Class, Scope extends AnyScope> = Type extends Gradual
  ? false
  : Class extends Gradual | Variable
    ? false
    : [Class, KeysOfDict<Type>] extends [Instance<{ id: 'dict' }>, unknown[]]
      ? true
      : Class extends Instance<{ protocol: false; id: infer Id extends string }>
        ? Upcast<Type, Id, HostOf<Scope>> extends Absent | Gradual
          ? false
          : true
        : IsAssignable<Type, Class, Scope['context']>

type EachOverlap<Type, Classes, Scope extends AnyScope> = {
  [Place in keyof Classes]: Overlap<Type, Classes[Place], Scope>
}

// A value of two unrelated classes would need an intersection, which terms lack. Among the members of a union it is
// dropped, and `Where` gives it an unknown type if it stands alone.
type Overlap<Type, Class, Scope extends AnyScope> =
  Derives<Type, Class, Scope> extends true
    ? Type
    : Class extends Gradual
      ? Class
      : Type extends Gradual | Element | Variable
        ? Class
        : IsAssignable<Class, Type, Scope['context']> extends true
          ? Inherited<Class, Type>
          : NeverTerm

/** A `Sequence[int]` that is a list is a `list[int]`. */
type Inherited<Class, Type> = Type extends Instance<{ origin: 'source' }> | Instance<any, []>
  ? Class
  : Type extends Instance<any, infer Args extends unknown[]>
    ? Class extends Instance<{ id: Containers }, { length: Args['length'] }>
      ? Instance<Class['class'], Args>
      : [Class, Args] extends [Tuple, [infer Item]]
        ? Unbounded<Item>
        : Class
    : Class

type Containers = 'list' | 'set' | 'frozenset' | 'dict' | 'Sequence' | 'Mapping' | 'Iterator' | 'Collection'
