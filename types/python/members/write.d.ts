// What may be assigned to an attribute.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { AnyParameters, Callable, Overloaded, PlainCallable } from '../../terms/callable.js'
import type { WidenDeep } from '../../terms/settle.js'
import type { Substitute } from '../../terms/substitute.js'
import type { AnyTerm, Instance, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { TensorName } from '../builtins/names.js'
import type { QualifiersIn } from '../declarations/variable.js'
import type { Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { FindOwn, Local } from '../scopes/origin.js'
import type { IsModule } from '../trace/entry.js'
import type { AssignedToAttribute, OwnAttribute } from './attribute.js'
import type { IsDescriptor } from './bind.js'
import type { MemberOf } from './member.js'

/** The type that a value must fit, or a `Fail`. `Class` has the attribute, and `Via` says whether `Self` is a class. */
export type Accepted<Class extends Fields, Name extends string, Bindings, Self, Via, Context extends Fields> =
  OwnAttribute<Class, Name, 2> extends infer Found extends Fields
    ? Found['accepts'] extends Fail
      ? [Via, Found['binds']] extends ['class write', 'property']
        ? UnknownTerm
        : Found['accepts']
      : Found['accepts'] extends Absent
        ? // One layer of a model may be replaced with another.
          true extends (Self extends Variable ? true : IsModule<Class>)
          ? UnknownTerm
          : Undeclared<Class, Name, Bindings, Via, Context>
        : [Via, IsClassVariable<Class, Name>] extends ['write', true]
          ? Fail<
              'read-only',
              `"${Name}" is a class variable of "${Class['name']}" and cannot be assigned through an instance`
            >
          : Described<Substitute<Found['accepts'], Bindings>, Found['binds'], Via, Context>
    : never

type IsClassVariable<Class extends Fields, Name extends string> = Class['origin'] extends 'source'
  ? FindOwn<ClassFrame<Class['header']>, Name> extends Local<
      'annotated-assign',
      infer Body extends Fields,
      any,
      [infer First extends Fields, ...unknown[]]
    >
    ? 'ClassVar' extends QualifiersIn<First, Body>
      ? true
      : false
    : false
  : false

// The methods of a class make the type of an attribute that nothing declares. Other code must keep to it.
type Undeclared<
  Class extends Fields,
  Name extends string,
  Bindings,
  Via,
  Context extends Fields,
> = Class['origin'] extends 'source'
  ? FindOwn<ClassFrame<Class['header']>, Name> extends Absent | Local<'assign'>
    ? AssignedToAttribute<ClassFrame<Class['header']>, Name, Context['host']['level']> extends infer Types extends
        unknown[]
      ? Types[number] extends NoneTerm | Instance<{ id: TensorName | `numpy.${string}` }>
        ? UnknownTerm
        : Described<Substitute<WidenDeep<UnionOf<Types>, Context['host']>, Bindings>, 'descriptor', Via, Context>
      : never
    : Replacement<OwnAttribute<Class, Name, Context['host']['level']>, Bindings, Via, Context>
  : UnknownTerm

/** Any function may replace a method. One that a decorator has made a descriptor takes what that takes. */
type Replacement<Found extends Fields, Bindings, Via, Context extends Fields> = Found['binds'] extends 'self'
  ? Found['type'] extends Callable | Overloaded
    ? PlainCallable<AnyParameters, AnyTerm>
    : [Via, IsDescriptor<Found['type'], '__set__'>] extends ['write', true]
      ? Described<Substitute<Found['type'], Bindings>, 'descriptor', Via, Context>
      : UnknownTerm
  : UnknownTerm

/** A descriptor takes what its `__set__` takes. */
type Described<Type, Binds, Via, Context extends Fields> = [Binds, Via, IsDescriptor<Type, '__set__'>] extends [
  'descriptor',
  'write',
  true,
]
  ? MemberOf<Type, '__set__', Context> extends { parameters: [unknown, { type: infer Value }]; variables: [] }
    ? Value
    : UnknownTerm
  : Type
