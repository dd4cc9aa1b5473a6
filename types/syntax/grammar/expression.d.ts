// Expressions, by precedence climbing over a flat list of tokens.
// `Level` is the set of operators that may be read. `Depth` has a dot for each operator that is still open.

import type { Absent } from '../../support/absent.js'
import type { PastLimit } from '../../support/limits.js'
import type { Tail } from '../../support/list.js'
import type { TenTimes, Twice } from '../../support/text.js'
import type { Atom, OnLine, OperandStart, Sign, Trailer } from '../tokens/token.js'
import type {
  AtNode,
  AttributeNode,
  AwaitNode,
  BinaryNode,
  ChainNode,
  ComparisonNode,
  ConditionalNode,
  LambdaNode,
  LinkNode,
  LogicalNode,
  NameNode,
  StarredNode,
  TupleNode,
  UnaryNode,
  WalrusNode,
  YieldNode,
} from '../tree/expression.js'
import type { TakeLambdaParameters } from './parameters.js'
import type { Expected, Failed, Malformed, Parsed, Unexpected } from './parsed.js'
import type { Bitwise, Comparator, Comparison, Disjunction, Peers, Power, Tighter, Whole } from './precedence.js'

export type TakeExpression<Tokens, Level = Whole, Depth extends string = ''> = Tokens extends [
  infer First,
  ...infer Rest,
]
  ? First extends Atom
    ? Rest extends []
      ? Parsed<First, []>
      : Rest extends Trailer[]
        ? Parsed<ChainNode<First, Rest>, []>
        : Climb<TakeTrailers<First, Rest>, Level, Depth>
    : TakePrefixed<First, Rest, Level, Depth>
  : Failed<Malformed<'Expected an expression'>>

type TooDeep = Twice<TenTimes<'.'>>

/** An operand of an operator: the one place where the grammar recurses. */
export type TakeOperand<Tokens, Level, Depth extends string> = Depth extends TooDeep
  ? Failed<PastLimit<'operators'>>
  : TakeExpression<Tokens, Level, `${Depth}.`>

type TakePrefixed<First, Rest, Level, Depth extends string> =
  First extends OnLine<infer Line>
    ? OnItsLine<Line, TakeExpression<Rest, Level, Depth>>
    : First extends Sign
      ? Climb<Prefixed<First, TakeOperand<Rest, Power, Depth>>, Level, Depth>
      : First extends 'await'
        ? Climb<Prefixed<First, TakeAwaited<Rest, Depth>>, Level, Depth>
        : [First, 'not'] extends ['not', Level]
          ? Climb<Prefixed<First, TakeOperand<Rest, Comparison, Depth>>, Level, Depth>
          : [First, 'if'] extends ['lambda', Level]
            ? TakeLambda<TakeLambdaParameters<Rest, Depth>, Depth>
            : Failed<Expected<'an expression', [First]>>

type TakeAwaited<Tokens, Depth extends string> = Tokens extends [Sign | 'await', ...unknown[]]
  ? Failed<Expected<'something to await', Tokens>>
  : TakeOperand<Tokens, never, Depth>

type OnItsLine<Line, Result> =
  Result extends Parsed<infer Value, infer Rest> ? Parsed<AtNode<Line, Value>, Rest> : never

type Prefixed<Operator, Result> =
  Result extends Parsed<infer Value, infer Rest>
    ? Parsed<Operator extends 'await' ? AwaitNode<Value> : UnaryNode<Operator, Value>, Rest>
    : never

type TakeLambda<Head, Depth extends string> =
  Head extends Parsed<infer Parameters, [':', ...infer Tokens]>
    ? TakeOperand<Tokens, Whole, Depth> extends Parsed<infer Body, infer Rest>
      ? Parsed<LambdaNode<Parameters, Body>, Rest>
      : never
    : Missing<'":"', Head>

/** The failure of a rule that needs `Wanted` after `Result`. */
export type Missing<Wanted extends string, Result> =
  Result extends Parsed<any, infer Rest> ? Failed<Expected<Wanted, Rest>> : never

type TakeTrailers<Head, Tokens, Trailers extends unknown[] = []> = Tokens extends [Trailer | '.', ...unknown[]]
  ? Tokens[0] extends Trailer
    ? TakeTrailers<Head, Tail<Tokens>, [...Trailers, Tokens[0]]>
    : Tokens extends ['.', NameNode<infer Name>, ...infer Rest]
      ? TakeTrailers<Head, Rest, [...Trailers, AttributeNode<Name>]>
      : Failed<Malformed<'Expected a name after "."'>>
  : Parsed<Trailers extends [] ? Head : ChainNode<Head, Trailers>, Tokens>

/** Goes on from a left operand for as long as the next operator belongs to the level. */
type Climb<Result, Level, Depth extends string> =
  Result extends Parsed<any, [Level, ...unknown[]]>
    ? TakeOperation<Result['node'], Result['rest'][0], Tail<Result['rest']>, Level, Depth>
    : Result

type TakeOperation<Left, Operator, Tokens, Level, Depth extends string> = Operator extends keyof Tighter
  ? Climb<TakeLinks<Left, Operator, Operator, Tokens, [], Depth>, Level, Depth>
  : Operator extends 'if'
    ? TakeConditional<Left, TakeOperand<Tokens, Disjunction, Depth>, Depth>
    : TakeWalrus<Left, TakeOperand<Tokens, Whole, Depth>>

/** Reads `Operator`'s right operand, then the further operators that bind just as tightly as `First` does. */
type TakeLinks<Left, First extends keyof Tighter, Operator, Tokens, Links extends unknown[], Depth extends string> =
  TakeLink<Operator, Tokens, Tighter[First], Depth> extends Parsed<infer Link, infer Rest>
    ? Rest extends [infer Next extends Peers[First], ...infer After]
      ? TakeLinks<Left, First, Next, After, [...Links, Link], Depth>
      : Parsed<Operation<First, Left, [...Links, Link]>, Rest>
    : never

type TakeLink<Operator, Tokens, Level, Depth extends string> = Operator extends 'is' | 'not'
  ? [Operator, Tokens] extends ['is', ['not', ...infer Rest]] | ['not', ['in', ...infer Rest]]
    ? Linked<Operator extends 'is' ? 'is not' : 'not in', TakeOperand<Rest, Level, Depth>>
    : Operator extends 'is'
      ? Linked<Operator, TakeOperand<Tokens, Level, Depth>>
      : Failed<Unexpected<['not']>>
  : Linked<Operator, TakeOperand<Tokens, Level, Depth>>

type Linked<Operator, Result> =
  Result extends Parsed<infer Value, infer Rest> ? Parsed<LinkNode<Operator, Value>, Rest> : never

type Operation<Operator, Left, Links> = Operator extends Comparator
  ? ComparisonNode<Left, Links>
  : Operator extends 'and' | 'or'
    ? LogicalNode<Left, Links>
    : BinaryNode<Left, Links>

type TakeConditional<WhenTrue, Condition, Depth extends string> =
  Condition extends Parsed<infer Test, ['else', ...infer Tokens]>
    ? TakeOperand<Tokens, Whole, Depth> extends Parsed<infer WhenFalse, infer Rest>
      ? Parsed<ConditionalNode<Test, WhenTrue, WhenFalse>, Rest>
      : never
    : Missing<'"else"', Condition>

type TakeWalrus<Target, Result> = [Target, Result] extends [NameNode<infer Name>, Parsed<infer Value, infer Rest>]
  ? Parsed<WalrusNode<Name, Value>, Rest>
  : Failed<Malformed<'Only a name can stand before ":="'>>

/** An expression, or a star and its operand. */
export type TakeStarred<Tokens, Level = Whole, StarLevel = Bitwise> = Tokens extends ['*', ...unknown[]]
  ? TakeExpression<Tail<Tokens>, StarLevel> extends Parsed<infer Value, infer Rest>
    ? Parsed<StarredNode<Value>, Rest>
    : never
  : TakeExpression<Tokens, Level>

type ItemStart = OperandStart | OnLine | '*'

/** `a` or `a, *b`: with a comma it is a tuple. */
export type TakeExpressions<Tokens, Level = Whole, Items extends unknown[] = []> =
  TakeStarred<Tokens, Level> extends Parsed<infer Item, infer Rest>
    ? Rest extends [',', ...unknown[]]
      ? Rest extends [',', ItemStart, ...unknown[]]
        ? TakeExpressions<Tail<Rest>, Level, [...Items, Item]>
        : Parsed<TupleNode<[...Items, Item]>, Tail<Rest>>
      : Parsed<Items extends [] ? Item : TupleNode<[...Items, Item]>, Rest>
    : never

/** What can be assigned, returned or stand as a statement: expressions, or a `yield`. */
export type TakeValue<Tokens> = Tokens extends ['yield', ...unknown[]]
  ? TakeYield<Tail<Tokens>>
  : Unstarred<TakeExpressions<Tokens>>

type TakeYield<Tokens> = Tokens extends ['from', ...infer Rest]
  ? Yielded<TakeExpression<Rest>, true>
  : Yielded<
      Tokens extends [ItemStart, ...unknown[]] ? Unstarred<TakeExpressions<Tokens>> : Parsed<Absent, Tokens>,
      false
    >

type Yielded<Result, IsFrom> =
  Result extends Parsed<infer Value, infer Rest> ? Parsed<YieldNode<Value, IsFrom>, Rest> : never

export type LoneStar = Malformed<'A starred expression must be an item of a tuple, a list or a call'>

export type Unstarred<Result> = Result extends { node: { kind: 'starred' } } ? Failed<LoneStar> : Result
