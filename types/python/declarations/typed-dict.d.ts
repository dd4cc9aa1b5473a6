// Typed dictionaries: classes whose annotated names are the keys of a `dict`.

import type { Absent } from '../../support/absent.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Callable, Overloaded, Parameter, PlainCallable } from '../../terms/callable.js'
import type { AnyRecord, RecordKey } from '../../terms/record.js'
import type { BindingsOf, Substitute } from '../../terms/substitute.js'
import type { AnyTerm, Instance, Literal, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { AnnotatedNamesOf, DefinitionsOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { Leading } from '../scopes/meaning.js'
import type { HeaderOf, Local, Trace } from '../scopes/origin.js'
import type { Bare, Flag, KeywordValue } from '../scopes/syntax.js'
import type { ClassAt } from './class.js'
import type { DerivesFrom } from './enum.js'
import type { LineageOf } from './lineage.js'
import type { Setter } from './protocol.js'
import type { Merged } from './record.js'
import type { DeclaredIn, QualifiersIn } from './variable.js'

export type IsTypedDict<Header extends AnyFrame> = Header['node']['arguments'] extends []
  ? false
  : DerivesFrom<ClassAt<Header>, 'TypedDictBase'>

/** Whether a class or a base, up to four removes, says `extra_items=`. Such a class is not modelled. */
export type HasExtraItems<Header extends AnyFrame, Left = '....'> = Header['node']['arguments'] extends []
  ? false
  : KeywordValue<Header['node']['arguments'], 'extra_items'> extends Absent
    ? Left extends `.${infer Fewer}`
      ? true extends InheritsExtraItems<Header['node']['arguments'][number], Header['parent'], Fewer>
        ? true
        : false
      : false
    : true

type InheritsExtraItems<Base, Frame extends AnyFrame, Left> = Base extends unknown
  ? Trace<Leading<Bare<Base>>, Frame> extends infer Origin extends Local<'class'>
    ? HasExtraItems<HeaderOf<Origin>, Left>
    : false
  : never

interface KeyFields<Name, Type, IsRequired, IsWritable> {
  name: Name
  type: Type
  isRequired: IsRequired
  isWritable: IsWritable
}
type Key<Name, Type, IsRequired, IsWritable> = Eager<KeyFields<Name, Type, IsRequired, IsWritable>>

/** The keys of a typed dictionary, inherited ones first. For any other term it is `Absent`. */
export type KeysOfDict<Term> =
  Term extends Instance<infer Class extends Fields & { origin: 'source' }>
    ? IsTypedDict<Class['header']> extends true
      ? Specialised<KeysOfClass<Class>, BindingsOf<Class['parameters'], Term['args']>, []>
      : Absent
    : Term extends AnyRecord
      ? RecordKeys<Term['class']['keys'], Term['args']>
      : Term extends Variable<any, Instance>
        ? KeysOfDict<Term['bound']>
        : Absent

type RecordKeys<Keys extends RecordKey[], Types> = {
  [Index in keyof Keys]: Key<Keys[Index]['name'], Types[Index & keyof Types], Keys[Index]['isRequired'], true>
}

/** One of them by its name, or `Absent`. */
export type KeyNamed<Keys, Name> = ByName<Keys> extends Record<Name & string, infer Found> ? Found : Absent

type ByName<Keys> = Keys extends (infer All extends Fields)[] ? { [Each in All as Each['name']]: Each } : unknown

type KeysOfClass<Class extends Fields> = Inherited<LineageOf<Class>, []>

type Inherited<Lineage, Found extends Fields[]> = Lineage extends [...infer Nearer, infer Last]
  ? Inherited<
      Nearer,
      Last extends Instance<{ origin: 'source' }> ? Merged<Found, KeysAt<Last['class'], Last['args']>> : Found
    >
  : Found

type KeysAt<Class extends Fields, Args> = Specialised<
  OwnKeys<Class['header']>,
  BindingsOf<Class['parameters'], Args>,
  []
>

type Specialised<Keys, Bindings, Found extends unknown[]> = unknown extends Bindings
  ? Keys
  : Keys extends [infer First extends Fields, ...infer Rest]
    ? Specialised<
        Rest,
        Bindings,
        [...Found, Key<First['name'], Substitute<First['type'], Bindings>, First['isRequired'], First['isWritable']>]
      >
    : Found

export type OwnKeys<
  Header extends AnyFrame,
  Names = AnnotatedNamesOf<ClassFrame<Header>>,
  Found extends unknown[] = [],
> = Names extends [infer Name extends string, ...infer Rest]
  ? OwnKeys<Header, Rest, [...Found, OwnKey<Name, DefinitionsOf<ClassFrame<Header>, Name>[0], ClassFrame<Header>>]>
  : Found

type OwnKey<Name, Field extends Fields, Body extends AnyFrame, Qualifiers = QualifiersIn<Field, Body>> = Key<
  Name,
  DeclaredIn<Field, Body> extends Absent ? UnknownTerm : DeclaredIn<Field, Body>,
  'Required' extends Qualifiers
    ? true
    : 'NotRequired' extends Qualifiers
      ? false
      : Flag<Body['node']['arguments'], 'total', true>,
  'ReadOnly' extends Qualifiers ? false : true
>

/** The keys as keyword parameters: those of the constructor, and of `**kwargs: Unpack[…]`. */
export type KeyParameters<Keys, Found extends unknown[] = []> = Keys extends [infer First extends Fields, ...infer Rest]
  ? KeyParameters<
      Rest,
      [...Found, Parameter<'keyword', First['name'], First['type'], First['isRequired'] extends true ? '' : '...'>]
    >
  : Found

// One typed dictionary fits another by structure. So the solver takes it for a protocol, whose members are demands.

export type KeyDemands<Class extends Fields> = Demands<KeysOfClass<Class>, []>

type Demands<Keys, Found extends unknown[]> = Keys extends [infer First extends Fields, ...infer Rest]
  ? Demands<Rest, [...Found, ...DemandsOf<`key "${First['name']}"`, First['isRequired'], First['isWritable']>]>
  : [...Found, 'fixed keys']

type DemandsOf<Key extends string, IsRequired, IsWritable> = [
  Key,
  ...(IsRequired extends true ? [`required ${Key}`] : IsWritable extends true ? [`optional ${Key}`] : []),
  ...(IsWritable extends true ? [`writable ${Key}`] : []),
]

export type KeyDemand = 'fixed keys' | `${string}key "${string}"`

/** What a term has to meet a demand with, or `Absent`. */
export type MeetDemand<Keys, Demand> = Keys extends Absent
  ? Absent
  : Demand extends `${infer Quality}key "${infer Name}"`
    ? KeyNamed<Keys, Name> extends infer Found extends KeyFields<any, any, any, any>
      ? Qualities<Found>[Quality & keyof Qualities<Found>]
      : Absent
    : NoneTerm

interface Qualities<Key extends Fields> {
  '': Key['type']
  'required ': Key['isRequired'] extends true ? NoneTerm : Absent
  'optional ': Key['isRequired'] extends true ? Absent : NoneTerm
  'writable ': Key['isWritable'] extends true ? Setter<Key['type']> : Absent
}

export type KeyMethodName = 'get' | 'pop' | 'setdefault'

/** A method that takes a key, with overloads for each. The last one takes any other string. */
export type KeyMethod<Keys, Name extends KeyMethodName, Found extends unknown[] = []> = Keys extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? KeyMethod<
      Rest,
      Name,
      [
        ...Found,
        ...KeyOverloads<Passing<'key', Literal<'str', First['name']>>, First['type'], First['isRequired']>[Name],
      ]
    >
  : Overloaded<
      [
        ...Found,
        PlainCallable<[Passing<'key', Plain<'str'>>, Parameter<'positional', 'default', AnyTerm, '...'>], UnknownTerm>,
      ]
    >

type Passing<Name, Type> = Parameter<'positional', Name, Type, ''>

type Default = Variable<'Default@TypedDict', Absent, [], Absent>

interface KeyOverloads<Key, Type, IsRequired> {
  get: [PlainCallable<One<Key>, IsRequired extends true ? Type : UnionOf<[Type, NoneTerm]>>, ...WithDefault<Key, Type>]
  pop: [PlainCallable<One<Key>, Type>, ...WithDefault<Key, Type>]
  setdefault: [PlainCallable<Two<Key, Passing<'default', Type>>, Type>]
}

type WithDefault<Key, Type> = [
  PlainCallable<Two<Key, Passing<'default', Type>>, Type>,
  Callable<Two<Key, Passing<'default', Default>>, UnionOf<[Type, Default]>, One<Default>, never>,
]
