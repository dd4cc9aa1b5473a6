// The signature of a call to a class.

import type { One } from '../../support/eager.js'
import type { AnyParameters, Callable, Overloaded, Parameter, PlainCallable } from '../../terms/callable.js'
import type { Unbounded } from '../../terms/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Absent, ClassObject, Gradual, Instance, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type {
  FromSignatures,
  GenericIn,
  OwnInstance,
  SignaturesOf,
  UnknownArguments,
} from '../declarations/generics.js'
import type { Fields } from '../scopes/fields.js'
import type { OwnAttribute, OwnerOf } from './attribute.js'
import type { BindingsFor, BindReceiver } from './bind.js'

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

/** `__init__` decides, unless only `object` has one. */
type Making<Subject extends Fields, Self, IsOpen, Context extends Fields> =
  OwnerOf<Subject['class'], '__init__'> extends infer Initialiser
    ? [Initialiser, OwnerOf<Subject['class'], '__new__'>] extends [Instance<{ id: 'object' }>, infer Creator]
      ? Creator extends Instance<{ id: 'object' }>
        ? Self extends Variable<any, Absent>
          ? PlainCallable<AnyParameters, Self>
          : PlainCallable<[], Self>
        : Through<Creator, '__new__', Subject, Self, IsOpen, Context>
      : Through<Initialiser, '__init__', Subject, Self, IsOpen, Context>
    : never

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
        ? Created<First, Bindings, Self, Context>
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
    : FromSignatures<Found>

type Created<Signature, Bindings, Self, Context extends Fields> =
  BindReceiver<Signature, Bindings, ClassObject<Self>, Context> extends infer Bound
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
