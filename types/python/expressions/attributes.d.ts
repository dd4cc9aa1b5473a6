// Reading an attribute of a value, and the error if it has none.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { IdOf } from '../../support/id.js'
import type { Bounded } from '../../terms/extent.js'
import type { Settle } from '../../terms/settle.js'
import type { ClassObject, Gradual, Instance, Union, UnknownTerm } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { Allocator } from '../members/constructor.js'
import type { Member } from '../members/member.js'
import type { IsUnannotated } from '../modules/unannotated.js'
import type { AnyScope } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'
import type { Shown } from '../walk/words.js'

export type Attribute<Type, Name extends string, Scope extends AnyScope> = Type extends Gradual
  ? Type
  : OfAnyClass<Settle<Type, HostOf<Scope>>, Name, Scope> extends infer Found
    ? Found extends Absent
      ? Type extends Instance<{ id: 'type' }>
        ? UnknownTerm
        : NoAttribute<Type, Name, Scope>
      : Found extends Instance
        ? Bounded<Found>
        : Found
    : never

/** `type.__call__(cls)` makes an instance of `cls`, and even an unknown class has the attributes of every class. */
type OfAnyClass<Type, Name extends string, Scope extends AnyScope> = Name extends '__call__' | OfEveryClass
  ? [Type, Name] extends [ClassObject<Instance<{ id: 'type' }>>, '__call__']
    ? Allocator
    : Member<[Type, Name] extends [ClassObject<Gradual>, OfEveryClass] ? Plain<'type'> : Type, Name, Scope>
  : Member<Type, Name, Scope>

type OfEveryClass = '__name__' | '__qualname__' | '__bases__' | '__mro__'

export type NoAttribute<Type, Name extends string, Scope extends AnyScope> =
  IsUnannotated<Scope['frame']> extends true
    ? UnknownTerm
    : Lacking<
          Type extends Variable<IdOf<'Self', string>> ? Type['bound'] : Type,
          Name,
          Scope
        > extends infer Subject extends string
      ? Eager<Fail<'attribute', `${Subject} has no attribute "${Name}"`>>
      : never

/** Of a union or a bound, it also names the part that lacks the attribute. */
type Lacking<Type, Name extends string, Scope extends AnyScope> = Type extends Union | Variable<any, Union | Instance>
  ? `The value is ${Shown<Type, Scope>}, and ${Shown<FirstWithout<Alternatives<Type>, Name, Scope>, Scope>}`
  : Shown<Type, Scope>

type Alternatives<Type> = MembersOf<Type extends Variable ? Type['bound'] : Type>

type FirstWithout<Members, Name extends string, Scope extends AnyScope> = Members extends [infer First, ...infer Rest]
  ? Member<First, Name, Scope> extends Absent
    ? First
    : FirstWithout<Rest, Name, Scope>
  : UnknownTerm
