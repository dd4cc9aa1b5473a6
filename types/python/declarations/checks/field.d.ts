// The checks on an annotated name in the body of a class, and on what only a record or a typed dictionary forbids.

import type { IsAssignable } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { Parameter } from '../../../terms/callable.js'
import type { Mentions } from '../../../terms/mentions.js'
import type { Gradual, Instance, UnknownTerm } from '../../../terms/term.js'
import type { FunctionsOf } from '../../scopes/definitions.js'
import type { AnyFrame, Fields, SealedList } from '../../scopes/fields.js'
import type { ClassFrame } from '../../scopes/frame.js'
import type { ScopeOf } from '../../scopes/scope.js'
import type { ClassAt } from '../class.js'
import type { IdsOf } from '../generics.js'
import type { IsRecord, RecordParameters } from '../record.js'
import type { IsTypedDict, KeyNamed, KeysOfDict, OwnKeys } from '../typed-dict.js'
import type { DeclaredType } from '../variable.js'
import type { CheckAttributeOverride } from './override.js'
import type { All, ErrorAt, Shown } from './reports.js'

export type CheckField<
  Name extends string,
  Field extends Fields,
  Header extends AnyFrame,
> = Header['node']['arguments'] extends []
  ? CheckOrder<Name, Field, Header>
  : IsTypedDict<Header> extends true
    ? CheckKey<Name, Field, Header>
    : All<CheckAttributeOverride<Name, Field['line'], Header>, CheckOrder<Name, Field, Header>>

type CheckOrder<Name extends string, Field extends Fields, Header extends AnyFrame> =
  IsRecord<Header> extends true
    ? Name extends Misplaced<SealedList<RecordParameters<Header>>, false, never>
      ? ErrorAt<Field['line'], 'declaration', `The field "${Name}" has no default, so it cannot follow one that has`>
      : []
    : []

/** The names of the fields without a default that follow one with it, as a union. */
type Misplaced<Parameters, AfterDefault, Found> = Parameters extends [
  infer First extends Parameter<'standard'>,
  ...infer Rest,
]
  ? First['default'] extends ''
    ? Misplaced<Rest, AfterDefault, AfterDefault extends true ? Found | First['name'] : Found>
    : Misplaced<Rest, true, Found>
  : Found

// A class that declares a key again must still fit its bases.
type CheckKey<
  Name extends string,
  Field extends Fields,
  Header extends AnyFrame,
> = Field['node']['value'] extends Absent
  ? CheckInheritedKey<ClassAt<Header>['bases'], Name, Field['line'], Header>
  : ErrorAt<Field['line'], 'typed-dict', `The key "${Name}" of a TypedDict cannot have a value`>

type CheckInheritedKey<Bases, Name extends string, Line, Header extends AnyFrame> = Bases extends [
  infer Base,
  ...infer Rest,
]
  ? [KeyNamed<KeysOfDict<Base>, Name>, KeyNamed<OwnKeys<Header>, Name>] extends [
      infer Old extends Fields & { name: Name },
      infer New extends Fields,
    ]
    ? KeyFits<New, Old, ScopeOf<Header>['context']> extends true
      ? CheckInheritedKey<Rest, Name, Line, Header>
      : ErrorAt<
          Line,
          'override',
          `The key "${Name}" is ${Worded<Old>} in "${Shown<Base>}", so it cannot become ${Worded<New>}`
        >
    : CheckInheritedKey<Rest, Name, Line, Header>
  : []

type KeyFits<New extends Fields, Old extends Fields, Context> = Old['isWritable'] extends true
  ? [
      New['isWritable'],
      New['isRequired'],
      IsAssignable<New['type'], Old['type'], Context>,
      IsAssignable<Old['type'], New['type'], Context>,
    ] extends [true, Old['isRequired'], true, true]
    ? true
    : false
  : [Old['isRequired'], New['isRequired']] extends [true, false]
    ? false
    : IsAssignable<New['type'], Old['type'], Context>

type Worded<Key extends Fields> =
  `${Key['isRequired'] extends true ? 'a required' : 'an optional'}${Key['isWritable'] extends true ? '' : ', read-only'} "${Shown<Key['type']>}"`

export type OnlyForKeys = 'Required, NotRequired and ReadOnly may be used only for a key of a TypedDict'

export type CheckClassQualifiers<Qualifiers, Statement extends Fields, Line, Header extends AnyFrame> =
  IsTypedDict<Header> extends true
    ? [Extract<Qualifiers, 'ClassVar' | 'Final'>] extends [never]
      ? []
      : ErrorAt<Line, 'typed-dict', 'A key of a TypedDict cannot be a ClassVar or Final'>
    : [Exclude<Qualifiers, 'ClassVar' | 'Final'>] extends [never]
      ? 'ClassVar' extends Qualifiers
        ? CheckShared<DeclaredType<Statement['annotation'], ScopeOf<ClassFrame<Header>>>, Line, Header>
        : []
      : UnknownTerm extends ClassAt<Header>['ancestors'][number]
        ? []
        : ErrorAt<Line, 'declaration', OnlyForKeys>

type CheckShared<Type, Line, Header extends AnyFrame> =
  Mentions<Type, IdsOf<ClassAt<Header>['parameters']>> extends true
    ? ErrorAt<
        Line,
        'type-variable',
        `A ClassVar is shared by all instances, so it cannot be "${Shown<Type>}", which depends on their type arguments`
      >
    : []

/** At run time it is a plain `dict`, so it can have nothing but keys. */
export type CheckTypedDict<Header extends AnyFrame> = All<
  FunctionsOf<ClassFrame<Header>> extends [infer First extends Fields, ...unknown[]]
    ? ErrorAt<
        First['line'],
        'typed-dict',
        `A TypedDict can have only keys, so "${First['node']['signature']['name']}" cannot be its method`
      >
    : [],
  CheckDictBases<ClassAt<Header>['bases'], Header['line']>
>

type CheckDictBases<Bases, Line> = Bases extends [infer First, ...infer Rest]
  ? [First, KeysOfDict<First>] extends [Gradual | Instance<{ id: 'TypedDictBase' }>, unknown] | [unknown, unknown[]]
    ? CheckDictBases<Rest, Line>
    : ErrorAt<Line, 'base-class', `A TypedDict cannot derive from "${Shown<First>}", which is none`>
  : []
