// What the solver is told about the program: its built-in classes, and how to find a member.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Widen } from '../../terms/settle.js'
import type { Instance, UnknownTerm } from '../../terms/term.js'
import type { StubClass, StubClassName } from '../builtins/stub.js'
import type { Setter } from '../declarations/protocol.js'
import type { KeyDemand, KeysOfDict, MeetDemand } from '../declarations/typed-dict.js'
import type { Fields } from '../scopes/fields.js'
import type { ContextAt } from '../scopes/scope.js'
import type { OwnAttribute, OwnerOf } from './attribute.js'
import type { Bind, BindingsFor } from './bind.js'
import type { MemberOf, OperationOf, WritableOf } from './member.js'

interface HostFields<Rules, Ambiguity, Level> {
  builtins: Builtins
  member: Eager<MemberFn<Rules, Ambiguity, Level>>
  /** See `NextLevel`. */
  level: Level
}
export type HostAt<Rules, Ambiguity, Level> = Eager<HostFields<Rules, Ambiguity, Level>>

type ClassesByName = { [Name in StubClassName]: StubClass<Name> }

interface Builtins extends ClassesByName {}

interface MemberFn<Rules, Ambiguity, Level> extends TypeFn {
  result: ForProtocol<this['args'][0], this['args'][1], this['args'][2], ContextAt<Rules, Ambiguity, Level, never>>
}

type ForProtocol<Term, Name, Self, Context extends Fields> =
  Lookup<Term, Name & string, Self, Context> extends infer Found ? (Found extends Fail ? Absent : Found) : never

type Lookup<Term, Name extends string, Self, Context extends Fields> = Name extends KeyDemand
  ? MeetDemand<KeysOfDict<Term>, Name>
  : Name extends `writable ${infer Attribute}`
    ? AsSetter<WritableOf<Term, Attribute, Context>>
    : Self extends Absent
      ? // The class `list` is not iterable, although it has an `__iter__`.
        Name extends `__${string}__`
        ? OperationOf<Term, Name, Context>
        : MemberOf<Term, Name, Context>
      : Demanded<Term & Fields, Name, Widen<Self, Context['host']>, Context>

type AsSetter<Type> = Type extends Absent | Fail ? Type : Setter<Type>

/** A member of a protocol, where `Self`, or a type variable that stands for it, is the class that is being matched. */
type Demanded<Protocol extends Fields, Name extends string, Self, Context extends Fields> =
  OwnerOf<Protocol['class'], Name> extends infer Owner extends Instance
    ? OwnAttribute<Owner['class'], Name, Context['host']['level']> extends infer Found extends Fields
      ? Bind<
          Found,
          Over<BindingsFor<Owner, Protocol, Self>, SelfVariable<Found, Self>>,
          IsSelfVariable<Found> extends true ? Self : Protocol,
          'instance',
          Context
        >
      : never
    : UnknownTerm

type Over<Under, Bindings> = [keyof Under & keyof Bindings] extends [never]
  ? Under & Bindings
  : Omit<Under, keyof Bindings> & Bindings

type SelfVariable<Method extends Fields, Self> =
  IsSelfVariable<Method> extends true ? Record<Method['type']['parameters'][0]['type']['id'], Self> : unknown

type IsSelfVariable<Method extends Fields> = [Method['binds'], Method['type']] extends [
  'self',
  { parameters: [{ type: { kind: 'variable' } }, ...unknown[]] },
]
  ? true
  : false
