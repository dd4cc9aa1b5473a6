// One item between brackets or commas. What it may be depends on the role of the brackets.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { Tail } from '../../support/list.js'
import type { OneLine, Placed } from '../tokens/place.js'
import type { Atom, OnLine } from '../tokens/token.js'
import type {
  AsNode,
  ComprehensionNode,
  DoubleStarredNode,
  EntryNode,
  ForClauseNode,
  KeywordNode,
  NameNode,
  SliceNode,
} from '../tree/expression.js'
import type { Missing, TakeExpression, TakeStarred, TakeValue } from './expression.js'
import type { ParameterItem, TypeParameterItem } from './parameters.js'
import type { Failed, Finished, Malformed, Parsed } from './parsed.js'
import type { Bitwise, Disjunction, Named, Whole } from './precedence.js'
import type { AsTarget, TakeTargets } from './target.js'

type ExpressionRole = 'call' | 'index' | 'parentheses' | 'list' | 'braces'

/** In these a comma is a token like any other. `field` is the braces of an f-string. */
export type UndividedRole = 'statement' | 'names' | 'field'

interface UnfinishedFields<IfLast> {
  kind: 'unfinished'
  ifLast: IfLast
}
/** An item that a comma does not end, as in `lambda a, b: a`. `IfLast` is what it is if the brackets close now. */
export type Unfinished<IfLast = any> = Eager<UnfinishedFields<IfLast>>

interface CapturingFields<Node> extends Fail<'syntax', 'Unexpected "as"'> {
  item: Node
}
/** An item with `as`: an error, unless the scanner finds that it stands in a `with` or a `case`. */
export type Capturing<Node = any> = Eager<CapturingFields<Node>>

/** Matches a list of more tokens than the limit. */
export type Overlong = Record<Limits['tokens'], unknown>

/** A node, a `Fail`, or `Unfinished`. */
export type Item<Role, Tokens> = Tokens extends [Atom]
  ? Role extends ExpressionRole
    ? Tokens[0]
    : PlacedItem<Role, Tokens>
  : Tokens extends Overlong
    ? PastLimit<'tokens'>
    : PlacedItem<Role, Tokens extends OneLine ? Tokens : Placed<Tokens>>

type PlacedItem<Role, Tokens> = Role extends 'parameters'
  ? OrUnfinished<ParameterItem<Tokens>, Tokens>
  : Role extends 'type-parameters'
    ? TypeParameterItem<Tokens>
    : Role extends 'index'
      ? OrUnfinished<Finished<TakeIndexItem<Tokens>>, Tokens>
      : (Role extends 'parentheses' ? Tokens : []) extends ['yield', ...unknown[]]
        ? Unfinished<Finished<TakeValue<Tokens>>>
        : OrUnfinished<Finished<WithTail<TakeElement<Role, Tokens>>>, Tokens>

/** The comma may have stood among the parameters of a lambda or the targets of a `for`. */
type OrUnfinished<Result, Tokens> = Result extends Fail
  ? Tokens extends (infer Token)[]
    ? [Extract<Token, 'lambda' | 'for'>] extends [never]
      ? Result
      : Unfinished<Result>
    : never
  : Result

type TakeElement<Role, Tokens> = Role extends 'call'
  ? TakeArgument<Tokens>
  : Role extends 'braces'
    ? TakeMember<Tokens>
    : TakeStarred<Tokens, Named>

type TakeArgument<Tokens> = Tokens extends [OnLine, NameNode, '=', ...unknown[]]
  ? TakeArgument<Tail<Tokens>>
  : Tokens extends [NameNode, '=', ...unknown[]]
    ? Keyword<Tokens[0]['name'], TakeExpression<Tail<Tail<Tokens>>>>
    : Tokens extends ['**', ...unknown[]]
      ? DoubleStarred<TakeExpression<Tail<Tokens>>>
      : TakeStarred<Tokens, Named, Whole>

type Keyword<Name, Result> =
  Result extends Parsed<infer Value, infer Rest> ? Parsed<KeywordNode<Name, Value>, Rest> : never

type DoubleStarred<Result> =
  Result extends Parsed<infer Value, infer Rest> ? Parsed<DoubleStarredNode<Value>, Rest> : never

/** An item of a set or a dict. */
type TakeMember<Tokens> = Tokens extends ['**', ...infer Operand]
  ? DoubleStarred<TakeExpression<Operand, Bitwise>>
  : Tokens extends ['*', ...unknown[]]
    ? TakeStarred<Tokens>
    : TakeEntry<TakeExpression<Tokens, Named>>

type TakeEntry<Result> =
  Result extends Parsed<infer Key, [':', ...infer Operand]>
    ? TakeExpression<Operand> extends Parsed<infer Value, infer Rest>
      ? Parsed<EntryNode<Key, Value>, Rest>
      : never
    : Result

type TakeIndexItem<Tokens> = Tokens extends [':', ...unknown[]]
  ? TakeSlice<Absent, TakeSlicePart<Tail<Tokens>>>
  : TakeStarred<Tokens, Named, Whole> extends infer Result
    ? Result extends Parsed<any, [':', ...unknown[]]>
      ? Result['node'] extends { kind: 'starred' }
        ? Failed<Malformed<'A part of a slice cannot be starred'>>
        : TakeSlice<Result['node'], TakeSlicePart<Tail<Result['rest']>>>
      : Result
    : never

type TakeSlicePart<Tokens> = Tokens extends [] | [':', ...unknown[]] ? Parsed<Absent, Tokens> : TakeExpression<Tokens>

type TakeSlice<Lower, Result> =
  Result extends Parsed<infer Upper, infer Tokens>
    ? (Tokens extends [':', ...infer Last] ? TakeSlicePart<Last> : Parsed<Absent, Tokens>) extends Parsed<
        infer Step,
        infer Rest
      >
      ? Parsed<SliceNode<Lower, Upper, Step>, Rest>
      : never
    : never

/** What may follow an element: `as` and a target, or the clauses of a comprehension. */
type WithTail<Result> = Result extends { rest: [] }
  ? Result
  : Result extends Parsed<infer Element, infer Tokens>
    ? Tokens extends ['for' | 'async', ...unknown[]]
      ? Element extends { kind: 'starred' | 'double-starred' | 'keyword' }
        ? Failed<Malformed<'The element of a comprehension cannot be starred or named'>>
        : TakeClauses<Element, Tokens>
      : Tokens extends ['as', ...unknown[]]
        ? AsCapturing<WithAs<Result>>
        : Result
    : never

type AsCapturing<Result> = Result extends Parsed<infer Node, []> ? Failed<Capturing<Node>> : Result

export type WithAs<Result> =
  Result extends Parsed<infer Value, ['as', ...infer Tokens]>
    ? AsTarget<TakeExpression<Tokens, Bitwise>> extends Parsed<infer Target, infer Rest>
      ? Parsed<Captured<Value, Target>, Rest>
      : never
    : Result

/** In the patterns `Point(x=0 as x)` and `{'x': 0 as x}`, `as` belongs to the value. */
type Captured<Element, Target> =
  Element extends KeywordNode<infer Name, infer Value>
    ? KeywordNode<Name, AsNode<Value, Target>>
    : Element extends EntryNode<infer Key, infer Value>
      ? EntryNode<Key, AsNode<Value, Target>>
      : AsNode<Element, Target>

/** The form stays `''` until the brackets close. */
type TakeClauses<Element, Tokens, Clauses extends unknown[] = [], IsAsync = false> = Tokens extends [
  'for',
  ...infer Header,
]
  ? TakeClause<TakeTargets<Header>, IsAsync> extends Parsed<infer Clause, infer Rest>
    ? TakeClauses<Element, Rest, [...Clauses, Clause]>
    : never
  : Tokens extends ['async', 'for', ...infer Header]
    ? TakeClauses<Element, ['for', ...Header], Clauses, true>
    : Parsed<ComprehensionNode<'', Element, Clauses>, Tokens>

type TakeClause<Targets, IsAsync> =
  Targets extends Parsed<infer Target, ['in', ...infer Tokens]>
    ? TakeExpression<Tokens, Disjunction> extends Parsed<infer Iterable, infer After>
      ? TakeConditions<After> extends Parsed<infer Conditions, infer Rest>
        ? Parsed<ForClauseNode<Target, Iterable, Conditions, IsAsync>, Rest>
        : never
      : never
    : Missing<'"in"', Targets>

type TakeConditions<Tokens, Conditions extends unknown[] = []> = Tokens extends ['if', ...infer Test]
  ? TakeExpression<Test, Disjunction> extends Parsed<infer Condition, infer Rest>
    ? TakeConditions<Rest, [...Conditions, Condition]>
    : never
  : Parsed<Conditions, Tokens>

/** The expression in the braces of an f-string, without the `=` and `!r` that may follow it. */
export type Field<Tokens> = Tokens extends Overlong
  ? PastLimit<'tokens'>
  : Finished<TakeValue<WithoutEnd<WithoutEnd<Placed<Tokens>, ['!', Conversion]>, ['=']>>>

type Conversion = NameNode<'r' | 's' | 'a'>

type WithoutEnd<Tokens, End extends unknown[]> = Tokens extends [...infer Start, ...End] ? Start : Tokens
