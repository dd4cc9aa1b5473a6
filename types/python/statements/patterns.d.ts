// The patterns of `case`: what they match of a type, what they miss, and the names that they bind.

import type { Upcast } from '../../solver/upcast.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { CallNode, ChainNode, EntryNode, KeywordNode, StarredNode } from '../../syntax/tree/expression.js'
import type { HasRuns, Repeat, Run } from '../../terms/run.js'
import type { Absent, Gradual, Instance, Literal, NeverTerm, OrElse, Tuple, UnknownTerm } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Builtin } from '../builtins/builtin.js'
import type { KeysOfDict } from '../declarations/typed-dict.js'
import type { MappingOf } from '../expressions/arguments.js'
import type { Unwrapped } from '../expressions/evaluate.js'
import type { TypeOf } from '../expressions/infer.js'
import type { Question, Where } from '../expressions/narrowing.js'
import type { TupleItems } from '../expressions/protocols.js'
import type { Indexed } from '../expressions/subscript.js'
import type { Deal } from '../expressions/tuples.js'
import type { Member } from '../members/member.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { HostOf } from '../walk/state.js'
import type { Unsupported } from '../walk/words.js'
import type { Listed } from './unpacking.js'

interface MatchFields<Matched, Missed, Captures> {
  matched: Matched
  missed: Missed
  /** Pairs of a name and its type, and any `Fail` to report. */
  captures: Captures
}
type Match<Matched = any, Missed = any, Captures = any> = Eager<MatchFields<Matched, Missed, Captures>>

/** Patterns are walked by recursion, so `Depth` has a dot for each level that may still be entered. */
export type Matched<Pattern extends Fields, Type, Scope extends Fields, Depth = '........'> = Pattern['kind'] extends
  | 'at'
  | 'starred'
  | 'keyword'
  | 'entry'
  | 'double-starred'
  ? Matched<Pattern['value'], Type, Scope, Depth>
  : Depth extends `.${infer Deeper}`
    ? Pattern['kind'] extends keyof Rules<Pattern, Type, Scope, Deeper>
      ? Rules<Pattern, Type, Scope, Deeper>[Pattern['kind']]
      : ByValue<Type, TypeOf<Pattern, Scope>, Scope>
    : Match<Type, Type, [Fail<'limit', 'The pattern is nested more than the limit of 8 levels deep'>]>

interface Rules<Pattern extends Fields, Type, Scope extends Fields, Depth> {
  name: Match<Type, NeverTerm, Pattern['name'] extends '_' ? [] : [[Pattern['name'], Type]]>
  as: Matched<Pattern['value'], Type, Scope, Depth> extends Match<infer Yes, infer No, infer Captures extends unknown[]>
    ? Match<Yes, No, [...Captures, [Unwrapped<Pattern['target']>['name'], Yes]]>
    : never
  binary: Choices<[{ value: Pattern['first'] }, ...Pattern['links']], Match<NeverTerm, Type, []>, Scope, Depth>
  tuple: Sequences<Pattern['items'], MembersOf<Type>, Match<NeverTerm, NeverTerm, []>, Scope, Depth>
  list: Sequences<Pattern['items'], MembersOf<Type>, Match<NeverTerm, NeverTerm, []>, Scope, Depth>
  dict: Mappings<Pattern['items'], MembersOf<Type>, Match<NeverTerm, NeverTerm, []>, Scope, Depth>
  chain: Lookup<Scope, Pattern['head']['name']> extends Absent
    ? Match<
        UnknownTerm,
        Type,
        [
          Fail<'undefined-name', `"${Pattern['head']['name']}" is not defined`>,
          ...Dotted<Pattern, Type, Scope, Depth>['captures'],
        ]
      >
    : Dotted<Pattern, Type, Scope, Depth>
}

type Dotted<Pattern extends Fields, Type, Scope extends Fields, Depth> = Sealed<
  Pattern['trailers'] extends [...infer Path, CallNode<infer Arguments>]
    ? ByClass<
        Type,
        TypeOf<Path extends [] ? Pattern['head'] : ChainNode<Pattern['head'], Path>, Scope>,
        Arguments,
        Scope,
        Depth
      >
    : ByValue<Type, TypeOf<Pattern, Scope>, Scope>
>

type ByValue<Type, Value, Scope extends Fields> = Match<
  Where<Type, Question<'equal', Value>, true, Scope>,
  Where<Type, Question<'equal', Value>, false, Scope>,
  []
>

/** `a | b`: each choice sees what those before it missed. */
type Choices<Links, Done extends Fields, Scope extends Fields, Depth> = Links extends [
  infer Link extends Fields,
  ...infer Rest,
]
  ? Matched<Link['value'], Done['missed'], Scope, Depth> extends infer Next extends Fields
    ? Choices<Rest, Also<Done, Next, Next['missed']>, Scope, Depth>
    : never
  : Done

type Also<Done extends Fields, More extends Fields, Missed> = Match<
  UnionOf<[Done['matched'], More['matched']]>,
  Missed,
  More['matched'] extends NeverTerm
    ? Done['captures']
    : Done['captures'] extends []
      ? More['captures']
      : Merged<Done['captures'], More['captures']>
>

type Merged<Captures, Others extends unknown[]> = {
  [Place in keyof Captures]: MergedWith<Captures[Place], Others[number]>
}

type MergedWith<Capture, Others> = Capture extends [infer Name, infer Type]
  ? Extract<Others, [Name, unknown]> extends [unknown, infer Other]
    ? Two<Name, [Other] extends [Fields] ? UnionOf<[Type, Other]> : Type>
    : Capture
  : Capture

/** Matches each of several patterns against its type. The fields `matched` and `missed` of the result are lists. */
type Parts<Patterns, Types, Scope extends Fields, Depth, Done extends Fields = Match<[], [], []>> = [
  Patterns,
  Types,
] extends [[infer Pattern extends Fields, ...infer LaterPatterns], [infer Type, ...infer LaterTypes]]
  ? Matched<Pattern, Type, Scope, Depth> extends Match<infer Yes, infer No, infer Captures extends unknown[]>
    ? Parts<
        LaterPatterns,
        LaterTypes,
        Scope,
        Depth,
        Match<[...Done['matched'], Yes], [...Done['missed'], No], [...Done['captures'], ...Captures]>
      >
    : never
  : Done

type Mappings<Entries, Types, Done extends Fields, Scope extends Fields, Depth> = Types extends [
  infer Type,
  ...infer Rest,
]
  ? Mapping<
      Entries,
      Type,
      Type extends Instance<{ id: 'object' }> | Variable ? UnknownTerm : Type,
      Scope,
      Depth
    > extends infer Next extends Fields
    ? Mappings<Entries, Rest, Also<Done, Next, UnionOf<[Done['missed'], Next['missed']]>>, Scope, Depth>
    : never
  : Done

/** Only a typed dictionary is sure to have a key. */
type Mapping<Entries, Type, Subject, Scope extends Fields, Depth> =
  MappingOf<Subject, Scope> extends [infer Key, infer Value]
    ? Parts<
        Entries,
        EntryTypes<Entries, Subject, Builtin<'dict', [Key, Value]>, Scope>,
        Scope,
        Depth
      > extends infer Inner extends Fields
      ? Match<
          NeverTerm extends Inner['matched'][number] ? NeverTerm : Subject,
          [KeysOfDict<Subject>, Inner['missed']] extends [{ isRequired: true }[], NeverTerm[]] ? NeverTerm : Type,
          Inner['captures']
        >
      : never
    : Match<NeverTerm, Type, []>

/** `Others` is the type of `**rest`. */
type EntryTypes<Entries, Type, Others, Scope extends Fields> = {
  [Place in keyof Entries]: Entries[Place] extends EntryNode<infer Key>
    ? Indexed<Type, TypeOf<Key, Scope>, Scope> extends infer Found
      ? Found extends Fail
        ? UnknownTerm
        : Found
      : never
    : Others
}

type ByClass<Type, Class, Arguments, Scope extends Fields, Depth> =
  Where<Type, Question<'instance', Class>, true, Scope> extends infer Yes
    ? Parts<Arguments, ArgumentTypes<Arguments, Yes, Scope>, Scope, Depth> extends infer Inner extends Fields
      ? Match<
          NeverTerm extends Inner['matched'][number] ? NeverTerm : Yes,
          Inner['missed'] extends NeverTerm[] ? Where<Type, Question<'instance', Class>, false, Scope> : Type,
          [Arguments, Yes] extends [KeywordNode[], unknown] | [unknown, Gradual | NeverTerm | SelfMatching]
            ? Inner['captures']
            : MatchNames<Yes, Scope> extends unknown[]
              ? Inner['captures']
              : [...Inner['captures'], ...One<Unsupported<'A positional argument of a class pattern'>>]
        >
      : never
    : never

/** The built-in classes whose one positional pattern matches the whole value, as in `int(n)`. */
type SelfMatching =
  number | Literal | Tuple | Instance<{ id: 'bool' | 'bytes' | 'dict' | 'float' | 'int' | 'list' | 'set' | 'str' }>

type ArgumentTypes<Arguments, Type, Scope extends Fields> = {
  [Place in keyof Arguments]: Arguments[Place] extends KeywordNode<infer Name extends string>
    ? AttributeType<Type, Name, Scope>
    : Type extends SelfMatching
      ? Type
      : MatchNames<Type, Scope> extends Record<Place, Literal<'str', infer Name extends string>>
        ? AttributeType<Type, Name, Scope>
        : UnknownTerm
}

type AttributeType<Type, Name extends string, Scope extends Fields> =
  Member<Type, Name, Scope> extends infer Found ? (Found extends Absent | Fail ? UnknownTerm : Found) : never

/** The literal names of the attributes that positional patterns stand for, or `Absent`. */
type MatchNames<Type, Scope extends Fields> =
  Member<Type, '__match_args__', Scope> extends Tuple<infer Names extends Literal[]> ? Names : Absent

type Sequences<Patterns, Types, Done extends Fields, Scope extends Fields, Depth> = Types extends [
  infer Type,
  ...infer Rest,
]
  ? Sequence<Patterns, Type, SequenceItems<Type, Scope>, Scope, Depth> extends infer Next extends Fields
    ? Sequences<Patterns, Rest, Also<Done, Next, UnionOf<[Done['missed'], Next['missed']]>>, Scope, Depth>
    : never
  : Done

/** Text is no sequence to a pattern. */
type SequenceItems<Type, Scope extends Fields> = Type extends Literal | Instance<{ id: 'str' | 'bytes' }>
  ? Absent
  : Type extends Gradual | Variable<any, Absent> | Instance<{ id: 'object' | 'Iterable' | 'Collection' }>
    ? One<Repeat<UnknownTerm>>
    : OrElse<
        TupleItems<Type, Scope>,
        Upcast<Type, 'Sequence', HostOf<Scope>> extends Instance<any, [infer Element]> ? One<Repeat<Element>> : Absent
      >

type Sequence<Patterns, Type, Items, Scope extends Fields, Depth> = Items extends unknown[]
  ? Deal<Items, Patterns> extends infer Dealt extends unknown[]
    ? Parts<Patterns, Listed<Dealt, Scope>, Scope, Depth> extends infer Inner extends Fields
      ? NeverTerm extends Inner['matched'][number]
        ? Match<NeverTerm, Type, []>
        : Match<
            Refined<Type, Items, Dealt, Inner['matched']>,
            Remainder<Type, Items, Patterns, Dealt, Inner>,
            Inner['captures']
          >
      : never
    : Match<NeverTerm, Type, []>
  : Match<NeverTerm, Type, []>

/** Without a star, a pattern fixes a tuple's length and narrows its items. */
type Refined<Type, Items extends unknown[], Dealt extends unknown[], Matches> = [
  Type,
  Extract<Dealt[number], unknown[]>,
  Extract<Items[number], Run>,
] extends [Tuple, never, Repeat]
  ? Tuple<Matches>
  : Type

type Remainder<Type, Items extends unknown[], Patterns, Dealt extends unknown[], Inner extends Fields> =
  HasRuns<Items> extends true
    ? [Patterns, Type] extends [[StarredNode], Tuple | Instance<any, [unknown]>]
      ? NeverTerm
      : Type
    : Inner['missed'] extends NeverTerm[]
      ? NeverTerm
      : [Type, Extract<Dealt[number], unknown[]>] extends [Tuple, never]
        ? EachMiss<Dealt, Inner['matched'], Inner['missed'], [], []>
        : Type

/** A tuple that is missed matches up to some item, and fails there. */
type EachMiss<Items, Matches, Misses, Front extends unknown[], Found extends unknown[]> = [
  Items,
  Matches,
  Misses,
] extends [[unknown, ...infer LaterItems], [infer Yes, ...infer LaterMatches], [infer No, ...infer LaterMisses]]
  ? EachMiss<
      LaterItems,
      LaterMatches,
      LaterMisses,
      [...Front, Yes],
      No extends NeverTerm ? Found : [...Found, ...One<Tuple<[...Front, No, ...LaterItems]>>]
    >
  : UnionOf<Found>
