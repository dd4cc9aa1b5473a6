// Pairing the arguments of a call with the parameters that take them.

import type { ToNumber } from '../../arithmetic/range.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Several } from '../../support/text.js'
import type { Parameter } from '../../terms/callable.js'
import type { Print } from '../../terms/print/print.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { SplitFirst } from '../../terms/runs/slice.js'
import type { ParametersOfItems } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { ItemType } from '../../terms/union.js'
import type { Component } from '../../terms/variable.js'
import type { Label, Positional } from '../relate/parameters.js'
import type { PairByName, UnlessRepeated } from './named-arguments.js'

interface ArgumentFields<Name, Type> {
  name: Name
  type: Type
}
/**
 * `Name` is `''` for a positional argument, `'**'` for a mapping that is spread, or the keyword. A spread tuple
 * gives one argument for each item, so `Type` may be a run.
 */
export type Argument<Name = any, Type = any> = Eager<ArgumentFields<Name, Type>>

/** `argument` is the index of the one to blame, or -1. */
export interface CallFail<Code extends string = string, Message extends string = string, Index = any>
  extends Fail<Code, Message> {
  argument: Index
}

interface PairFields<Index, Source, Taker> {
  index: Index
  source: Source
  parameter: Taker
}
/** The source of a `rest` parameter is the `Tuple` of its arguments, and `Index` that of the first. */
export type Pair<Index = any, Source = any, Taker = any> = Eager<PairFields<Index, Source, Taker>>

interface KeywordFields<Index, Name, Type> {
  index: Index
  name: Name
  type: Type
}
export type Keyword<Index = any, Name = any, Type = any> = Eager<KeywordFields<Index, Name, Type>>

interface LeftoverFields<Arguments, Passed, Keywords> {
  kind: 'leftover'
  arguments: Arguments
  passed: Passed
  keywords: Keywords
}
/** The source of a `spec` parameter: all that is left to pair once the ParamSpec is known. */
export type Leftover<Arguments = any, Passed = any, Keywords = any> = Eager<LeftoverFields<Arguments, Passed, Keywords>>

/** `PairUp`. Where each argument is one value by position, all else depends only on their number, and is cached. */
export type PairsFor<Parameters, Arguments> = Arguments extends SingleValue[]
  ? Unreached<Parameters, Arguments['length']> extends infer Defaults extends unknown[]
    ? [...InOrder<Arguments, Parameters>, ...Defaults]
    : PairUp<Parameters, Arguments>
  : PairUp<Parameters, Arguments>

type SingleValue = Argument<
  '',
  | number
  | { kind: 'native' | 'instance' | 'literal' | 'tuple' | 'none' | 'any' | 'union' | 'callable' | 'class' | 'variable' }
>

type InOrder<Arguments extends Argument[], Parameters> = {
  [Index in keyof Arguments]: Pair<ToNumber<Index>, Arguments[Index]['type'], Parameters[Index & keyof Parameters]>
}

/** The pairs for the parameters after `Count` positional ones. It is no list if one is missing, or there are fewer. */
type Unreached<Parameters, Count, Passed extends unknown[] = []> = Passed['length'] extends Count
  ? PairUp<Parameters, [], Passed>
  : Parameters extends [Positional, ...infer Others]
    ? Unreached<Others, Count, [...Passed, 0]>
    : Absent

/** A list of `Pair`s or a `CallFail`. `Passed` has an element for each argument that has been dealt with. */
export type PairUp<
  Parameters,
  Arguments,
  Passed extends unknown[] = [],
  Keywords extends unknown[] = [],
  Pairs extends unknown[] = [],
> = Parameters extends [infer Spec extends Parameter<'spec'>]
  ? UnlessRepeated<
      Arguments,
      Pairs,
      Passed,
      [...Pairs, Pair<Passed['length'], Leftover<Arguments, Passed, Keywords>, Spec>]
    >
  : Arguments extends [infer Next extends Argument, ...infer Later]
    ? Next['name'] extends ''
      ? Parameters extends [infer Taker extends Positional, ...infer Others]
        ? Next['type'] extends Run
          ? PairSpread<Parameters, Arguments, Passed, Keywords, Pairs>
          : PairUp<Others, Later, [...Passed, 0], Keywords, [...Pairs, Pair<Passed['length'], Next['type'], Taker>]>
        : PairExtra<Parameters, Arguments, Passed, Keywords, Pairs>
      : PairUp<
          Parameters,
          Later,
          [...Passed, 0],
          [...Keywords, Keyword<Passed['length'], Next['name'], Next['type']>],
          Pairs
        >
    : PairByName<Parameters, Keywords, Pairs, Passed>

/** A run of unknown length fills all positional parameters, or those before one that a keyword names. */
type PairSpread<
  Parameters,
  Arguments,
  Passed extends unknown[],
  Keywords extends unknown[],
  Pairs extends unknown[],
> = [Parameters, Arguments] extends [
  [infer Taker extends Parameter, ...infer Others],
  [Argument<'', infer Spread>, ...infer Later],
]
  ? Spread extends Repeat<Component>
    ? CallFail<'call', `the argument for ${Label<Taker>} must come before *${Print<Spread['of']>}`, Passed['length']>
    : IsNamed<Taker, Later[number] | Keywords[number]> extends true
      ? PairUp<Parameters, Later, [...Passed, 0], Keywords, Pairs>
      : PairUp<
          Others,
          [Argument<'', Remainder<Spread>>, ...Later],
          Passed,
          Keywords,
          [...Pairs, Pair<Passed['length'], FirstItem<Spread>, Taker>]
        >
  : never

type FirstItem<Spread> = SplitFirst<Spread> extends [infer First, unknown] ? First : ItemType<Spread>

type Remainder<Spread> = SplitFirst<Spread> extends [unknown, infer Others] ? Others : Spread

type IsNamed<Taker extends Parameter, Given> = [Extract<Given, Argument<Exclude<Taker['name'], ''>>>] extends [never]
  ? false
  : true

/** A positional argument that no single parameter is left for. */
type PairExtra<
  Parameters,
  Arguments,
  Passed extends unknown[],
  Keywords extends unknown[],
  Pairs extends unknown[],
> = Parameters extends [infer Rest extends Parameter<'rest'>, ...infer Others]
  ? MeetsSingleItem<Arguments, Rest['type']['items']> extends true
    ? PairUp<[...ParametersOfItems<Rest['type']['items'], Rest['name']>, ...Others], Arguments, Passed, Keywords, Pairs>
    : PairRest<Rest, Others, Arguments, Passed, Keywords, Pairs, Passed['length'], []>
  : Arguments extends [Argument<'', infer Type extends Run>, ...infer Later]
    ? Type extends Repeat<Component>
      ? TooMany<Pairs, Passed>
      : PairUp<Parameters, Later, [...Passed, 0], Keywords, Pairs>
    : TooMany<Pairs, Passed>

/** Whether a spread of unknown length falls on a leading item of `*args`, which it then fills like a parameter. */
type MeetsSingleItem<Arguments, Items> = [Arguments, Items] extends [
  [Argument<'', infer Type>, ...infer Later],
  [infer Item, ...infer Others],
]
  ? Item extends Run
    ? false
    : Type extends Repeat
      ? true
      : MeetsSingleItem<Later, Others>
  : false

type TooMany<Pairs extends unknown[], Passed extends unknown[]> = CallFail<
  'call',
  `too many arguments: ${Several<Pairs['length'], 'positional argument is', 'positional arguments are'>} expected`,
  Passed['length']
>

type PairRest<
  Rest,
  Parameters,
  Arguments,
  Passed extends unknown[],
  Keywords extends unknown[],
  Pairs extends unknown[],
  First,
  Items extends unknown[],
> = Arguments extends [infer Next extends Argument, ...infer Later]
  ? Next['name'] extends ''
    ? PairRest<Rest, Parameters, Later, [...Passed, 0], Keywords, Pairs, First, [...Items, Next['type']]>
    : PairRest<
        Rest,
        Parameters,
        Later,
        [...Passed, 0],
        [...Keywords, Keyword<Passed['length'], Next['name'], Next['type']>],
        Pairs,
        First,
        Items
      >
  : PairByName<Parameters, Keywords, [...Pairs, Pair<First, Tuple<Items>, Rest>], Passed>
