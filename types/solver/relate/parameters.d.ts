// Lists of parameters. One fits another if every call that it allows is a call that the other takes, so the
// source is named `Calls` here, and the target `Callee`.

import type { Fail } from '../../support/fail.js'
import type { Take } from '../../support/list.js'
import type { Parameter, ParameterList } from '../../terms/callable.js'
import type { Print } from '../../terms/print/print.js'
import type { Repeat, Unbounded } from '../../terms/runs/run.js'
import type { AnyTerm, Gradual, Instance, Tuple } from '../../terms/term.js'
import type { ParamSpec, WholeVariadic } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { RelateItems } from '../sequence/sequence.js'
import type { Flip, State } from '../state.js'
import type { Constrain } from '../variables/variables.js'
import type { Guess } from './guess.js'
import type { AcceptKeywords } from './keywords.js'
import type { Relate } from './relate.js'

export type RelateParameters<Source, Target extends ParameterList, Mode, Now> = Source extends ParameterList
  ? Mode extends 'invariant'
    ? AcceptBack<
        Source['parameters'],
        Target['parameters'],
        Accept<Target['parameters'], Source['parameters'], Mode, Now>
      >
    : Accept<Source['parameters'], Target['parameters'], 'covariant', Now>
  : Mismatch<Source, Target>

/**
 * The other half of an invariant comparison. As in Pyright, the source may have names and defaults that the target
 * lacks: a `Task[(n: int)]` is a `Task[[int]]`. A free ParamSpec has taken all that was left.
 */
type AcceptBack<Given, Wanted, Now> = Now extends State
  ? Wanted extends [...unknown[], ...Spec<Now['goal']['free']>]
    ? Now
    : Accept<{ [Place in keyof Given]: Nameless<Given[Place]> }, Wanted, 'invariant', Now>
  : Now

type Nameless<Of> = Of extends Positional ? Parameter<'positional', '', Of['type'], ''> : Of

export type Positional = Parameter<'positional' | 'standard'>

type CatchAll<Term> = [Parameter<'rest', any, Unbounded<Term>>, Parameter<'keywords', any, Term>]

type Spec<Id> = [Parameter<'spec', any, ParamSpec<Id>>]

type Accept<Calls, Callee, Mode, Now> = Now extends State
  ? Calls extends Spec<Now['goal']['free']>
    ? Callee extends Spec<Calls[0]['type']['id']>
      ? Now
      : Constrain<Calls[0]['type'], ParameterList<Callee>, Flip<Mode>, Now>
    : Callee extends Spec<Now['goal']['free']>
      ? Constrain<Callee[0]['type'], ParameterList<Calls>, Mode, Now>
      : Calls extends CatchAll<Gradual>
        ? Guess<ParameterList<Callee>, AnyTerm, Now, never>
        : Callee extends CatchAll<Gradual>
          ? Guess<ParameterList<Calls>, AnyTerm, Now, never>
          : AcceptNext<Calls, Callee, Mode, Now>
  : Now

type AcceptNext<Calls, Callee, Mode, Now> = Calls extends [infer Call extends Positional, ...infer Later]
  ? Callee extends [infer Taker extends Positional, ...infer Others]
    ? Accept<Later, Others, Mode, AcceptOne<Call, Taker, Mode, Now>>
    : Callee extends [Parameter<'rest', any, Tuple<[Repeat<infer Of>]>>, ...infer Others]
      ? Accept<Later, Callee, Mode, Relate<Call['type'], Of, Mode, ByName<Call, Others, Mode, Now>>>
      : Callee extends [Parameter<'rest'>, ...unknown[]]
        ? AcceptItems<Gather<Calls>, Gather<Callee>, Mode, Now>
        : Fail<'type', `it takes no positional argument for ${Label<Call>}`>
  : Calls extends [Parameter<'rest'>, ...unknown[]]
    ? Calls extends [CatchAll<Gradual>[0], ...infer Named, CatchAll<Gradual>[1]]
      ? AcceptKeywords<Named, Lenient<Callee, Named>, Mode, Now>
      : AcceptRest<Calls, Callee, Mode, Now>
    : Calls extends Spec<infer Id>
      ? Callee extends Spec<Id> | CatchAll<Gradual | Instance<{ id: 'object' }>>
        ? Now
        : Fail<'type', `it does not take the arguments of ${Print<ParamSpec<Id>>}`>
      : AcceptKeywords<Calls, Callee, Mode, Now>

export type Label<Of extends Parameter> = Of['name'] extends '' ? Print<Of['type']> : Of['name']

type AcceptOne<Call extends Parameter, Taker extends Parameter, Mode, Now> = Relate<
  Call['type'],
  Taker['type'],
  Mode,
  Optional<Call, Taker, Taker extends Parameter<'standard', Call['name']> ? Now : ByName<Call, [], Mode, Now>>
>

/** `*args: Any, key: str, **kwargs: Any` asks only for `key`, so the callee may have any other parameter. */
type Lenient<Callee, Named, Kept extends unknown[] = []> = [Callee, Named] extends [
  [infer Taker, ...infer Others],
  Parameter<any, infer Name>[],
]
  ? Lenient<
      Others,
      Named,
      Taker extends Parameter<'standard' | 'keyword', Name> | Parameter<'keywords'> ? [...Kept, Taker] : Kept
    >
  : Kept

/** The values of `*args` fill the callee's optional parameters before they reach its own `*args`. */
type AcceptRest<Calls, Callee, Mode, Now> = [Calls, Callee] extends [
  [Parameter<'rest', any, Tuple<[Repeat<infer Of>]>>, ...unknown[]],
  [infer Taker extends Positional, ...infer Others],
]
  ? Taker['default'] extends ''
    ? AcceptItems<Gather<Calls>, Gather<Callee>, Mode, Now>
    : Accept<Calls, Others, Mode, Relate<Of, Taker['type'], Mode, Now>>
  : AcceptItems<Gather<Calls>, Gather<Callee>, Mode, Now>

/** A parameter that may be passed by name needs one of that name, or `**kwargs`, that takes its type. */
type ByName<Call extends Parameter, Others, Mode, Now> = Call['kind'] extends 'standard'
  ? Take<Others, Parameter<'keyword', Call['name']> | Parameter<'keywords'>> extends [
      infer Taker extends Parameter,
      unknown,
    ]
    ? Relate<Call['type'], Taker['type'], Mode, Now>
    : Fail<'type', `it has no parameter named ${Call['name']}`>
  : Now

/** What a caller may leave out, the callee must do without. */
export type Optional<Call extends Parameter, Taker extends Parameter, Now> = Call['default'] extends ''
  ? Now
  : Taker['default'] extends ''
    ? Fail<'type', `its parameter ${Label<Taker>} has no default`>
    : Now

interface ParameterGroups<Leading = any, Rest = any, After = any> {
  leading: Leading
  rest: Rest
  after: After
}

/** The parameters before `*args`, the items of `*args`, and the parameters after it. */
type Gather<Parameters, Leading extends unknown[] = []> = Parameters extends [
  infer Head extends Positional,
  ...infer Others,
]
  ? Gather<Others, [...Leading, Head]>
  : Parameters extends [Parameter<'rest', any, Tuple<infer Items>>, ...infer Others]
    ? ParameterGroups<Leading, Items, Others>
    : ParameterGroups<Leading, [], Parameters>

type ItemsOf<From extends ParameterGroups> = [...TypesOf<From['leading']>, ...From['rest']]

type TypesOf<Parameters, Types extends unknown[] = []> = Parameters extends [
  infer Head extends Parameter,
  ...infer Rest,
]
  ? TypesOf<Rest, [...Types, Head['type']]>
  : Types

/** An open `Callable[[*Ts], R]` takes the items of a generic function whole, that function's own variables and all. */
type RelatePositional<Given, Takers, Mode, Now> = Now extends State
  ? Given extends [WholeVariadic<Now['goal']['free']>]
    ? RelateItems<Takers, Given, Flip<Mode>, Now>
    : RelateItems<Given, Takers, Mode, Now>
  : Now

/** With a run on either side the positional parameters are one sequence. A callee may do without its last ones. */
type AcceptItems<Calls, Callee, Mode, Now> = [Calls, Callee] extends [
  infer Given extends ParameterGroups,
  infer Takers extends ParameterGroups,
]
  ? RelatePositional<ItemsOf<Given>, ItemsOf<Takers>, Mode, Now> extends infer Next
    ? Next extends State
      ? AcceptKeywords<Given['after'], Takers['after'], Mode, Next>
      : Takers['leading'] extends [...infer Fewer, infer Last extends Parameter]
        ? Last['default'] extends ''
          ? Next
          : AcceptItems<Given, ParameterGroups<Fewer, [], [Last, ...Takers['after']]>, Mode, Now>
        : Next
    : never
  : never
