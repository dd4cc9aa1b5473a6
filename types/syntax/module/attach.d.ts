// A finished block joins the statements before it. While a block is read, its statements are kept last first.

import type { One, Two } from '../../support/eager.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { FourTimes, TenTimes } from '../../support/text.js'
import type { Clause, Decorator } from '../grammar/header.js'
import type { AtNode, EllipsisNode } from '../tree/expression.js'
import type {
  Block,
  BranchNode,
  CaseNode,
  ClassNode,
  End,
  ForNode,
  FunctionNode,
  HandlerNode,
  IfNode,
  InvalidNode,
  MatchNode,
  TryNode,
  WhileNode,
  WithNode,
} from '../tree/statement.js'

export type Misplaced<Message> = InvalidNode<'syntax', Message, ''>

/** Stands in for a header that could not be read, so that its block is still checked, as one that may run. */
export type UnknownHeader = Clause<'if', EllipsisNode>

/** Puts the statements of one line on top of `Earlier`. */
export type Pushed<Statements, Line, Earlier> = Statements extends [infer First, ...infer Rest]
  ? Pushed<
      Rest,
      Line,
      First extends AtNode ? Block<First['line'], First['value'], Earlier> : Block<Line, First, Earlier>
    >
  : Earlier

/** `Earlier` with the statement that `Header` and the `Reversed` statements of its body make. */
export type Attached<Header, Line, Reversed, Earlier> = Header extends {
  kind: infer Kind extends keyof Rules<any, any, any, any>
}
  ? Rules<Header, Line, InOrder<Reversed>, Earlier>[Kind]
  : never

interface Rules<Header, Line, Body, Earlier> {
  function: Decorated<Header, Line, Body, Earlier>
  class: Decorated<Header, Line, Body, Earlier>
  if: Header extends Clause<any, infer Test>
    ? Block<Line, IfNode<One<BranchNode<Line, Test, Body>>, End>, Earlier>
    : never
  while: Header extends WhileNode<infer Test> ? Block<Line, WhileNode<Test, Body, End>, Earlier> : never
  for: Header extends ForNode<infer Target, infer Iterable, End, End, infer IsAsync>
    ? Block<Line, ForNode<Target, Iterable, Body, End, IsAsync>, Earlier>
    : never
  with: Header extends WithNode<infer Items, End, infer IsAsync>
    ? Block<Line, WithNode<Items, Body, IsAsync>, Earlier>
    : never
  try: Block<Line, TryNode<Body, [], End, End>, Earlier>
  match: Header extends MatchNode<infer Subject> ? Matched<Subject, Line, Body, Earlier> : never
  case: Header extends CaseNode<any, infer Pattern, infer Guard>
    ? Block<Line, CaseNode<Line, Pattern, Guard, Body>, Earlier>
    : never
  elif: Continued<Header, Line, Body, Earlier>
  else: Continued<Header, Line, Body, Earlier>
  handler: Continued<Header, Line, Body, Earlier>
  finally: Continued<Header, Line, Body, Earlier>
}

type Decorated<Header, Line, Body, Earlier, Decorators extends unknown[] = []> =
  Earlier extends Block<any, Decorator>
    ? Decorators['length'] extends Limits['clauses']
      ? Block<Line, TooMany, Earlier>
      : Decorated<
          Header,
          Line,
          Body,
          Earlier['rest'],
          [AtNode<Earlier['line'], Earlier['statement']['value']>, ...Decorators]
        >
    : Block<Line, Defined<Header, Decorators, Body>, Earlier>

type TooMany = InvalidNode<'limit', PastLimit<'clauses'>['message'], ''>

type Defined<Header, Decorators, Body> =
  Header extends FunctionNode<infer Signature, [], End, infer IsAsync>
    ? FunctionNode<Signature, Decorators, Body, IsAsync>
    : Header extends ClassNode<infer Name, infer TypeParameters, infer Arguments>
      ? IsCrowded<Body, ''> extends true
        ? InvalidNode<'limit', PastLimit<'members'>['message'], Name>
        : ClassNode<Name, TypeParameters, Arguments, Decorators, Body>
      : never

type AllMembers = TenTimes<TenTimes<'.........'>>

type IsCrowded<Body, Count extends string> = Body extends { rest: infer Rest }
  ? Count extends AllMembers
    ? true
    : IsCrowded<Rest, `${Count}.`>
  : false

/** Whatever in the body is no case is reported, and goes before the statement. */
type Matched<Subject, Line, Body, Earlier, Cases extends unknown[] = [], Steps extends string = ''> =
  Body extends Block<infer At, infer Statement, infer Rest>
    ? Steps extends AllClauses
      ? Block<At, TooMany, Earlier>
      : Statement extends CaseNode
        ? Matched<Subject, Line, Rest, Earlier, [...Cases, Statement], `${Steps}.`>
        : Matched<
            Subject,
            Line,
            Rest,
            Block<At, Statement extends InvalidNode ? Statement : Misplaced<'Expected "case"'>, Earlier>,
            Cases,
            `${Steps}.`
          >
    : Block<Line, MatchNode<Subject, Cases>, Earlier>

type AllClauses = FourTimes<FourTimes<FourTimes<FourTimes<'.'>>>>

/** A clause goes on with the statement before it. After a syntax error, that there is none is no news. */
type Continued<Header, Line, Body, Earlier> =
  Earlier extends Block<infer Above, infer Previous, infer Rest>
    ? Previous extends InvalidNode
      ? Orphan<Header, Line, Body, Earlier>
      : Previous extends Full
        ? Block<Line, TooMany, Earlier>
        : Extended<Previous, Header, Line, Body> extends infer Statement extends { kind: string }
          ? Block<Above, Statement, Rest>
          : Orphan<Header, Line, Body, Block<Line, Unattached<Header>, Earlier>>
    : Orphan<Header, Line, Body, Block<Line, Unattached<Header>, Earlier>>

type Full = { branches: { length: Limits['clauses'] } } | { handlers: { length: Limits['clauses'] } }

type Unattached<Header> =
  Header extends Clause<infer Kind extends string>
    ? Misplaced<`This "${Kind}" has no statement to belong to`>
    : Misplaced<'This "except" has no statement to belong to'>

/** The body of an `except` may use a name that only its header binds, so it is left out. */
type Orphan<Header, Line, Body, Earlier> = Header extends HandlerNode
  ? Earlier
  : Rules<UnknownHeader, Line, Body, Earlier>['if']

/** The statement with one more clause, or `false` if it takes no such clause now. */
type Extended<Previous, Header, Line, Body> =
  Previous extends TryNode<infer Tried, infer Handlers extends unknown[], infer Otherwise, End>
    ? ExtendedTry<Tried, Handlers, Otherwise, Header, Line, Body>
    : Header extends Clause<'else'>
      ? WithElse<Previous, Body>
      : [Previous, Header] extends [IfNode<infer Branches extends unknown[], End>, Clause<'elif', infer Test>]
        ? IfNode<[...Branches, BranchNode<Line, Test, Body>], End>
        : false

type WithElse<Previous, Otherwise> =
  Previous extends IfNode<infer Branches, End>
    ? IfNode<Branches, Otherwise>
    : Previous extends WhileNode<infer Test, infer Body, End>
      ? WhileNode<Test, Body, Otherwise>
      : Previous extends ForNode<infer Target, infer Iterable, infer Body, End, infer IsAsync>
        ? ForNode<Target, Iterable, Body, Otherwise, IsAsync>
        : false

type ExtendedTry<Tried, Handlers extends unknown[], Otherwise, Header, Line, Body> =
  Header extends Clause<'finally'>
    ? TryNode<Tried, Handlers, Otherwise, Body>
    : Otherwise extends End
      ? Header extends HandlerNode<any, infer Type, infer Name, End, infer IsGroup>
        ? TryNode<Tried, [...Handlers, HandlerNode<Line, Type, Name, Body, IsGroup>], End, End>
        : [Header, Handlers] extends [Clause<'else'>, [unknown, ...unknown[]]]
          ? TryNode<Tried, Handlers, Body, End>
          : false
      : false

/** The statements first to last. Each round of `Turned` has a count of steps of its own. */
export type InOrder<Reversed, Done = End> =
  Turned<Reversed, Done, ''> extends [infer Rest, infer More] ? (Rest extends End ? More : InOrder<Rest, More>) : never

type Turned<Reversed, Done, Steps extends string> =
  Reversed extends Block<infer Line, infer Statement, infer Rest>
    ? Steps extends FourTimes<TenTimes<TenTimes<'.'>>>
      ? Two<Reversed, Done>
      : Turned<
          Rest,
          Statement extends Incomplete ? Reported<Line, Statement, Done> : Block<Line, Statement, Done>,
          `${Steps}.`
        >
    : Two<End, Done>

type Incomplete = Decorator | TryNode<any, [], End, End>

/** What still waits for a later line when its block ends. After a syntax error, that line was there but unreadable. */
type Reported<Line, Statement, Later> =
  Later extends Block<any, InvalidNode>
    ? Statement extends Decorator
      ? Later
      : Block<Line, Statement, Later>
    : Statement extends Decorator
      ? Block<Line, Misplaced<'A decorator must be followed by a function or a class'>, Later>
      : Block<Line, Statement, Block<Line, Misplaced<'A "try" needs an "except" or a "finally"'>, Later>>
