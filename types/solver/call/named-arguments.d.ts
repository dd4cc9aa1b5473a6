// The parameters that no positional argument reached: each gets a keyword, its default, or an error.

import type { Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Take } from '../../support/list.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { BoolNode, IntNode, NoneNode, StringNode, TupleNode, UnaryNode } from '../../syntax/tree/expression.js'
import type { Parameter } from '../../terms/callable.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Literal, NoneTerm, Tuple } from '../../terms/term.js'
import type { Component, Variable, Variadic } from '../../terms/variable.js'
import type { Label } from '../relate/parameters.js'
import type { Argument, CallFail, Keyword, Leftover, Pair } from './arguments.js'

export type PairByName<Parameters, Keywords extends unknown[], Pairs extends unknown[], Passed extends unknown[]> = [
  Parameters,
  Keywords,
] extends [[], []]
  ? Pairs
  : Take<Keywords, Keyword<any, FilledNames<Pairs[number]>>> extends [infer Again extends Keyword, unknown]
    ? GivenTwice<Again['name'], Again['index']>
    : PairEach<Parameters, Keywords, Pairs, Passed>

/** A keyword cannot be passed on through `**kwargs: P.kwargs` if it names a parameter before that. */
export type UnlessRepeated<Arguments, Pairs extends unknown[], Passed extends unknown[], Result> = Arguments extends [
  infer Next extends Argument,
  ...infer Later,
]
  ? Next['name'] extends FilledNames<Pairs[number]>
    ? GivenTwice<Next['name'], Passed['length']>
    : UnlessRepeated<Later, Pairs, [...Passed, 0], Result>
  : Result

type GivenTwice<Name extends string, Index> = CallFail<'call', `${Name} is given twice`, Index>

type FilledNames<Paired> = Paired extends Pair<any, any, Parameter<'standard'>> ? Paired['parameter']['name'] : never

type PairEach<Parameters, Keywords, Pairs extends unknown[], Passed extends unknown[]> = Parameters extends [
  infer Taker extends Parameter,
  ...infer Others,
]
  ? Taker['kind'] extends 'rest'
    ? PairEach<Others, Keywords, [...Pairs, Pair<Passed['length'], Tuple<[]>, Taker>], Passed>
    : Taker['kind'] extends 'keywords'
      ? [...Pairs, ...PairAll<Keywords, Taker, []>]
      : Taker['kind'] extends 'spec'
        ? [...Pairs, Pair<Passed['length'], Leftover<[], Passed, Keywords>, Taker>]
        : Find<Taker, Keywords> extends [infer Found extends unknown[], infer Unused]
          ? PairEach<Others, Unused, [...Pairs, ...Found], Passed>
          : ReportMissing<Taker, Keywords, Parameters>
  : RefuseLeftovers<Keywords, Pairs>

type PairAll<Keywords, Taker, Pairs extends unknown[]> = Keywords extends [infer Next extends Keyword, ...infer Later]
  ? PairAll<Later, Taker, [...Pairs, Pair<Next['index'], Next['type'], Taker>]>
  : Pairs

/** The pairs that a parameter makes, which are one or none, and the keywords that are left. */
type Find<Taker extends Parameter, Keywords> = Taker['kind'] extends 'positional'
  ? ByDefault<Taker, Keywords>
  : Take<Keywords, Keyword<any, Taker['name']>> extends [infer Found extends Keyword, infer Unused]
    ? [One<Pair<Found['index'], Found['type'], Taker>>, Unused]
    : Take<Keywords, Keyword<any, '**'>> extends [infer Spread extends Keyword, unknown]
      ? Spread['type'] extends Component
        ? ByDefault<Taker, Keywords>
        : [One<Pair<Spread['index'], Spread['type'], Taker>>, Keywords]
      : ByDefault<Taker, Keywords>

/** A number or `()` as a default binds a variable as an argument would: `(x: Tensor[S], axis: D = 0)`. */
type ByDefault<Taker extends Parameter, Keywords> = Taker['default'] extends ''
  ? false
  : [IdsIn<Taker['type']> extends never ? [] : DefaultPairs<Taker>, Keywords]

type DefaultPairs<Taker extends Parameter> = Taker['default'] extends `${infer Value extends number}`
  ? number extends Value
    ? []
    : One<Pair<-1, Value, Taker>>
  : Taker extends Parameter<any, any, Tuple<[Variadic]>, '()'>
    ? One<Pair<-1, Tuple<[]>, Taker>>
    : Taker['type'] extends Variable
      ? ConstantIn<Taker['default']> extends infer Value
        ? Value extends Absent
          ? []
          : One<Pair<-1, Omitted<Value>, Taker>>
        : never
      : []

/** A keyword that nothing takes is the likelier slip, so it is reported first. */
type ReportMissing<Taker extends Parameter, Keywords, Parameters> =
  Take<Keywords, Keyword<any, Taker['name']>> extends [infer Found extends Keyword, unknown]
    ? CallFail<'call', `${Found['name']} must be passed by position`, Found['index']>
    : Stray<Keywords, NamesOf<Parameters>> extends infer Found extends Keyword
      ? NoSuchName<Found>
      : CallFail<
          'call',
          `${Taker['name'] extends '' ? 'an argument of type' : 'the argument for'} ${Label<Taker>} is missing`,
          -1
        >

type NamesOf<Parameters> = Parameters extends (infer Taker extends Parameter)[] ? NameOf<Taker> | '**' : never

type NameOf<Taker> =
  Taker extends Parameter<'keywords' | 'spec'> ? string : Taker extends Parameter ? Taker['name'] : never

type Stray<Keywords, Names> = Keywords extends [infer Next extends Keyword, ...infer Later]
  ? Next['name'] extends Names
    ? Stray<Later, Names>
    : Next
  : false

/** A mapping that is spread may be empty, so it needs no parameter. */
type RefuseLeftovers<Keywords, Pairs> =
  Stray<Keywords, '**'> extends infer Found extends Keyword ? NoSuchName<Found> : Pairs

type NoSuchName<Found extends Keyword> = CallFail<'call', `no parameter is named ${Found['name']}`, Found['index']>

interface OmittedFields<Value> {
  kind: 'omitted'
  value: Value
}

/** A default that is no number. It binds only a variable whose value a rule or a type function asks about. */
export type Omitted<Value = any> = Eager<OmittedFields<Value>>

/** The term of a default that is `None`, a boolean, a string or a tuple of numbers, or else `Absent`. */
export type ConstantIn<Text> = Constant<ParseExpression<Text>>

type Constant<Node> = Node extends NoneNode
  ? NoneTerm
  : Node extends BoolNode | StringNode
    ? Literal<Node extends BoolNode ? 'bool' : 'str', Node['value']>
    : Node extends TupleNode<infer Items extends (IntNode | UnaryNode<'-', IntNode>)[]>
      ? Tuple<Numbers<Items>>
      : Absent

type Numbers<Nodes> = {
  [Index in keyof Nodes]: Nodes[Index] extends IntNode<infer Value>
    ? Value
    : Nodes[Index] extends UnaryNode<'-', IntNode<infer Value extends number>>
      ? Sub<0, Value>
      : never
}
