// The signature of a call to a class.

import type { Upcast } from '../../solver/relate/upcast.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type {
  AnyParameters,
  Callable,
  OneOrOverloaded,
  Overloaded,
  Parameter,
  PlainCallable,
} from '../../terms/callable.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { AnyTerm, ClassObject, Gradual, Instance, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { GenericIn, OwnInstance, SignaturesOf, UnknownArguments } from '../declarations/generics.js'
import type { MetaclassOf } from '../declarations/metaclass.js'
import type { KeyParameters, KeysOfDict } from '../declarations/typed-dict.js'
import type { Fields } from '../scopes/fields.js'
import type { OwnAttribute, OwnerOf } from './attribute.js'
import type { Bind, BindingsFor, BindReceiver } from './bind.js'

/** Whether a generic class was named without arguments, so that a call is to find them. */
export type IsUnspecialised<Subject extends Fields, Self> = Self extends Instance | Tuple
  ? Subject['args'] extends []
    ? false
    : Same<Subject['args'], UnknownArguments<Subject['class']['parameters']>>
  : false

type Same<Args, Unknowns> = Args extends Unknowns ? true : false

/** `Subject` is the instance that `Self` is or is bounded by. */
export type Constructor<Subject extends Fields, Self, Context extends Fields> =
  IsUnspecialised<Subject, Self> extends true
    ? GenericIn<Making<OwnInstance<Subject['class']>, Made<Subject['class']>, true, Context>, Subject['class']>
    : Making<Subject, Self, false, Context>

type Made<Class extends Fields> = Class['id'] extends 'tuple' ? Unbounded<Class['parameters'][0]> : OwnInstance<Class>

/** A metaclass or `__new__` may give something else altogether. If not, `__init__` decides, unless only `object` has one. */
type Making<Subject extends Fields, Self, IsOpen, Context extends Fields> =
  KeysOfDict<Subject> extends infer Keys extends unknown[]
    ? Overloaded<
        Two<
          PlainCallable<KeyParameters<Keys>, Self>,
          PlainCallable<One<Parameter<'positional', 'items', Self, ''>>, Self>
        >
      >
    : MetaclassCall<MetaclassOf<Subject['class']>, Self, Context> extends infer Called extends Callable
      ? Called
      : Deciding<
          OwnerOf<Subject['class'], '__new__'>,
          OwnerOf<Subject['class'], '__init__'>,
          Subject,
          Self,
          IsOpen,
          Context
        >

/** The metaclass's `__call__`, unless that says no more than that it makes an instance. An enum is looked up by value. */
type MetaclassCall<Metaclass, Self, Context extends Fields> =
  Metaclass extends Instance<infer Class extends Fields>
    ? Class['id'] extends 'type' | 'ABCMeta'
      ? Absent
      : OwnerOf<Class, '__call__'> extends infer Owner extends Instance
        ? Bind<
            OwnAttribute<Owner['class'], '__call__', 2>,
            BindingsFor<Owner, Metaclass, ClassObject<Self>>,
            ClassObject<Self>,
            'instance',
            Context
          > extends infer Called extends Callable
          ? Owner['class']['id'] extends 'EnumType'
            ? Called
            : Called['returns'] extends Gradual | Self
              ? Absent
              : Called
          : Absent
        : Absent
    : Absent

type Deciding<Creator, Initialiser, Subject extends Fields, Self, IsOpen, Context extends Fields> =
  Creator extends Instance<{ id: 'object' }>
    ? Initialiser extends Instance<{ id: 'object' }>
      ? PlainCallable<[], Self>
      : Through<Initialiser, '__init__', Subject, Self, IsOpen, Context>
    : Through<Creator, '__new__', Subject, Self, IsOpen, Context> extends infer Created
      ? Initialiser extends Instance<{ id: 'object' | 'type' }>
        ? Created
        : MakesOther<Created, Subject['class']['id'], Context> extends true
          ? Created
          : Stricter<Created, Through<Initialiser, '__init__', Subject, Self, IsOpen, Context>>
      : never

/** Both get the arguments. One signature cannot say so, but usually one of them takes anything. */
type Stricter<Created, Initialised> = [Created, Initialised] extends [
  Callable<[Parameter<'positional' | 'standard'>, ...unknown[]]>,
  Callable<Parameter<'rest' | 'keywords', any, Gradual | Unbounded<Gradual>>[] & [unknown, ...unknown[]]>,
]
  ? Created
  : Initialised

type MakesOther<Created, Id, Context extends Fields> = Created extends Callable
  ? Created['returns'] extends AnyTerm
    ? true
    : Upcast<Created['returns'], Id, Context['host']> extends Absent
      ? true
      : false
  : false

type Through<
  Owner,
  Name extends string,
  Subject extends Fields,
  Self,
  IsOpen,
  Context extends Fields,
> = Owner extends Instance
  ? OwnAttribute<Owner['class'], Name, Context['host']['level']>['type'] extends infer Method extends
      | Callable
      | Overloaded
    ? EachOverload<SignaturesOf<Method>, Name, BindingsFor<Owner, Subject, Self>, Self, IsOpen, Context, [], Absent>
    : PlainCallable<AnyParameters, Self>
  : PlainCallable<AnyParameters, Self>

type EachOverload<
  Signatures,
  Name,
  Bindings,
  Self,
  IsOpen,
  Context extends Fields,
  Found extends unknown[],
  Refusal,
> = Signatures extends [infer First extends Fields, ...infer Rest]
  ? (
      Name extends '__new__'
        ? Created<First, Bindings, Self, IsOpen, Context>
        : Initialised<First, Bindings, Self, IsOpen, Context>
    ) extends infer Bound
    ? EachOverload<
        Rest,
        Name,
        Bindings,
        Self,
        IsOpen,
        Context,
        Bound extends Callable ? [...Found, Bound] : Found,
        Bound
      >
    : never
  : Found extends []
    ? Refusal
    : OneOrOverloaded<Found>

// While the arguments of the class are open, they may be whatever an annotated `cls` asks for.
type Created<Signature extends Fields, Bindings, Self, IsOpen, Context extends Fields> = (
  [IsOpen, Signature['parameters']] extends [true, [Parameter<any, any, ClassObject<Instance>>, ...infer Rest]]
    ? Substitute<Callable<Rest, Signature['returns'], Signature['variables'], Signature['sizes']>, Bindings>
    : BindReceiver<Signature, Bindings, ClassObject<Self>, Context>
) extends infer Bound
  ? Bound extends Callable<any, Gradual<'Unknown'> | NoneTerm>
    ? Returning<Bound, Self>
    : Bound
  : never

// While the arguments of the class are open, an annotated `self` says what is made.
type Initialised<Signature extends Fields, Bindings, Self, IsOpen, Context extends Fields> = [
  IsOpen,
  Signature['parameters'],
  Self,
] extends [
  true,
  [Parameter<any, any, infer Declared extends Instance>, ...infer Rest],
  Instance<infer Class extends Fields>,
]
  ? Declared['class']['id'] extends Class['id']
    ? Substitute<Callable<Rest, Declared, Signature['variables'], Signature['sizes']>, Bindings>
    : Substitute<Callable<Rest, UnknownTerm, Signature['variables'], Signature['sizes']>, Bindings> extends infer Bound
      ? Returning<Bound, Self>
      : never
  : Returning<BindReceiver<Signature, Bindings, Self, Context>, Self>

type Returning<Signature, Result> = Signature extends Callable
  ? Callable<Signature['parameters'], Result, Signature['variables'], Signature['sizes']>
  : Signature

type Allocated = Variable<'Self@__new__', Absent, [], Absent>

/** `__new__` where it is called by name. It makes an instance of the class that it is given. */
export type Allocator = Callable<
  [Parameter<'positional', 'cls', ClassObject<Allocated>, ''>, ...AnyParameters],
  Allocated,
  One<Allocated>,
  never
>
