// The type parameters of a class.
//
// Those of an old-style class are found by name. To evaluate its bases would be circular: `class Tree(list["Tree"])`.

import type { DeclareParameters, ReadDefault } from '../../annotations/generics/type-parameters.js'
import type { TopSite } from '../../annotations/site.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { IdOf } from '../../support/id.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { ChainNode, IndexNode, NameNode } from '../../syntax/tree/expression.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { ParamSpec, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { RulesOf } from '../scopes/frame.js'
import type { Meaning } from '../scopes/meaning.js'
import type { BuiltIn, Local, Trace } from '../scopes/origin.js'
import type { LiveAround, ScopeOf } from '../scopes/scope.js'
import type { SymbolOf } from '../scopes/symbol.js'
import type { Bare, KeywordValue } from '../scopes/syntax.js'
import type { BaseNodes, BasePath } from './class.js'
import type { BareVariable, MakerArguments, MakerOf } from './type-variable.js'

export type ParametersOf<Header extends AnyFrame, Level> = Header['node']['typeParameters'] extends Absent
  ? SealedList<Tagged<MentionsOf<Header>, Header, Level, [], unknown>>
  : Level extends 'bare'
    ? BareVariables<Header['node']['typeParameters'], Header['id'], []>
    : DeclaredParameters<Header>['variables']

/** What the bracketed list of a class declares. */
export type DeclaredParameters<Header extends AnyFrame> = Sealed<
  DeclareParameters<Header['node']['typeParameters'], ScopeOf<Header['parent'], 'bare'>, Header['id']>
>

/** From the id of a TypeVarTuple or a ParamSpec to its default, for which its term has no place. */
export type DefaultsOf<Header extends AnyFrame> = Header['node']['typeParameters'] extends Absent
  ? CalledDefaults<MentionsOf<Header>, Header['id'], unknown, unknown>
  : DeclaredParameters<Header>['defaults']

type CalledDefaults<Mentions, Tag extends string, Found, Earlier> = Mentions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? CalledDefaults<
      Rest,
      Tag,
      ListDefault<First['origin']> extends { term: infer Default extends { kind: 'tuple' | 'parameters' } }
        ? Found & Record<IdOf<First['origin']['name'], Tag>, Substitute<Default, Earlier>>
        : Found,
      Earlier & Retagged<First['origin'], Tag>
    >
  : Found

/** Turns a TypeVar, as a later default names it, into the class's own. */
type Retagged<Origin extends Fields, Tag extends string> = Origin extends Local
  ? MakerOf<Origin> extends 'TypeVar'
    ? Record<IdOf<Origin['name'], 'default'>, Variable<IdOf<Origin['name'], Tag>, Absent, [], Absent>>
    : unknown
  : unknown

/** The reading of `default=` in a call of TypeVarTuple or ParamSpec, or `Absent`. */
export type ListDefault<Origin extends Fields> = Origin extends Local
  ? MakerOf<Origin> extends 'TypeVarTuple' | 'ParamSpec'
    ? ReadDefault<
        MakerOf<Origin> extends 'ParamSpec' ? 'spec' : 'variadic',
        KeywordValue<MakerArguments<Origin>, 'default'>,
        TopSite<ScopeOf<Origin['frame'], 'bare'>, 'default'>
      >
    : Absent
  : Absent

type BareVariables<Nodes, Tag extends string, Found extends unknown[]> = Nodes extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? BareVariables<Rest, Tag, [...Found, BareVariable<First, Tag>]>
  : Found

interface MentionFields<Origin, IsPacked> {
  origin: Origin
  isPacked: IsPacked
}
/** An old-style variable among the bases. It is packed if it stands in `Generic[…]` without a star. */
type Mention<Origin, IsPacked> = Eager<MentionFields<Origin, IsPacked>>

/** The variables of `Generic[…]` or `Protocol[…]`, then any others in the bases. */
export type MentionsOf<Header extends AnyFrame> = SealedList<
  Mentioned<
    BaseNodes<Header>,
    Header,
    ListedMentions<Header>,
    ListedMentions<Header>[number]['origin']['name'] | NameIn<LiveAround<Header>>
  >
>

type NameIn<Id> = Id extends IdOf<infer Name, string> ? Name : never

export type ListedMentions<Header extends AnyFrame> = SealedList<
  Listed<ListedNodes<BaseNodes<Header>, Header>, Header, []>
>

/** What stands in the brackets of `Generic` or `Protocol`. */
export type ListedNodes<Bases, Header extends AnyFrame> = Bases extends [infer First, ...infer Rest]
  ? [BasePath<First, Header>, Bare<First>] extends [
      'Generic' | 'Protocol',
      ChainNode<any, [...unknown[], IndexNode<infer Items>]>,
    ]
    ? Items
    : ListedNodes<Rest, Header>
  : []

type Listed<Items, Header extends AnyFrame, Found extends Fields[]> = Items extends [infer First, ...infer Rest]
  ? Mentioned<[First], Header, [], Found[number]['origin']['name']> extends [infer Only extends Fields]
    ? Listed<
        Rest,
        Header,
        [...Found, Bare<First> extends NameNode ? Mention<Only['origin'], RulesOf<Header>['packedVariadics']> : Only]
      >
    : Listed<Rest, Header, Found>
  : Found

type Mentioned<Nodes, Header extends AnyFrame, Found extends unknown[], Skipped> = Nodes extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Meaning<Trace<First, Header['parent']>> extends infer Origin extends Local<'type-variable'> | BuiltIn<'AnyStr'>
    ? Origin['name'] extends Skipped
      ? Mentioned<Rest, Header, Found, Skipped>
      : Mentioned<Rest, Header, [...Found, Mention<Origin, false>], Skipped | Origin['name']>
    : Mentioned<[...PartsOf<First, Header>, ...Rest], Header, Found, Skipped>
  : Found

type PartsOf<Node extends Fields, Header extends AnyFrame> = Node['kind'] extends keyof Parts<Node, Header>
  ? Parts<Node, Header>[Node['kind']]
  : []

interface Parts<Node extends Fields, Header extends AnyFrame> {
  at: [Node['value']]
  starred: [Node['value']]
  link: [Node['value']]
  chain: BasePath<Node, Header> extends 'Literal' ? [] : Node['trailers']
  binary: [Node['first'], ...Node['links']]
  index: Node['items']
  list: Node['items']
  tuple: Node['items']
  string: ParseExpression<Node['value']> extends infer Quoted extends { kind: string } ? [Quoted] : []
}

// A default may name an earlier variable, which `Earlier` turns into the class's own.
type Tagged<Mentions, Header extends AnyFrame, Level, Found extends unknown[], Earlier> = Mentions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? SymbolOf<First['origin'], Header, Level> extends { entity: { kind: 'variable'; term: infer Term extends Fields } }
    ? WithTag<Term, IdOf<Term['id'], Header['id']>, First['isPacked'], Earlier> extends infer Own
      ? Tagged<Rest, Header, Level, [...Found, Own], Earlier & Record<IdOf<Term['id'], 'default'>, Own>>
      : never
    : Tagged<Rest, Header, Level, Found, Earlier>
  : Found

type WithTag<Term, Id, IsPacked, Earlier> = Term extends Variable
  ? Variable<
      Id,
      Term['bound'],
      Term['constraints'],
      Term['default'] extends Absent ? Absent : Substitute<Term['default'], Earlier>
    >
  : Term extends Variadic
    ? IsPacked extends true
      ? Tuple<One<WholeVariadic<Id>>>
      : WholeVariadic<Id>
    : ParamSpec<Id>
