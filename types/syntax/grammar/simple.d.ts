// The statements that hold no block.

import type { Absent } from '../../support/absent.js'
import type { Tail } from '../../support/list.js'
import type { Unmarked } from '../tokens/place.js'
import type { Arithmetic, OnLine } from '../tokens/token.js'
import type { AtNode, BreakNode, NameNode, TupleNode } from '../tree/expression.js'
import type {
  AnnotatedAssignNode,
  AssertNode,
  AssignNode,
  AugmentedAssignNode,
  DeleteNode,
  ExpressionStatementNode,
  JumpNode,
  RaiseNode,
  ReturnNode,
  ScopeNode,
  TypeAliasNode,
} from '../tree/statement.js'
import type { Missing, TakeExpression, TakeExpressions, TakeValue, Unstarred } from './expression.js'
import type { TakeImport, TakeImportFrom } from './import.js'
import type { Expected, Failed, Malformed, Parsed, Unexpected } from './parsed.js'
import type { TakeTypeParameters } from './signature.js'
import type { AsTarget, IsSingleTarget, TakeTargets } from './target.js'

/** The statements between semicolons, or a `Fail`. One on a later line than the first is in an `AtNode`. */
export type SimpleStatements<Tokens, Done extends unknown[] = []> =
  TakePlaced<Tokens> extends Parsed<infer Statement, infer Rest>
    ? Rest extends [] | [';']
      ? [...Done, Statement]
      : Rest extends [';', ...infer More]
        ? SimpleStatements<More, [...Done, Statement]>
        : Unexpected<Rest>
    : never

type TakePlaced<Tokens> = Tokens extends [OnLine, ...unknown[]] | [string, OnLine, ...unknown[]]
  ? TakeOnLine<Extract<Tokens[0 | 1], OnLine>['line'], Tokens>
  : TakeSimple<Tokens>

type TakeOnLine<Line, Tokens> =
  TakeSimple<Unmarked<Tokens, OnLine<Line> | BreakNode<Line>>> extends Parsed<infer Statement, infer Rest>
    ? Parsed<AtNode<Line, Statement>, Rest>
    : never

type TakeSimple<Tokens> = Tokens extends [keyof Rules<[]>, ...unknown[]]
  ? Rules<Tail<Tokens>>[Tokens[0]]
  : Tokens extends [NameNode<'type'>, NameNode, ...unknown[]]
    ? TakeTypeAlias<Tokens[1]['name'], TakeTypeParameters<Tail<Tail<Tokens>>>>
    : AfterValue<TakeValue<Tokens>>

interface Rules<Tokens> {
  pass: Parsed<JumpNode<'pass'>, Tokens>
  break: Parsed<JumpNode<'break'>, Tokens>
  continue: Parsed<JumpNode<'continue'>, Tokens>
  return: TakeReturn<Tokens extends StatementEnd ? Parsed<Absent, Tokens> : Unstarred<TakeExpressions<Tokens>>>
  raise: TakeRaise<Tokens extends StatementEnd ? Parsed<Absent, Tokens> : TakeExpression<Tokens>>
  assert: TakeAssert<TakeExpression<Tokens>>
  del: TakeDelete<TakeTargets<Tokens>>
  global: TakeScope<'global', Unmarked<Tokens>>
  nonlocal: TakeScope<'nonlocal', Unmarked<Tokens>>
  import: TakeImport<Unmarked<Tokens>>
  from: TakeImportFrom<Unmarked<Tokens>>
}

type StatementEnd = [] | [';', ...unknown[]]

/** The expression after `Mark`, or `Absent` if the tokens do not start with it. */
type TakeAfter<Mark, Tokens> = Tokens extends [Mark, ...unknown[]]
  ? TakeExpression<Tail<Tokens>>
  : Parsed<Absent, Tokens>

type TakeReturn<Result> = Result extends Parsed<infer Value, infer Rest> ? Parsed<ReturnNode<Value>, Rest> : never

type TakeRaise<Result> =
  Result extends Parsed<infer Value, infer After>
    ? TakeAfter<'from', After> extends Parsed<infer Cause, infer Rest>
      ? Parsed<RaiseNode<Value, Cause>, Rest>
      : never
    : never

type TakeAssert<Result> =
  Result extends Parsed<infer Test, infer After>
    ? TakeAfter<',', After> extends Parsed<infer Message, infer Rest>
      ? Parsed<AssertNode<Test, Message>, Rest>
      : never
    : never

type TakeDelete<Result> =
  Result extends Parsed<infer Target, infer Rest>
    ? Parsed<DeleteNode<Target extends TupleNode<infer Items> ? Items : [Target]>, Rest>
    : never

type TakeScope<Kind, Tokens, Names extends unknown[] = []> = Tokens extends [NameNode<infer Name>, ...infer Rest]
  ? Rest extends [',', ...infer More]
    ? TakeScope<Kind, More, [...Names, Name]>
    : Parsed<ScopeNode<Kind, [...Names, Name]>, Rest>
  : Failed<Expected<'a name', Tokens>>

type TakeTypeAlias<Name, Head> =
  Head extends Parsed<infer TypeParameters, ['=', ...infer Tokens]>
    ? TakeExpression<Tokens> extends Parsed<infer Value, infer Rest>
      ? Parsed<TypeAliasNode<Name, TypeParameters, Value>, Rest>
      : never
    : Missing<'"="', Head>

type Update = ':' | `${Arithmetic}=`

/** The token after the first expression tells what kind of statement it starts. */
type AfterValue<Result> =
  Result extends Parsed<infer First, infer Tokens>
    ? Tokens extends ['=', ...unknown[]]
      ? TakeAssignment<Result, []>
      : Tokens extends [Update, ...unknown[]]
        ? IsSingleTarget<First> extends true
          ? TakeUpdate<First, Tokens[0], Tail<Tokens>>
          : Failed<Malformed<`Only a name, an attribute or a subscript can stand before "${Tokens[0]}"`>>
        : Parsed<ExpressionStatementNode<First>, Tokens>
    : never

type TakeAssignment<Result, Targets extends unknown[]> =
  Result extends Parsed<infer Node, infer Tokens>
    ? Tokens extends ['=', ...unknown[]]
      ? AsTarget<Result> extends Result
        ? TakeAssignment<TakeValue<Tail<Tokens>>, [...Targets, Node]>
        : AsTarget<Result>
      : Parsed<AssignNode<Targets, Node>, Tokens>
    : never

type TakeUpdate<Target, Mark, Tokens> = Mark extends `${infer Operator}=`
  ? TakeValue<Tokens> extends Parsed<infer Value, infer Rest>
    ? Parsed<AugmentedAssignNode<Target, Operator, Value>, Rest>
    : never
  : Tokens extends ['*', ...unknown[]]
    ? Failed<Malformed<'Only the annotation of *args can be starred'>>
    : TakeAnnotated<Target, TakeExpression<Tokens>>

type TakeAnnotated<Target, Result> =
  Result extends Parsed<infer Annotation, infer After>
    ? (After extends ['=', ...infer Tokens] ? TakeValue<Tokens> : Parsed<Absent, After>) extends Parsed<
        infer Value,
        infer Rest
      >
      ? Parsed<AnnotatedAssignNode<Target, Annotation, Value>, Rest>
      : never
    : never
