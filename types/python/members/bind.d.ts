// Binding: an attribute of a class becomes the member of one instance.

import type { Argument, Call } from '../../solver/call/call.js'
import type { BindFirst } from '../../solver/call/partial.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Callable, OneOrOverloaded, Overloaded } from '../../terms/callable.js'
import type { BindingsOf, Substitute, SubstituteItems } from '../../terms/substitute.js'
import type { ClassObject, Instance, NoneTerm, Union, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { SelfId } from '../declarations/class.js'
import type { SignaturesOf } from '../declarations/generics.js'
import type { BoundRule } from '../modules/rules/function.js'
import type { Fields } from '../scopes/fields.js'
import type { OwnAttribute, OwnerOf } from './attribute.js'
import type { MemberOf } from './member.js'
import type { Subscripting, Unbound } from './subscript.js'

/** What the parameters of `Owner`, an ancestor of the class of `Subject`, and its `Self` stand for. */
export type BindingsFor<Owner extends Fields, Subject extends Fields, Self> = Record<
  SelfId<Owner['class']['id']>,
  Self
> &
  (Owner['args'] extends []
    ? unknown
    : BindingsOf<
        Owner['class']['parameters'],
        Owner['class']['id'] extends Subject['class']['id']
          ? Subject['args']
          : SubstituteItems<Owner['args'], BindingsOf<Subject['class']['parameters'], Subject['args']>>
      >)

/** An attribute as read through an `'instance'` or through the `'class'`. */
export type Bind<Attribute extends Fields, Bindings, Self, Via, Context extends Fields> = Attribute['type'] extends
  | Callable
  | Overloaded
  ? BindFunction<Attribute['type'], Attribute['binds'], Bindings, Self, Via, Context>
  : [Attribute['binds'], Attribute['type']] extends [
        'self' | 'class',
        Union<infer Functions extends (Callable | Overloaded)[]>,
      ]
    ? BindEach<Functions, Attribute['binds'], Bindings, Self, Via, Context, []>
    : Attribute['binds'] extends 'self' | 'descriptor'
      ? Described<Substitute<Attribute['type'], Bindings>, Via extends 'class' ? NoneTerm : Self, Self, Context>
      : Attribute['binds'] extends 'property'
        ? UnknownTerm
        : Substitute<Attribute['type'], Bindings>

/** A decorator may give one of several functions. */
type BindEach<
  Functions,
  Binds,
  Bindings,
  Self,
  Via,
  Context extends Fields,
  Done extends unknown[],
> = Functions extends [infer First, ...infer Rest]
  ? BindFunction<First, Binds, Bindings, Self, Via, Context> extends infer Bound
    ? Bound extends Fail
      ? Bound
      : BindEach<Rest, Binds, Bindings, Self, Via, Context, [...Done, Bound]>
    : never
  : UnionOf<Done>

type BindFunction<Function, Binds, Bindings, Self, Via, Context extends Fields> = Binds extends 'class'
  ? Given<Function, Bindings, ClassObject<Self>, Context>
  : [Binds, Via] extends ['self', 'instance']
    ? BoundRule<Function, Self> extends infer Bound extends Callable
      ? Bound
      : Given<Function, Bindings, Self, Context>
    : Binds extends 'property'
      ? Via extends 'class'
        ? Plain<'property'>
        : ResultOf<BindReceiver<Function, Bindings, Self, Context>>
      : Function extends { subscript: infer Plain }
        ? Subscripting<
            Substitute<Plain, Bindings>,
            Substitute<Plain, Bindings>,
            Binds extends 'self' ? Unbound : Absent
          >
        : Substitute<Function, Bindings>

type ResultOf<Getter> = Getter extends Callable ? Getter['returns'] : Getter extends Fail ? Getter : UnknownTerm

// A subscript is bound before the receiver is, so such a method remembers both.
type Given<Function, Bindings, Receiver, Context extends Fields> = Function extends { subscript: infer Plain }
  ? Subscripting<BindReceiver<Plain, Bindings, Receiver, Context>, Substitute<Plain, Bindings>, Receiver>
  : BindReceiver<Function, Bindings, Receiver, Context>

/** A method without its first parameter. Overloads whose `self` does not fit are left out. */
export type BindReceiver<Function, Bindings, Receiver, Context extends Fields> =
  Shortened<SignaturesOf<Function>, []> extends infer Signatures extends unknown[]
    ? Substitute<OneOrOverloaded<Signatures>, Bindings>
    : BindFirst<Substitute<Function, Bindings>, Receiver, Context>

/** The signatures without a first parameter that is `Self`, which needs no solver; `false` if one has another. */
type Shortened<Signatures, Found extends unknown[]> = Signatures extends [infer First extends Fields, ...infer Others]
  ? First['parameters'] extends [infer Receiver extends Fields, ...infer Rest]
    ? Receiver['type'] extends AnySelf | ClassObject<AnySelf>
      ? Shortened<Others, [...Found, Callable<Rest, First['returns'], First['variables'], First['sizes']>]>
      : false
    : false
  : Found

export type AnySelf = Variable<SelfId<string>>

/** Whether a value in the body of a class has `__get__` or `__set__`. No built-in class but `property` has. */
export type IsDescriptor<Value, Method> =
  Value extends Instance<infer Class extends Fields>
    ? Class['id'] extends 'property'
      ? true
      : Class['origin'] extends 'source'
        ? OwnerOf<Class, Method> extends Instance<infer Owner extends Fields>
          ? OwnAttribute<Owner, Method & string, 2>['binds'] extends 'self'
            ? true
            : false
          : false
        : false
    : false

type Described<Value, Receiver, Self, Context extends Fields> =
  IsDescriptor<Value, '__get__'> extends true
    ? MemberOf<Value, '__get__', Context> extends infer Get extends Callable | Overloaded
      ? Call<Get, Two<Argument<'', Receiver>, Argument<'', ClassObject<Self>>>, Context> extends {
          returns: infer Result
        }
        ? Result
        : UnknownTerm
      : UnknownTerm
    : Value
