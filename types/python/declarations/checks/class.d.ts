// The checks on a `class`: its type parameters, its bases and its decorators.

import type { SeveralVariadics } from '../../../annotations/generics/type-parameters.js'
import type { Compare } from '../../../arithmetic/size.js'
import type { Absent } from '../../../support/absent.js'
import type { Limits, PastLimit } from '../../../support/limits.js'
import type { ClassObject, Gradual, Instance, Tuple } from '../../../terms/term.js'
import type { Variable } from '../../../terms/variable.js'
import type { UnmodelledName } from '../../builtins/names.js'
import type { ReportsOf } from '../../diagnostic.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { IsInStubFile, RulesOf } from '../../scopes/frame.js'
import type { Leading, Meaning } from '../../scopes/meaning.js'
import type { Local, Trace } from '../../scopes/origin.js'
import type { Bare, CalleeOf, KeywordValue, LineOf } from '../../scopes/syntax.js'
import type {
  BaseAnnotation,
  BaseNodes,
  BasePath,
  BasePaths,
  ClassAt,
  ClassValue,
  IsProgrammed,
  MarkerBase,
  ProgrammedBase,
} from '../class.js'
import type { IsClassOverload } from '../class-overloads.js'
import type { DeclaredParameters, ListedMentions, ListedNodes, MentionsOf } from '../class-parameters.js'
import type { Decorate, MarksOf } from '../decorators.js'
import type { EnumMembers } from '../enum.js'
import type { NamedMetaclass } from '../metaclass.js'
import type { NoLogic, ProgrammedBy } from '../programmed.js'
import type { IsFrozen, IsRecord } from '../record.js'
import type { IsTypedDict } from '../typed-dict.js'
import type { CheckTypedDict } from './field.js'
import type { All, AnnotationReports, ErrorAt, Shown, Unsupported } from './reports.js'
import type { CheckDefaults, CheckRelisted, CheckTypeParameters } from './type-parameters.js'
import type { CheckBaseVariance } from './variance.js'

export type CheckClass<Header extends AnyFrame> = All<
  Header['node']['typeParameters'] extends Absent ? CheckMentions<Header> : CheckListed<Header>,
  CheckBases<BaseNodes<Header>, Header, never, []>,
  CheckDecorators<MarksOf<Header>, Header>,
  KeywordValue<Header['node']['arguments'], 'extra_items'> extends Absent
    ? CheckSpecial<Header>
    : Unsupported<Header['line'], `extra_items is not modelled, so "${NameOf<Header>}" is Any`>,
  BaseNodes<Header> extends [unknown, unknown, ...unknown[]]
    ? CheckBaseOrder<ClassAt<Header>['bases'], never, Header>
    : [],
  BaseNodes<Header> extends [] ? [] : CheckDescent<Header>
>

type CheckDescent<Header extends AnyFrame> =
  ClassAt<Header>['ancestors'] extends Record<Limits['ancestors'], unknown>
    ? ErrorAt<Header['line'], 'limit', PastLimit<'ancestors'>['message']>
    : []

type NameOf<Header extends AnyFrame> = Header['node']['name']

type CheckListed<Header extends AnyFrame> = All<
  AnnotationReports<DeclaredParameters<Header>, Header['line'], Header>,
  CheckVariadics<Header>,
  CheckTypeParameters<
    Header['node']['typeParameters'],
    All<ClassAt<Header>['parameters'], MentionedNames<MentionsOf<Header>, []>>,
    Header
  >,
  ListedNodes<BaseNodes<Header>, Header> extends []
    ? []
    : ErrorAt<
        Header['line'],
        'base-class',
        `"${NameOf<Header>}" lists its type parameters, so Generic or Protocol may not list them again`
      >
>

type MentionedNames<Mentions, Found extends unknown[]> = Mentions extends [infer First extends Fields, ...infer Rest]
  ? MentionedNames<Rest, [...Found, Variable<First['origin']['name'], Absent, [], Absent>]>
  : Found

type CheckVariadics<Header extends AnyFrame> = ReportsOf<
  SeveralVariadics<ClassAt<Header>['parameters'], RulesOf<Header>, Header['line']>,
  Header['line']
>

type CheckMentions<Header extends AnyFrame> = All<
  ListedMentions<Header> extends []
    ? CheckVariadics<Header>
    : MentionsOf<Header>[ListedMentions<Header>['length']] extends { origin: { name: infer Name extends string } }
      ? ErrorAt<
          Header['line'],
          'type-variable',
          `"${Name}" is used by a base of "${NameOf<Header>}", so Generic or Protocol must list it`
        >
      : [],
  CheckDefaults<ClassAt<Header>['parameters'], [], Header>,
  Header['parent']['kind'] extends 'module' ? [] : CheckRelisted<ListedMentions<Header>, Header>
>

type CheckBases<Nodes, Header extends AnyFrame, Seen, Found> = Nodes extends [infer First, ...infer Rest]
  ? CheckBases<
      Rest,
      Header,
      Seen | IdOfBase<First, Header>,
      All<
        Found,
        CheckBase<
          First,
          Meaning<Trace<Leading<Bare<First>>, Header['parent']>>,
          LineOf<First, Header['line']>,
          Header,
          Seen
        >
      >
    >
  : Found

type IdOfBase<Node, Header extends AnyFrame> =
  BasePath<Node, Header> extends MarkerBase
    ? never
    : BaseAnnotation<Node, Header>['term'] extends Instance<{ id: infer Id }>
      ? Id
      : never

type CheckBase<Node, Origin, Line, Header extends AnyFrame, Seen> =
  BasePath<Node, Header> extends 'TypedDict' | ProgrammedBase | 'NamedTuple' | 'object'
    ? []
    : [Origin, CalleeOf<Node>] extends [Local<'variable' | 'parameter'>, unknown] | [unknown, { kind: 'chain' }]
      ? Unsupported<Line, `A base that is computed is not modelled, so "${NameOf<Header>}" may have any member`>
      : BasePath<Node, Header> extends UnmodelledName
        ? Unsupported<Line, `${BasePath<Node, Header>} is not modelled, so "${NameOf<Header>}" may have any member`>
        : Origin extends Local<'type-alias'>
          ? ErrorAt<Line, 'base-class', `"${Origin['name']}" is made by a "type" statement, so it cannot be a base`>
          : [IsDefinedLater<Origin, Header>, IsInStubFile<Header>] extends [true, false]
            ? ErrorAt<
                Line,
                'base-class',
                `The base "${(Origin & Fields)['name']}" is not yet defined where "${NameOf<Header>}" derives from it`
              >
            : All<
                AnnotationReports<BaseAnnotation<Node, Header>, Line, Header>,
                CheckBaseTerm<BaseAnnotation<Node, Header>['term'], Line, Header, Seen>
              >

// This also finds every circle of bases within one module.
type IsDefinedLater<Origin, Header extends AnyFrame> =
  Origin extends Local<any, { id: Header['parent']['id'] }, any, [{ line: infer Line extends number }, ...unknown[]]>
    ? Compare<Line, Header['line']> extends 'less'
      ? false
      : true
    : false

type CheckBaseTerm<Base, Line, Header extends AnyFrame, Seen> =
  Base extends Instance<infer Class extends Fields>
    ? Class['id'] extends Seen
      ? ErrorAt<Line, 'base-class', `"${Class['name']}" is a base of "${NameOf<Header>}" twice`>
      : IsFinal<Class> extends true
        ? ErrorAt<
            Line,
            'final',
            `"${Class['name']}" is ${Class['origin'] extends 'new-type' ? 'a NewType' : 'final'}, so no class can derive from it`
          >
        : ['Protocol', Class['protocol'], Class['origin']] extends [BasePaths<Header>, false, 'source']
          ? ErrorAt<
              Line,
              'base-class',
              `The protocol "${NameOf<Header>}" cannot derive from "${Class['name']}", which is none`
            >
          : CheckBaseVariance<Base, Line, Header>
    : Base extends Tuple
      ? CheckBaseVariance<Base, Line, Header>
      : Base extends Gradual | ClassObject | { kind: 'listed' }
        ? []
        : ErrorAt<Line, 'base-class', `"${Shown<Base>}" is not a class, so it cannot be a base`>

type IsFinal<Class extends Fields> = Class['origin'] extends 'source'
  ? 'final' extends MarksOf<Class['header']>
    ? true
    : EnumMembers<Class['header']> extends []
      ? false
      : true
  : Class['origin'] extends 'new-type'
    ? true
    : Class['id'] extends 'bool' | 'range' | 'slice' | 'memoryview'
      ? true
      : false

type CheckDecorators<Marks, Header extends AnyFrame> = All<
  'applied' extends Marks ? Decorate<ClassValue<ClassAt<Header>>, Header, 0>['reports'] : [],
  'overload' extends Marks
    ? RulesOf<Header>['classOverloads'] extends false
      ? ErrorAt<Header['line'], 'dialect', `A class cannot be overloaded in the ${RulesOf<Header>['name']} dialect`>
      : IsClassOverload<Header> extends true
        ? []
        : ErrorAt<Header['line'], 'overload', `No earlier class "${NameOf<Header>}" is there to be overloaded`>
    : []
>

type CheckSpecial<Header extends AnyFrame> =
  NamedMetaclass<Header> extends Gradual
    ? Unsupported<Header['line'], `Its metaclass is not modelled, so "${NameOf<Header>}" may have any member`>
    : IsProgrammed<Header> extends true
      ? ProgrammedBy<Header> extends Absent
        ? ErrorAt<Header['line'], 'type-map', NoLogic<Header>>
        : []
      : IsTypedDict<Header> extends true
        ? CheckTypedDict<Header>
        : IsRecord<Header> extends true
          ? CheckFrozen<ClassAt<Header>['bases'], Header>
          : []

type CheckFrozen<Bases, Header extends AnyFrame> = Bases extends [infer First, ...infer Rest]
  ? First extends Instance<{ origin: 'source'; header: infer Base extends Fields }>
    ? [IsRecord<Base>, IsFrozen<Base> & IsFrozen<Header>] extends [true, never]
      ? ErrorAt<
          Header['line'],
          'base-class',
          `Of the data classes "${NameOf<Header>}" and "${NameOf<Base>}", both must be frozen or neither`
        >
      : CheckFrozen<Rest, Header>
    : CheckFrozen<Rest, Header>
  : []

/** Python looks in a class before its bases, and in the bases from the left. */
type CheckBaseOrder<Bases, Earlier, Header extends AnyFrame> = Bases extends [infer First, ...infer Rest]
  ? First extends Instance
    ? Extract<First['class']['ancestors'][number], Instance<{ id: Earlier; origin: 'source' }>> extends infer Base
      ? [Base] extends [never]
        ? CheckBaseOrder<Rest, Earlier | First['class']['id'], Header>
        : ErrorAt<
            Header['line'],
            'base-class',
            `The base "${First['class']['name']}" must stand before those that it derives from`
          >
      : never
    : CheckBaseOrder<Rest, Earlier, Header>
  : []
