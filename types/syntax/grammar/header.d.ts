// A logical line: simple statements, a decorator, or the header of a block.
// A header is the node of its statement with every body still `End`, or a clause of the statement before it.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { Tail } from '../../support/list.js'
import type { OneLine, Placed } from '../tokens/place.js'
import type { CallNode, IndexNode, ListNode, NameNode, TupleNode } from '../tree/expression.js'
import type {
  CaseNode,
  ClassNode,
  End,
  ForNode,
  FunctionNode,
  HandlerNode,
  MatchNode,
  TryNode,
  WhileNode,
  WithNode,
} from '../tree/statement.js'
import type { Missing, TakeExpression, TakeExpressions, TakeStarred, Unstarred } from './expression.js'
import type { Overlong, WithAs } from './item.js'
import type { Expected, Failed, Finished, Parsed } from './parsed.js'
import type { Bitwise, Named } from './precedence.js'
import type { TakeSignature, TakeTypeParameters } from './signature.js'
import type { SimpleStatements } from './simple.js'
import type { TakeTargets } from './target.js'

interface HeaderFields<Node, Inline> {
  header: Node
  inline: Inline
}
/** `Inline` lists the statements after the colon. If it is empty, an indented block must follow. */
export type Header<Node = any, Inline = any> = Eager<HeaderFields<Node, Inline>>

interface ClauseFields<Kind, Test> {
  kind: Kind
  test: Test
}
/** `Kind` is `'if'`, `'elif'`, `'else'` or `'finally'`. */
export type Clause<Kind = any, Test = any> = Eager<ClauseFields<Kind, Test>>

interface DecoratorFields<Value> {
  kind: 'decorator'
  value: Value
}
/** Stands among the statements until its function or class takes it. */
export type Decorator<Value = any> = Eager<DecoratorFields<Value>>

/** A list of statements, a `Header` or a `Fail`. */
export type LogicalLine<Tokens> = Tokens extends Overlong
  ? PastLimit<'tokens'>
  : PlacedLine<Tokens extends OneLine ? Tokens : Placed<Tokens>>

type PlacedLine<Tokens> = Tokens extends [keyof Rules<[]> | '@' | NameNode<'match'>, ...unknown[]]
  ? Tokens[0] extends keyof Rules<[]>
    ? Headed<Rules<Tail<Tokens>>[Tokens[0]]>
    : Tokens[0] extends '@'
      ? AsDecorator<Finished<TakeExpression<Tail<Tokens>, Named>>>
      : Tokens extends [unknown, infer First, ...infer Rest, ':']
        ? Headed<Matching<Unstarred<TakeExpressions<[AsSubject<First>, ...Rest, ':'], Named>>>>
        : SimpleStatements<Tokens>
  : Tokens extends []
    ? []
    : SimpleStatements<Tokens>

type AsDecorator<Value> = Value extends Fail ? Value : One<Decorator<Value>>

type Headed<Result> =
  Result extends Parsed<infer Node, infer Tokens>
    ? Tokens extends [':']
      ? Header<Node, []>
      : Tokens extends [':', ...infer Rest]
        ? WithInline<Node, SimpleStatements<Rest>>
        : Expected<'":"', Tokens>
    : never

type WithInline<Node, Inline> = Inline extends Fail ? Inline : Header<Node, Inline>

interface Rules<Tokens> extends AsyncRules<Tokens, false> {
  async: Tokens extends [keyof AsyncRules<[], true>, ...infer Rest]
    ? AsyncRules<Rest, true>[Tokens[0]]
    : Failed<Expected<'"def", "for" or "with"', Tokens>>
  class: TakeClass<Tokens>
  if: WithTest<'if', TakeExpression<Tokens, Named>>
  elif: WithTest<'elif', TakeExpression<Tokens, Named>>
  while: WithTest<'while', TakeExpression<Tokens, Named>>
  else: Parsed<Clause<'else', Absent>, Tokens>
  try: Parsed<TryNode<End, [], End, End>, Tokens>
  except: Tokens extends ['*', ...infer Rest] ? TakeHandler<TakeExpressions<Rest>, true> : TakeExcept<Tokens>
  finally: Parsed<Clause<'finally', Absent>, Tokens>
  case: TakeGuard<TakePatterns<Tokens>>
}

interface AsyncRules<Tokens, IsAsync> {
  def: TakeFunction<Tokens, IsAsync>
  for: TakeFor<TakeTargets<Tokens>, IsAsync>
  with: TakeWith<Tokens, IsAsync>
}

type WithTest<Kind, Result> =
  Result extends Parsed<infer Test, infer Rest>
    ? Parsed<Kind extends 'while' ? WhileNode<Test, End, End> : Clause<Kind, Test>, Rest>
    : never

type TakeFunction<Tokens, IsAsync> = Tokens extends [NameNode<infer Name>, ...infer After]
  ? TakeSignature<Name, After> extends Parsed<infer Signature, infer Rest>
    ? Parsed<FunctionNode<Signature, [], End, IsAsync>, Rest>
    : never
  : Failed<Expected<'the name of the function', Tokens>>

type TakeClass<Tokens> = Tokens extends [NameNode<infer Name>, ...infer After]
  ? TakeTypeParameters<After> extends Parsed<infer TypeParameters, infer Bases>
    ? WithoutBreak<Bases> extends [CallNode<infer Arguments>, ...infer Rest]
      ? Parsed<ClassNode<Name, TypeParameters, Arguments, [], End>, Rest>
      : Parsed<ClassNode<Name, TypeParameters, [], [], End>, Bases>
    : never
  : Failed<Expected<'the name of the class', Tokens>>

type WithoutBreak<Tokens> = Tokens extends [{ kind: 'break' }, ...infer Rest] ? Rest : Tokens

type TakeFor<Targets, IsAsync> =
  Targets extends Parsed<infer Target, ['in', ...infer Tokens]>
    ? Unstarred<TakeExpressions<Tokens>> extends Parsed<infer Iterable, infer Rest>
      ? Parsed<ForNode<Target, Iterable, End, End, IsAsync>, Rest>
      : never
    : Missing<'"in"', Targets>

/** Items in parentheses have been folded to a tuple. */
type TakeWith<Tokens, IsAsync> = Tokens extends [
  TupleNode<infer Items extends [unknown, ...unknown[]]>,
  ':',
  ...infer Rest,
]
  ? Parsed<WithNode<Items, End, IsAsync>, [':', ...Rest]>
  : TakeWithItems<Tokens, IsAsync, []>

type TakeWithItems<Tokens, IsAsync, Items extends unknown[]> =
  WithAs<TakeExpression<Tokens>> extends Parsed<infer Item, infer Rest>
    ? Rest extends [',', ...infer More]
      ? TakeWithItems<More, IsAsync, [...Items, Item]>
      : Parsed<WithNode<[...Items, Item], End, IsAsync>, Rest>
    : never

type TakeExcept<Tokens> = TakeHandler<
  Tokens extends [':', ...unknown[]] ? Parsed<Absent, Tokens> : TakeExpressions<Tokens>,
  false
>

type TakeHandler<Result, IsGroup> =
  Result extends Parsed<infer Type, infer Tokens>
    ? Tokens extends ['as', NameNode<infer Name>, ...infer Rest]
      ? Parsed<HandlerNode<Absent, Type, Name, End, IsGroup>, Rest>
      : Parsed<HandlerNode<Absent, Type, '', End, IsGroup>, Tokens>
    : never

/** `match` is a name until the colon is seen, so brackets right after it were read as a call or an index. */
type AsSubject<Token> =
  Token extends CallNode<infer Items>
    ? Items extends [infer Only]
      ? Only
      : TupleNode<Items>
    : Token extends IndexNode<infer Items>
      ? ListNode<Items>
      : Token

type Matching<Result> = Result extends Parsed<infer Subject, infer Rest> ? Parsed<MatchNode<Subject, []>, Rest> : never

type TakePatterns<Tokens, Items extends unknown[] = []> =
  WithAs<TakeStarred<Tokens, Bitwise>> extends Parsed<infer Item, infer Rest>
    ? Rest extends [',', ...infer More]
      ? More extends [':' | 'if', ...unknown[]]
        ? Parsed<TupleNode<[...Items, Item]>, More>
        : TakePatterns<More, [...Items, Item]>
      : Unstarred<Parsed<Items extends [] ? Item : TupleNode<[...Items, Item]>, Rest>>
    : never

type TakeGuard<Result> =
  Result extends Parsed<infer Pattern, infer After>
    ? (After extends ['if', ...infer Test] ? TakeExpression<Test, Named> : Parsed<Absent, After>) extends Parsed<
        infer Guard,
        infer Rest
      >
      ? Parsed<CaseNode<Absent, Pattern, Guard, End>, Rest>
      : never
    : never
