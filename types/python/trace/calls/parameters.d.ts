// Giving the arguments of a traced call to the parameters.

import type { Argument } from '../../../solver/call/arguments.js'
import type { Absent } from '../../../support/absent.js'
import type { Eager, One, Two } from '../../../support/eager.js'
import type { Tail, Take } from '../../../support/list.js'
import type { NameNode } from '../../../syntax/tree/expression.js'
import type { Repeat, Run } from '../../../terms/runs/run.js'
import type { Literal, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { AnyTable, Fields, SealedList } from '../../scopes/fields.js'
import type { Countdown } from '../../walk/machine.js'
import type { Put } from '../../walk/table.js'
import type { WithPairs } from '../containers.js'
import type { Compute } from '../expressions.js'
import type { ConstantValue } from '../operands.js'
import type { Store } from '../stores.js'
import type { DictValue } from '../values.js'

interface MatchFields<Flow, Defaults> {
  flow: Flow
  /** The parameters that are left to their defaults. */
  defaults: Defaults
}
export type Match<Flow = any, Defaults = any> = Eager<MatchFields<Flow, Defaults>>

/**
 * A `Match` whose flow extends `Flow`, or `Absent` if the arguments do not fit. The first few are added last: calls
 * mostly differ in those, so the compiler's cache serves for the others.
 */
export type MatchArguments<
  Parameters,
  Arguments,
  Flow extends AnyTable,
  Left extends Fields = Countdown<'........'>,
> = Arguments extends [Argument<'', infer Value>, ...infer Later]
  ? (Value extends Run ? Absent : FirstByPosition<Parameters, Left>) extends infer Name extends string
    ? MatchArguments<Tail<Parameters>, Later, Flow, Left['fewer']> extends infer Others extends {
        flow: any
        defaults: any
      }
      ? Match<Put<Others['flow'], Name, Value>, Others['defaults']>
      : Absent
    : MatchAll<Parameters, Arguments, Flow>
  : MatchAll<Parameters, Arguments, Flow>

type FirstByPosition<Parameters, Left> = Left extends Absent
  ? Absent
  : Parameters extends [{ kind: 'positional' | 'standard'; name: infer Name }, ...unknown[]]
    ? Name
    : Absent

type MatchAll<Parameters, Arguments, Flow extends AnyTable> =
  Separate<Arguments, [], []> extends [infer Values, infer Named]
    ? MatchEach<Parameters, Values, Named, Flow, []>
    : never

/** The values that are given by position, and the other arguments. */
export type Separate<Arguments, Values extends unknown[], Named extends unknown[]> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? First['name'] extends ''
    ? Separate<Rest, [...Values, First['type']], Named>
    : Separate<Rest, Values, [...Named, First]>
  : [Values, Named]

type MatchEach<Parameters, Values, Named, Flow extends AnyTable, Defaults extends unknown[]> = Parameters extends [
  infer Each extends Fields,
  ...infer Rest,
]
  ? Each['kind'] extends 'rest'
    ? MatchEach<Rest, [], Named, Put<Flow, Each['name'], Tuple<Values>>, Defaults>
    : Each['kind'] extends 'keywords'
      ? MatchEach<Rest, Values, [], Put<Flow, Each['name'], AsDict<Named, 0>>, Defaults>
      : [Each['kind'], Values] extends ['positional' | 'standard', [infer Value, ...infer Later]]
        ? Value extends Run
          ? // From a spread of unknown length on, no one knows what goes where.
            MatchEach<Rest, One<Repeat<UnknownTerm>>, Named, Put<Flow, Each['name'], UnknownTerm>, Defaults>
          : MatchEach<Rest, Later, Named, Put<Flow, Each['name'], Value>, Defaults>
        : Take<Named, { name: Each['name'] }> extends [infer Given extends Fields, infer Others]
          ? MatchEach<Rest, Values, Others, Put<Flow, Each['name'], Given['type']>, Defaults>
          : '**' extends SealedList<Named>[number]['name']
            ? MatchEach<Rest, Values, Named, Put<Flow, Each['name'], UnknownTerm>, Defaults>
            : Each['default'] extends Absent
              ? Absent
              : ConstantValue<Each['default']> extends Absent
                ? MatchEach<Rest, Values, Named, Flow, [...Defaults, Each]>
                : MatchEach<Rest, Values, Named, Put<Flow, Each['name'], ConstantValue<Each['default']>>, Defaults>
  : [Values, Named] extends [Run[], Argument<'**'>[]]
    ? Match<Flow, Defaults>
    : Absent

/** Keyword arguments as a dictionary. */
type AsDict<Named, Line> = WithPairs<DictValue<[], [], Line>, NamedPairs<Named, []>>

export type NamedPairs<Named, Pairs extends unknown[]> = Named extends [infer First extends Fields, ...infer Rest]
  ? NamedPairs<
      Rest,
      [...Pairs, First['name'] extends '**' ? UnknownTerm : Tuple<Two<Literal<'str', First['name']>, First['type']>>]
    >
  : Pairs

/** The steps that give the remaining parameters their defaults. */
export type DefaultSteps<Parameters, Steps extends unknown[] = []> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? DefaultSteps<Rest, [...Steps, Compute<First['default']>, Store<NameNode<First['name']>>]>
  : Steps
