// Parameters and type parameters, one by one and as a list.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { OnLine } from '../tokens/token.js'
import type { NameNode } from '../tree/expression.js'
import type { ParameterNode, TypeParameterNode } from '../tree/signature.js'
import type { TakeExpression, TakeOperand, TakeStarred } from './expression.js'
import type { Expected, Failed, Finished, Malformed, Parsed } from './parsed.js'
import type { Whole } from './precedence.js'

interface HeadFields<Stars, Name, Line, Rest> {
  stars: Stars
  name: Name
  line: Line
  rest: Rest
}

/** `name`, `*name` or `**name`, and the tokens after it. */
type TakeHead<Tokens, Stars = '', Line = Absent> = Tokens extends [NameNode<infer Name>, ...infer Rest]
  ? HeadFields<Stars, Name, Line, Rest>
  : Tokens extends [OnLine<infer Later>, ...infer Rest]
    ? TakeHead<Rest, Stars, Later>
    : [Stars, Tokens] extends ['', [infer First extends '*' | '**', ...infer Rest]]
      ? TakeHead<Rest, First>
      : Expected<'a parameter name', Tokens>

interface Kinds {
  '': 'standard'
  '*': 'rest'
  '**': 'keywords'
}

/** A parameter of a `def`, or one of the marks `/` and `*`. */
export type ParameterItem<Tokens> = Tokens extends ['/' | '*']
  ? Tokens[0]
  : TakeHead<Tokens> extends infer Head
    ? Head extends HeadFields<infer Stars extends keyof Kinds, infer Name, infer Line, infer Rest>
      ? Finished<WithDefault<Kinds[Stars], Name, Line, TakeAnnotation<Stars, Rest>, ''>>
      : Head
    : never

type TakeAnnotation<Stars, Tokens> = Tokens extends [':', ...infer Rest]
  ? Rest extends ['*', ...unknown[]]
    ? Stars extends '*'
      ? TakeStarred<Rest>
      : Failed<Malformed<'Only the annotation of *args can be starred'>>
    : Rest extends []
      ? Failed<Malformed<'Expected a type after ":"'>>
      : TakeExpression<Rest>
  : Parsed<Absent, Tokens>

type WithDefault<Kind, Name, Line, Annotated, Depth extends string> =
  Annotated extends Parsed<infer Annotation, infer Tokens>
    ? Tokens extends ['=', ...infer Value]
      ? [Kind, TakeOperand<Value, Whole, Depth>] extends ['standard', Parsed<infer Default, infer Rest>]
        ? Parsed<ParameterNode<Kind, Name, Annotation, Default, Line>, Rest>
        : Failed<Malformed<'A starred parameter cannot have a default'>>
      : Parsed<ParameterNode<Kind, Name, Annotation, Absent, Line>, Tokens>
    : never

/** The parameters of a lambda, up to its colon. */
export type TakeLambdaParameters<Tokens, Depth extends string, Items extends unknown[] = []> = Tokens extends [
  ':',
  ...unknown[],
]
  ? Listed<ParameterList<Items>, Tokens>
  : TakeLambdaParameter<Tokens, Depth> extends Parsed<infer Item, infer Rest>
    ? Rest extends [',', ...infer After]
      ? TakeLambdaParameters<After, Depth, [...Items, Item]>
      : Rest extends [':', ...unknown[]]
        ? Listed<ParameterList<[...Items, Item]>, Rest>
        : Failed<Expected<'":"', Rest>>
    : never

type Listed<Parameters, Rest> = Parameters extends Fail ? Failed<Parameters> : Parsed<Parameters, Rest>

type TakeLambdaParameter<Tokens, Depth extends string> = Tokens extends ['/', ...unknown[]] | ['*', ',', ...unknown[]]
  ? Tokens extends [infer Mark, ...infer Rest]
    ? Parsed<Mark, Rest>
    : never
  : TakeHead<Tokens> extends HeadFields<infer Stars extends keyof Kinds, infer Name, infer Line, infer Rest>
    ? WithDefault<Kinds[Stars], Name, Line, Parsed<Absent, Rest>, Depth>
    : Failed<TakeHead<Tokens>>

/**
 * How far a list has come: `required` and `optional` are before any star, and before and after the first
 * default. `star` is right after a bare `*`, and `closed` after `**kwargs`.
 */
type Stage = 'required' | 'optional' | 'star' | 'keyword' | 'closed'

/** Checks the order and the names, and folds the marks into the kinds. */
export type ParameterList<
  Items,
  At extends Stage = 'required',
  Names = never,
  Done extends unknown[] = [],
> = Items extends [infer Item, ...infer Rest]
  ? NextStage<At, Item> extends infer Next extends Stage
    ? Item extends ParameterNode<any, infer Name extends string>
      ? Name extends Names
        ? Malformed<`The parameter "${Name}" is declared twice`>
        : ParameterList<Rest, Next, Names | Name, [...Done, Next extends 'keyword' ? AsKind<Item, 'keyword'> : Item]>
      : Item extends '*'
        ? ParameterList<Rest, Next, Names, Done>
        : Done extends [{ kind: 'standard' }, ...unknown[]]
          ? ParameterList<Rest, Next, Names, AllPositional<Done>>
          : Malformed<'"/" must come once, after a parameter'>
    : NextStage<At, Item>
  : At extends 'star'
    ? NothingAfterStar
    : Done

type NothingAfterStar = Malformed<'A named parameter must follow a bare "*"'>

type NextStage<At, Item> = At extends 'required' | 'optional'
  ? Item extends { kind: 'standard' }
    ? AfterStandard<At, Item>
    : Item extends '/'
      ? At
      : Item extends '*'
        ? 'star'
        : Item extends { kind: 'rest' }
          ? 'keyword'
          : 'closed'
  : At extends 'closed'
    ? Malformed<'No parameter can follow **kwargs'>
    : AfterStar<At, Item>

type AfterStandard<At, Item> = Item extends { default: Absent; name: infer Name extends string }
  ? At extends 'required'
    ? At
    : Malformed<`The parameter "${Name}" needs a default, as one before it has one`>
  : 'optional'

type AfterStar<At, Item> = Item extends { kind: 'standard' }
  ? 'keyword'
  : Item extends { kind: 'keywords' }
    ? At extends 'star'
      ? NothingAfterStar
      : 'closed'
    : Malformed<Item extends '/' ? '"/" must come before "*"' : 'Only one parameter can have a single star'>

type AsKind<Item, Kind> =
  Item extends ParameterNode<'standard', infer Name, infer Annotation, infer Default, infer Line>
    ? ParameterNode<Kind, Name, Annotation, Default, Line>
    : Item

type AllPositional<Items, Done extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? AllPositional<Rest, [...Done, AsKind<Item, 'positional'>]>
  : Done

interface TypeKinds {
  '': 'variable'
  '*': 'variadic'
  '**': 'spec'
}

/** `T: bound = default`, `*Ts = *default` or `**P = default`. */
export type TypeParameterItem<Tokens> =
  TakeHead<Tokens> extends HeadFields<infer Stars extends keyof TypeKinds, infer Name, infer Line, infer Rest>
    ? TakeBound<Stars, Rest> extends Parsed<infer Bound, infer After>
      ? TakeTypeDefault<Stars, After> extends Parsed<infer Default, infer Left>
        ? Finished<Parsed<TypeParameterNode<TypeKinds[Stars], Name, Bound, Default, Line>, Left>>
        : never
      : never
    : TakeHead<Tokens>

type TakeBound<Stars, Tokens> = Tokens extends [':', ...infer Rest]
  ? Stars extends ''
    ? TakeExpression<Rest>
    : Failed<Malformed<'A starred type parameter cannot have a bound'>>
  : Parsed<Absent, Tokens>

type TakeTypeDefault<Stars, Tokens> = Tokens extends ['=', ...infer Rest]
  ? Stars extends '*'
    ? TakeStarred<Rest>
    : TakeExpression<Rest>
  : Parsed<Absent, Tokens>
