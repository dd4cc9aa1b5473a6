// Relating each argument to its parameter.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Callable, Exact, Parameter, ParameterList } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Gradual } from '../../terms/term.js'
import type { Component, NameOf, ParamSpec, Variable } from '../../terms/variable.js'
import type { FirstSuccess, Relate } from '../relate/relate.js'
import type { State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { ValueOf } from '../variables/solution.js'
import type { Argument, CallFail, Leftover, Pair, PairUp } from './arguments.js'
import type { Omitted } from './named-arguments.js'

interface RejectedFields<Culprit, Cause, Before> {
  kind: 'rejected'
  pair: Culprit
  cause: Cause
  before: Before
}
/** A pair that failed, why, and the state that it met. */
export type Rejected<Culprit = any, Cause = any, Before = any> = Eager<RejectedFields<Culprit, Cause, Before>>

/**
 * Callbacks go last, so that the values say which overload or which optional parameters are meant. If that
 * fails, the written order is tried, in which a wrong value is blamed rather than the function that refuses it.
 */
export type SolvePairs<Pairs extends Pair[], Now> =
  Waits<Pairs[number]['parameter']> extends never
    ? Finish<RelatePairs<Pairs, Now>>
    : Finish<RelatePairs<LateLast<Pairs, [], []>, Now>> extends infer Next extends State
      ? Next
      : Finish<RelatePairs<Pairs, Now>>

type Waits<Taker> = Extract<Within<Taker>, Callable<[unknown, ...unknown[]]> | Parameter<'spec'>>

type LateLast<Pairs, Early extends unknown[], Later extends unknown[]> = Pairs extends [
  infer Next extends Pair,
  ...infer Rest,
]
  ? Waits<Next['parameter']> extends never
    ? LateLast<Rest, [...Early, Next], Later>
    : LateLast<Rest, Early, [...Later, Next]>
  : [...Early, ...Later]

export type RelatePairs<Pairs, Now> = Pairs extends []
  ? Now
  : Now extends State
    ? Pairs extends [infer Next extends Pair, ...infer Rest]
      ? Next['source'] extends Leftover | Omitted
        ? RelatePairs<
            Rest,
            Next['source'] extends Leftover
              ? Forward<Next['parameter']['type'], Next['source'], Now>
              : BindDefault<Next['parameter']['type'], Next['source']['value'], Now>
          >
        : RelatePairs<Rest, OrRejected<Relate<Next['source'], Next['parameter']['type'], 'loose', Now>, Next, Now>>
      : Now
    : Now

type OrRejected<Next, Culprit, Before> = Next extends State ? Next : Rejected<Culprit, Next, Before>

/** `*args: P.args, **kwargs: P.kwargs` take what the parameters that `P` stands for take. */
type Forward<Spec extends ParamSpec, Left extends Leftover, Now extends State> = Spec['id'] extends Now['goal']['free']
  ? ValueOf<Spec, Now> extends ParameterList<infer Parameters>
    ? PairUp<Parameters, Left['arguments'], Left['passed'], Left['keywords']> extends infer Pairs
      ? Pairs extends unknown[]
        ? RelatePairs<Pairs, Now>
        : Pairs
      : never
    : Now
  : IsPassedOn<Spec['id'], [...Left['arguments'], ...Left['keywords']]> extends true
    ? Now
    : CallFail<
        'call',
        `the arguments must end in *${NameOf<Spec['id']>}.args, **${NameOf<Spec['id']>}.kwargs, once each`,
        -1
      >

type IsPassedOn<Id, Arguments> = Arguments extends [
  Argument<'', Repeat<Component<Id, 'args'> | Gradual>>,
  Argument<'**', Component<Id, 'kwargs'> | Gradual>,
]
  ? true
  : false

type BindDefault<Of extends Variable, Value, Now extends State> = [Exact<Of['id']>, ValueOf<Of, Now>] extends [
  Now['goal']['sizes'],
  Absent,
]
  ? FirstSuccess<Relate<Value, Of, 'loose', Now>, Now>
  : Now
