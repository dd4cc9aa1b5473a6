// Aliases. Each is read where it is used, along a trail of the aliases being read, so that a cycle is seen.

import type { Counted } from '../../functions/exact.js'
import type { Consistent } from '../../refinements/refine.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Field } from '../../support/field.js'
import type { LastMember } from '../../support/list.js'
import type { OwnArgs, TypeFn } from '../../support/type-fn.js'
import type { Exact } from '../../terms/callable.js'
import type { Bounded } from '../../terms/extent.js'
import type { FailureIn, IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { Recursive } from '../../terms/recursive.js'
import type { BindingsOf, Substitute, Unbound } from '../../terms/substitute.js'
import type { Refined, Tuple, UnknownTerm } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { NameOf, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Annotation, Only } from '../annotation.js'
import type { WithDataTypes } from '../arrays/data-type.js'
import type { ReadCall } from '../forms/programmable.js'
import type { DefaultArguments, PlaceFor, Specialise } from '../generics/specialise.js'
import type { SeveralVariadics } from '../generics/type-parameters.js'
import type { Problem } from '../problem.js'
import type { Listing, PastLimit, ReadList } from '../read.js'
import type {
  DataTyped,
  Marked,
  Mention,
  Mistake,
  Outcome,
  Plain,
  Reading,
  Recurs,
  Sized,
  Splice,
  Warning,
} from '../reading.js'
import type { ReadEllipsis, UnknownRank } from '../shapes/shape.js'
import type { Level, Site, TooDeep, TopSite } from '../site.js'
import type { AliasSite, Define, Definition, DefinitionOf, IsFunction } from './definition.js'
import type { AliasEntity } from './environment.js'
import type { ReadVariable, Scoped } from './variable.js'

/** The value of an alias, with its parameters as the variables, and all that is wrong with its declaration. */
export type AnnotateAlias<Alias> = Alias extends AliasEntity
  ? DefinitionOf<Alias> extends infer Found extends Definition
    ? Annotation<
        Found['term'],
        [
          ...Found['variables'],
          ...Found['notes'],
          ...SeveralVariadics<Found['parameters'], AliasSite<Alias, never, ''>['rules'], Absent>,
          ...Cycle<Alias, Found>,
        ],
        Alias['id']
      >
    : never
  : never

/** An alias that is its own value, or a member of its own union, means nothing. TypeScript's types cannot spell one. */
type Cycle<Alias extends AliasEntity, Found extends Definition> =
  Alias['id'] extends Marked<Found['notes'][number], 'recurs'>
    ? [Extract<MembersOf<Found['term']>[number], Recursive<Alias['name']>>] extends [never]
      ? AliasSite<Alias, never, ''>['context']['host']['builtins'] extends Absent
        ? One<Warning<'unsupported', `Within itself, the recursive alias "${Alias['name']}" is not checked`>>
        : []
      : One<Mistake<'cyclic-alias', `The alias "${Alias['name']}" is defined as itself`>>
    : []

type Use<Alias extends AliasEntity, Here extends Site> = Define<
  Alias,
  AliasSite<Alias, Here['trail'], `${Here['depth']}${Level}`>
>

/** Its declaration reports what is wrong with it. A use takes over the cycles, the limit, and foreign variables. */
type NotesForUse<Notes, Found extends unknown[] = []> = Notes extends [infer Note, ...infer Rest]
  ? NotesForUse<
      Rest,
      Note extends { kind: 'recurs' | 'incidental' } | Problem<'limit'>
        ? Note extends Found[number]
          ? Found
          : [...Found, Note]
        : Found
    >
  : Found

/** An alias within itself. Its arguments are handed to its parameters only when it is unfolded. */
type Recursion<Alias extends AliasEntity, Arguments> =
  Arguments extends Reading<infer Items, infer Notes>
    ? Reading<Recursive<Alias['name'], UnrollFn<Alias>, Items>, [...Only<Notes, Mention>, Recurs<Alias['id']>]>
    : never

interface UnrollFn<in out Alias extends AliasEntity> extends TypeFn {
  result: UnrollAlias<Alias, OwnArgs<this['args']>, TopSite<Alias['environment'], ''>>
}

type UnrollAlias<Alias extends AliasEntity, Items, Here extends Site> = Field<
  Items extends [] ? ReadBareAlias<Alias, Here> : ApplyArguments<Alias, DefinitionOf<Alias>, Plain<Items>, Here>,
  'term'
>

export type ReadAlias<Alias, Nodes, Here extends Site> = Alias extends AliasEntity
  ? IsFunction<Alias> extends true
    ? ReadCall<Alias, Nodes, Here>
    : Alias['id'] extends Here['trail']
      ? Recursion<Alias, ReadList<Listing<Nodes>, Here, 'argument'>>
      : Use<Alias, Here> extends infer Found extends Definition
        ? [Found['term'], Found['parameters']] extends [UnknownTerm, []]
          ? Reading<UnknownTerm, NotesForUse<Found['notes']>>
          : ApplyArguments<
              Alias,
              Found,
              ReadList<AliasArguments<Listing<Nodes>, Found, Here>, Here, AliasPlace<Found, Here>>,
              Here
            >
        : never
  : never

type AliasArguments<Nodes, Found extends Definition, Here extends Site> = [
  Marked<Found['notes'][number], 'data type'>,
] extends [never]
  ? Nodes
  : WithDataTypes<Nodes, Here>

type AliasPlace<Found extends Definition, Here extends Site> = [
  PlaceFor<Found['parameters'], Here>,
  Marked<Found['notes'][number], 'sized'>,
] extends ['type', infer Sizes]
  ? [Sizes] extends [never]
    ? 'type'
    : [Sizes] extends [Exact<string>]
      ? 'size'
      : 'shape'
  : PlaceFor<Found['parameters'], Here>

type ApplyArguments<Alias extends AliasEntity, Found extends Definition, List, Here extends Site> =
  Specialise<Alias['name'], Found['parameters'], Found['defaults'], List, Here> extends Reading<infer Args, infer Notes>
    ? Keep<
        Unbound<Found['variables'], IdsInAll<Found['parameters']>>,
        Found,
        BindingsOf<Found['parameters'], Args>,
        Notes,
        Here
      >
    : never

/** Without brackets, an alias keeps its dimension variables and its `...`. The others take their defaults. */
export type ReadBareAlias<Alias, Here extends Site> = Alias extends AliasEntity
  ? IsFunction<Alias> extends true
    ? ReadCall<Alias, Absent, Here>
    : Alias['id'] extends Here['trail']
      ? Recursion<Alias, Plain<[]>>
      : Here['depth'] extends TooDeep
        ? PastLimit
        : Use<Alias, Here> extends infer Found extends Definition
          ? Unbound<Found['parameters'], Marked<Found['notes'][number], 'kept'>> extends infer Others extends unknown[]
            ? Keep<
                Unbound<Found['variables'], IdsInAll<Others>>,
                Found,
                BindingsOf<Others, DefaultArguments<Others, Found['defaults']>>,
                [],
                Here
              >
            : never
          : never
  : never

/** Binds each kept variable to the one of its name where the alias is used, and then substitutes. */
type Keep<
  Variables,
  Found extends Definition,
  Bindings,
  Notes extends unknown[],
  Here extends Site,
> = Variables extends [infer Own extends Variable | Variadic, ...infer Rest]
  ? KeptHere<Own, Here> extends Reading<infer Term, infer More>
    ? Keep<
        Rest,
        Found,
        Bindings & Record<Own['id'], Term extends Splice ? Tuple<Term['items']> : Term>,
        [...Notes, ...More],
        Here
      >
    : never
  : CheckExpansion<
      Substitute<Found['term'], Bindings>,
      [
        ...Notes,
        ...NotesForUse<Found['notes']>,
        SizesGiven<Found, Bindings>,
        DataTyped<GivenFor<Marked<Found['notes'][number], 'data type'>, Bindings>>,
      ]
    >

type KeptHere<Own extends Variable | Variadic, Here extends Site> =
  NameOf<Own['id']> extends '...'
    ? ReadEllipsis<Here>
    : Scoped<WithoutTag<Own>, Here> extends Absent
      ? Reading<Own extends Variable ? (Own['bound'] extends number ? Own['bound'] : number) : Splice<UnknownRank>, []>
      : ReadVariable<WithoutTag<Own>, true, Here, 'shape'>

type WithoutTag<Own extends Variable | Variadic> = Own extends Variable
  ? Variable<NameOf<Own['id']>, Own['bound'], Own['constraints'], Own['default']>
  : WholeVariadic<NameOf<Own['id']>>

/** What is given for a size of the alias is a size, and what a predicate asks about keeps its literal. */
type SizesGiven<Found extends Definition, Bindings> = Sized<GivenFor<Marked<Found['notes'][number], 'sized'>, Bindings>>

type GivenFor<Mark, Bindings> = Mark extends `=${infer Id extends keyof Bindings & string}`
  ? Exact<Counted<Bindings[Id]>>
  : IdsIn<Bindings[Mark & keyof Bindings]>

type CheckExpansion<Term, Notes extends unknown[]> =
  FailureIn<Term> extends never
    ? Term extends Refined
      ? Outcome<Consistent<Term>, Notes>
      : Outcome<Bounded<Term>, Notes>
    : Outcome<LastMember<FailureIn<Term>>, Notes>

export type { AxisOf } from '../shapes/axis.js'
