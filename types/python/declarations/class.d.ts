// The classes of the source, as the solver's `ClassInfo`. Each field is computed when it is first read.

import type { Annotate, AnnotateBase } from '../../annotations/annotate.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { IdOf } from '../../support/id.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { ClassObject, Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { StandardClasses } from '../builtins/standard.js'
import type { NamesOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { ClassFrame, IdAt } from '../scopes/frame.js'
import type { Leading } from '../scopes/meaning.js'
import type { PathOf } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { ArgumentsOf, Bare, Positionals } from '../scopes/syntax.js'
import type { OverloadBases } from './class-overloads.js'
import type { DefaultsOf, ParametersOf } from './class-parameters.js'
import type { MarksOf } from './decorators.js'
import type { EnumChoices } from './enum.js'
import type { OwnInstance, UnknownArguments } from './generics.js'
import type { AncestorsOf } from './lineage.js'
import type { MetaclassOf, NamedMetaclass } from './metaclass.js'
import type { ProtocolMembers } from './protocol.js'
import type { NamedTupleBase } from './record.js'
import type { IsTypedDict, KeyDemands } from './typed-dict.js'
import type { VariancesOf } from './variance.js'

// Without `in out`, the first comparison of two classes would work out their variance by reading all that they mention.
interface SourceClassFields<in out Header extends AnyFrame, in out Level> {
  origin: 'source'
  id: Header['id']
  name: Header['node']['name']
  header: Header
  parameters: ParametersOf<Header, Level>
  defaults: Level extends 'bare' ? unknown : DefaultsOf<Header>
  variances: VariancesOf<Header>
  bases: BasesOf<Header>
  ancestors: AncestorsOf<ClassAt<Header>>
  protocol: 'Protocol' extends BasePaths<Header>
    ? ProtocolMembers<ClassAt<Header>>
    : IsTypedDict<Header> extends true
      ? KeyDemands<ClassAt<Header>>
      : false
  choices: EnumChoices<Header>
  metaclass: MetaclassOf<ClassAt<Header>>
  names: NamesOf<ClassFrame<Header>>
}

/**
 * The class with a header. A bound may name the class that it is a bound of, as in `class Node[T: Node]`. There a
 * generic class has a twin with the same id, whose parameters have no bounds.
 */
export type ClassAt<Header extends AnyFrame, Level = 0> = Level extends 'bare'
  ? ParametersOf<Header, 'bare'> extends []
    ? Eager<SourceClassFields<Header, 0>>
    : Eager<SourceClassFields<Header, 'bare'>>
  : Eager<SourceClassFields<Header, 0>>

interface MadeClassFields<in out Header extends AnyFrame, in out Bases> {
  origin: 'source'
  id: Header['id']
  name: Header['node']['name']
  header: Header
  parameters: []
  variances: []
  bases: Bases
  ancestors: AncestorsOf<MadeClass<Header, Bases>>
  protocol: false
  names: NamesOf<ClassFrame<Header>>
}
/** A class whose definition a type map gave. Its bases were read where the map was used. */
export type MadeClass<Header extends AnyFrame, Bases> = Eager<MadeClassFields<Header, Bases>>

interface NewTypeFields<in out Origin extends Fields> {
  origin: 'new-type'
  id: IdAt<Origin['name'], Origin['definitions'][0]['line'], Origin['frame']>
  name: Origin['name']
  parameters: []
  variances: []
  bases: One<AsBase<NewTypeBase<Origin>['term']>>
  ancestors: AncestorsOf<NewTypeClass<Origin>>
  protocol: false
  names: ['__init__']
}
export type NewTypeClass<Origin extends Fields> = Eager<NewTypeFields<Origin>>

/** The annotation that is the second argument of `NewType`. */
export type NewTypeBase<Origin extends Fields> =
  Positionals<ArgumentsOf<Origin['definitions'][0]['node']>> extends [unknown, infer Base]
    ? Sealed<Annotate<Base, ScopeOf<Origin['frame']>>>
    : { term: UnknownTerm; problems: []; checks: [] }

/** The type of a class's name. */
export type ClassValue<Class extends Fields> = ClassObject<
  Class['id'] extends 'tuple' ? Unbounded<UnknownTerm> : Instance<Class, UnknownArguments<Class['parameters']>>
>

export type SelfId<ClassId extends string> = IdOf<'Self', ClassId>

/** `Self` within a class. */
export type SelfOf<Class extends Fields> = Variable<SelfId<Class['id']>, OwnInstance<Class>, [], Absent>

export type BaseNodes<Header extends AnyFrame> = Positionals<Header['node']['arguments']>

/** The path (see `PathOf`) of a base, without its subscript. */
export type BasePath<Node, Header extends AnyFrame> = PathOf<Leading<Bare<Node>>, Header['parent']>

/** Those of all bases, as a union. */
export type BasePaths<Header extends AnyFrame, Node = BaseNodes<Header>[number]> = Node extends unknown
  ? BasePath<Node, Header>
  : never

/** The bases of a type map and of a predicate, whose logic comes from the `scope` option. */
export type ProgrammedBase = 'TypeMap' | 'TypeRefinementPredicate'

export type IsProgrammed<Header extends AnyFrame> = [Extract<BasePaths<Header>, ProgrammedBase>] extends [never]
  ? false
  : true

/** The bases that say something about a class but give it no members. */
export type MarkerBase = 'Generic' | 'Protocol' | 'object' | ProgrammedBase

// What a foreign metaclass or decorator adds is not known, so it counts as an unknown base.
type BasesOf<Header extends AnyFrame> = [
  ...SealedList<WrittenBases<BaseNodes<Header>, Header, SealedList<OverloadBases<Header>>>>,
  ...(NamedMetaclass<Header> extends Gradual
    ? [UnknownTerm]
    : MakesEnums<NamedMetaclass<Header>> extends true
      ? [Plain<'Enum'>]
      : [Extract<MarksOf<Header>, 'foreign' | 'transform'>] extends [never]
        ? []
        : [UnknownTerm]),
]

type MakesEnums<Metaclass> =
  Metaclass extends Instance<infer Class extends Fields>
    ? Class['origin'] extends 'source'
      ? [Extract<BasePaths<Class['header']>, 'enum.EnumMeta' | 'enum.EnumType'>] extends [never]
        ? false
        : true
      : Class['id'] extends 'EnumType'
        ? true
        : false
    : false

type WrittenBases<Nodes, Header extends AnyFrame, Found extends unknown[]> = Nodes extends [infer First, ...infer Rest]
  ? WrittenBases<Rest, Header, [...Found, ...SealedList<BaseTerms<First, Header>>]>
  : Found

type BaseTerms<Node, Header extends AnyFrame> =
  BasePath<Node, Header> extends MarkerBase
    ? []
    : BasePath<Node, Header> extends 'NamedTuple'
      ? [NamedTupleBase<Header>, Plain<'NamedTuple'>]
      : BasePath<Node, Header> extends infer Path extends keyof StandardClasses
        ? [Plain<StandardClasses[Path]>]
        : BasePath<Node, Header> extends 'TypedDict'
          ? [Plain<'TypedDictBase'>]
          : [AsBase<BaseAnnotation<Node, Header>['term']>]

export type BaseAnnotation<Node, Header extends AnyFrame> = Sealed<AnnotateBase<Node, ScopeOf<Header>, Header['id']>>

export type AsBase<Term> = Term extends Instance | Tuple ? Term : Term extends ClassObject ? Plain<'type'> : UnknownTerm
