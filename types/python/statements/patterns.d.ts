// The patterns of `case`: what they match of a type, what they miss, and the names that they bind.

import type { Absent } from '../../support/absent.js'
import type { Eager, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { CallNode } from '../../syntax/tree/expression.js'
import type { Literal, NeverTerm, UnknownTerm } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { Unwrapped } from '../expressions/evaluate.js'
import type { TypeOf } from '../expressions/infer.js'
import type { Question, Where } from '../expressions/narrowing/narrowing.js'
import type { Trailing } from '../expressions/narrowing/references.js'
import type { AnyScope, Fields, Sealed } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { ByClass } from './class-patterns.js'
import type { Mappings } from './mapping-patterns.js'
import type { Sequences } from './sequence-patterns.js'

interface MatchFields<Matched, Missed, Captures> {
  matched: Matched
  missed: Missed
  /** Pairs of a name and its type, and any `Fail` to report. */
  captures: Captures
}
export type Match<Matched = any, Missed = any, Captures = any> = Eager<MatchFields<Matched, Missed, Captures>>

/** Matches nothing of a type. */
export type Miss<Type> = Match<NeverTerm, Type, []>

/** Patterns are walked by recursion, so `Depth` has a dot for each level that may still be entered. */
export type Matched<
  Pattern extends Fields,
  Type,
  Scope extends AnyScope,
  Depth = Levels,
> = Pattern['kind'] extends Wrapper
  ? Matched<Pattern['value'], Type, Scope, Depth>
  : Pattern['kind'] extends 'name'
    ? Match<Type, NeverTerm, Pattern['name'] extends '_' ? [] : [[Pattern['name'], Type]]>
    : Depth extends `.${infer Deeper}`
      ? ByKind<Pattern, Type, Scope, Deeper>
      : Match<Type, Type, [PastLimit<'patternDepth'>]>

type Wrapper = 'at' | 'starred' | 'keyword' | 'entry' | 'double-starred'

type Levels = '......................'

// These are tail calls. A lookup by kind would cost two more levels of the compiler's depth for each of ours.
type ByKind<Pattern extends Fields, Type, Scope extends AnyScope, Depth> = Pattern['kind'] extends 'tuple' | 'list'
  ? Sequences<Pattern['items'], MembersOf<Type>, Miss<NeverTerm>, Scope, Depth>
  : Pattern['kind'] extends 'dict'
    ? Mappings<Pattern['items'], MembersOf<Type>, Miss<NeverTerm>, Scope, Depth>
    : Pattern['kind'] extends 'binary'
      ? Choices<[{ value: Pattern['first'] }, ...Pattern['links']], Miss<Type>, Scope, Depth>
      : Pattern['kind'] extends 'as'
        ? Named<Unwrapped<Pattern['target']>['name'], Matched<Pattern['value'], Type, Scope, Depth>>
        : Pattern['kind'] extends 'chain'
          ? IsUndefined<Pattern['head'], Scope> extends true
            ? Undefined<Pattern['head']['name'], Type, Sealed<Dotted<Pattern, Type, Scope, Depth>>>
            : Dotted<Pattern, Type, Scope, Depth>
          : ByValue<Type, TypeOf<Pattern, Scope>, Scope>

type Named<Name, Found> =
  Found extends Match<infer Yes, infer No, infer Captures extends unknown[]>
    ? Match<Yes, No, [...Captures, [Name, Yes]]>
    : never

type IsUndefined<Head, Scope extends AnyScope> = Head extends { kind: 'name'; name: infer Name extends string }
  ? Lookup<Scope, Name> extends Absent
    ? true
    : false
  : false

/** A pattern that starts with an undefined name still binds its own names. */
type Undefined<Name extends string, Type, Found extends Fields> = Match<
  UnknownTerm,
  Type,
  [Fail<'undefined-name', `"${Name}" is not defined`>, ...Found['captures']]
>

type Dotted<Pattern extends Fields, Type, Scope extends AnyScope, Depth> = Pattern['trailers'] extends [
  ...infer Path,
  CallNode<infer Arguments>,
]
  ? ByClass<Type, TypeOf<Trailing<Pattern['head'], Path>, Scope>, Arguments, Scope, Depth>
  : ByValue<Type, TypeOf<Pattern, Scope>, Scope>

/** `True` and `False` are matched by identity. */
type ByValue<
  Type,
  Value,
  Scope extends AnyScope,
  Asked extends Fields = Question<Value extends Literal<'bool'> ? 'same' : 'equal', Value>,
> = Match<Where<Type, Asked, true, Scope>, Where<Type, Asked, false, Scope>, []>

/** `a | b`: each choice sees what those before it missed. */
type Choices<Links, Done extends Fields, Scope extends AnyScope, Depth> = Links extends [
  infer Link extends Fields,
  ...infer Rest,
]
  ? Matched<Link['value'], Done['missed'], Scope, Depth> extends infer Next extends Fields
    ? Choices<Rest, Also<Done, Next, Next['missed']>, Scope, Depth>
    : never
  : Done

/** Adds one more way to match. A name that both bind gets the union of its types. */
export type Also<Done extends Fields, More extends Fields, Missed> = Match<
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
export type Parts<Patterns, Types, Scope extends AnyScope, Depth, Done extends Fields = Match<[], [], []>> = [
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
