// Data classes and named tuples: classes whose annotated names are the parameters of their constructor.

import type { Absent } from '../../support/absent.js'
import type { ChainNode, IndexNode } from '../../syntax/tree/expression.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { AnyParameters, Parameter, ParameterList } from '../../terms/callable.js'
import type { BindingsOf, Substitute } from '../../terms/substitute.js'
import type { Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { MemberOf } from '../members/member.js'
import type { AnnotatedNamesOf, DefinitionsOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { Leading } from '../scopes/meaning.js'
import type { PathOf } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { ArgumentsOf, Bare, CalleeOf, Flag, KeywordValue } from '../scopes/syntax.js'
import type { BasePaths, ClassAt } from './class.js'
import type { MarkOf, MarksOf } from './decorators.js'
import type { LineageOf } from './lineage.js'
import type { DeclaredIn, DeclaredType, QualifiersIn } from './variable.js'

/** The arguments of `@dataclass`; none for a named tuple; `Absent` for any other class. */
type RecordOptions<Header extends AnyFrame> =
  'NamedTuple' extends BasePaths<Header> ? [] : DataclassArguments<Header['node']['decorators'], Header>

type DataclassArguments<Decorators, Header extends AnyFrame> = Decorators extends [infer First, ...infer Rest]
  ? MarkOf<First, Header['parent']> extends 'dataclass'
    ? ArgumentsOf<First>
    : DataclassArguments<Rest, Header>
  : Absent

export type IsRecord<Header extends AnyFrame> = RecordOptions<Header> extends Absent ? false : true

export type IsFrozen<Header extends AnyFrame> =
  'NamedTuple' extends BasePaths<Header> ? true : Flag<RecordOptions<Header>, 'frozen'>

/** The names of the members that Python writes for the class, as a union. */
export type GeneratedNames<Header extends AnyFrame> =
  IsRecord<Header> extends true
    ?
        | (Flag<RecordOptions<Header>, 'init', true> extends true ? '__init__' : never)
        | (Flag<RecordOptions<Header>, 'order'> extends true ? '__lt__' | '__le__' | '__gt__' | '__ge__' : never)
        | '__match_args__'
        | (Flag<RecordOptions<Header>, 'slots'> extends true ? '__slots__' : never)
        | ('NamedTuple' extends BasePaths<Header> ? never : '__hash__' | '__dataclass_params__')
        | '__dataclass_fields__'
        | '__replace__'
    : IsTransformed<Header> extends true
      ? '__init__'
      : never

/** Whether something that is not modelled may make a constructor of the fields: a decorator, or `dataclass_transform`. */
type IsTransformed<Header extends AnyFrame> = Header['node']['arguments'] extends []
  ? false
  : AnnotatedNamesOf<ClassFrame<Header>> extends []
    ? false
    : 'foreign' extends MarksOf<Header>
      ? true
      : 'transform' extends InheritedMarks<ClassAt<Header>['ancestors'][number]>
        ? true
        : false

type InheritedMarks<Ancestor> =
  Ancestor extends Instance<{ origin: 'source' }> ? MarksOf<Sealed<Ancestor['class']>['header']> : never

export type NamedTupleBase<Header extends AnyFrame> = Tuple<TypesOf<OwnFields<Header>, []>>

type TypesOf<Parameters, Found extends unknown[]> = Parameters extends [infer First extends Fields, ...infer Rest]
  ? TypesOf<Rest, [...Found, First['type']]>
  : Found

/** The parameters of the constructor: inherited fields first, keyword-only ones last. An unknown base may add any. */
export type RecordParameters<Header extends AnyFrame> = UnknownTerm extends ClassAt<Header>['ancestors'][number]
  ? AnyParameters<UnknownTerm>
  : KeywordsLast<Merged<InheritedFields<ClassAt<Header>['ancestors'], []>, OwnFields<Header>>, [], []>

type InheritedFields<Ancestors, Found extends Fields[]> = Ancestors extends [...infer Nearer, infer Last]
  ? InheritedFields<
      Nearer,
      Last extends Instance<{ origin: 'source' }> ? Merged<Found, FieldsAt<Last['class'], Last['args']>> : Found
    >
  : Found

type FieldsAt<Class extends Fields, Args> =
  IsRecord<Class['header']> extends true
    ? Substitute<
        ParameterList<OwnFields<Class['header']>>,
        BindingsOf<Class['parameters'], Args>
      > extends ParameterList<infer All>
      ? All
      : []
    : []

/** A field that is declared again keeps its first place. */
export type Merged<Earlier extends Fields[], Later> = [Later] extends [Fields[]]
  ? [Earlier[number]['name'] & Later[number]['name']] extends [never]
    ? [...Earlier, ...Later]
    : Later extends [infer First extends Fields, ...infer Rest]
      ? Merged<SealedList<Placed<Earlier, First, []>>, Rest>
      : Earlier
  : Earlier

type Placed<Earlier, Field extends Fields, Before extends unknown[]> = Earlier extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? First['name'] extends Field['name']
    ? [...Before, Field, ...Rest]
    : Placed<Rest, Field, [...Before, First]>
  : [...Before, Field]

type KeywordsLast<All, Front extends unknown[], Back extends unknown[]> = All extends [infer First, ...infer Rest]
  ? First extends Parameter<'keyword'>
    ? KeywordsLast<Rest, Front, [...Back, First]>
    : KeywordsLast<Rest, [...Front, First], Back>
  : [...Front, ...Back]

type OwnFields<Header extends AnyFrame> = Gather<
  AnnotatedNamesOf<ClassFrame<Header>>,
  ClassFrame<Header>,
  Flag<RecordOptions<Header>, 'kw_only'>,
  []
>

type Gather<Names, Body extends AnyFrame, ByKeyword, Found extends unknown[]> = Names extends [
  infer Name extends string,
  ...infer Rest,
]
  ? DefinitionsOf<Body, Name>[0] extends infer Field extends Fields
    ? PathOf<Field['node']['annotation'], Body> extends 'dataclasses.KW_ONLY'
      ? Gather<Rest, Body, true, Found>
      : Gather<Rest, Body, ByKeyword, [...Found, ...AsParameter<Name, Field, Body, ByKeyword>]>
    : never
  : Found

type AsParameter<
  Name,
  Field extends Fields,
  Body extends AnyFrame,
  ByKeyword,
  Options = FieldOptions<Field['node']['value'], Body>,
> =
  'ClassVar' extends QualifiersIn<Field, Body>
    ? []
    : Flag<Options, 'init', true> extends false
      ? []
      : [
          Parameter<
            Flag<Options, 'kw_only', ByKeyword> extends true ? 'keyword' : 'standard',
            Name,
            FieldType<Field, Body>,
            DefaultText<Field['node']['value'], Options>
          >,
        ]

type FieldType<Field extends Fields, Body extends AnyFrame> = [
  PathOf<Leading<Bare<Field['node']['annotation']>>, Body>,
  Bare<Field['node']['annotation']>,
] extends ['dataclasses.InitVar', ChainNode<any, [...unknown[], IndexNode<[infer Type]>]>]
  ? DeclaredType<Type, ScopeOf<Body>>
  : DeclaredIn<Field, Body> extends Absent
    ? UnknownTerm
    : Stored<DeclaredIn<Field, Body>, Body>

/** The constructor passes the value of a descriptor's field to its `__set__`. */
type Stored<Type, Body extends AnyFrame> =
  'NamedTuple' extends BasePaths<Body['parent']>
    ? Type
    : Type extends Instance<{ origin: 'source' }>
      ? '__set__' extends OwnNames<LineageOf<Type['class']>[number]>
        ? MemberOf<Type, '__set__', ScopeOf<Body>['context']> extends {
            parameters: [unknown, { type: infer Value }]
            variables: []
          }
          ? Value
          : UnknownTerm
        : Type
      : Type

type OwnNames<Ancestor> =
  Ancestor extends Instance<{ origin: 'source' }> ? Sealed<Ancestor['class']>['names'][number] : never

/** The arguments of `field(…)`, or `Absent` for a plain default. */
type FieldOptions<Value, Body extends AnyFrame> =
  PathOf<CalleeOf<Value>, Body> extends 'dataclasses.field' ? ArgumentsOf<Value> : Absent

type DefaultText<Value, Options> = Value extends Absent
  ? ''
  : Options extends Absent
    ? Unparse<Value>
    : KeywordValue<Options, 'default' | 'default_factory'> extends Absent
      ? ''
      : '...'
