// Targets that are functions.

import type { Absent } from '../../support/absent.js'
import type { Callable, Overloaded, Parameter, ParameterList } from '../../terms/callable.js'
import type { IdsIn, IdsInAll, Mentions } from '../../terms/mentions.js'
import type { Substitute, SubstituteParameters } from '../../terms/substitute.js'
import type { AnyTerm, Gradual, Instance } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Argument, Pair, PairUp } from '../call/arguments.js'
import type { SolvePairs } from '../call/pairs.js'
import type { Mismatch } from '../failure.js'
import type { Note, Opened, State, WithNotes, WithSolved } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Renamed } from '../variables/rename.js'
import type { Certain, Resolve, ValueOf } from '../variables/solution.js'
import type { Guess } from './guess.js'
import type { RelateParameters } from './parameters.js'
import type { MemberOf } from './protocols.js'
import type { FirstSuccess, Relate } from './relate.js'

export type RelateToCallable<Source, Target extends Callable, Mode, Now extends State> = Source extends Callable
  ? Source['variables'] extends []
    ? RelateSignatures<Source, Target, Mode extends 'loose' ? 'covariant' : Mode, Now>
    : RelateGeneric<Renamed<Source, InUse<Target, Now>>, Target, Now>
  : Source extends Overloaded
    ? FirstOverload<Source['signatures'], Target, Mode, Now, Mismatch<Source, Target>>
    : Mode extends 'invariant'
      ? Mismatch<Source, Target>
      : MemberOf<Source, '__call__', Now> extends infer Called extends Callable | Overloaded | Gradual
        ? Relate<Called, Target, Mode, Now>
        : Mismatch<Source, Target>

/** The value of a variable may be another mention of the same generic function. */
type InUse<Target, Now extends State> =
  Now['goal']['free'] | Now['goal']['context']['live'] | IdsIn<Target> | IdsIn<Substitute<Target, Certain<Now>>>

/** Every call that the target allows must be one that the source takes. */
type RelateSignatures<Source extends Callable, Target extends Callable, Mode, Now extends State> = Relate<
  Source['returns'],
  Target['returns'],
  Mode,
  RelateParameters<
    ParameterList<Target['parameters']>,
    ParameterList<Source['parameters']>,
    Mode,
    Mode extends 'invariant'
      ? RelateParameters<ParameterList<Source['parameters']>, ParameterList<Target['parameters']>, Mode, Now>
      : Now
  >
>

/** A generic source is solved as if it were called with the target's parameters, as far as those are known. */
type RelateGeneric<Source, Target extends Callable, Now extends State> = Source extends Callable
  ? RelateParameters<
      ParameterList<SubstituteParameters<Target['parameters'], OfferedBindings<Source, Now>>>,
      ParameterList<Source['parameters']>,
      'covariant',
      Opened<Now, Source['variables'], Source['sizes']>
    > extends infer Next
    ? Next extends State
      ? RelateResult<Source, Target, DoubtBareResult<Source, Target, Now['deferred'] extends [] ? Finish<Next> : Next>>
      : FirstSuccess<RelateByCall<Source, SubstituteParameters<Target['parameters'], Certain<Now>>, Target, Now>, Next>
    : never
  : never

/** `(x: T) -> T` fits an overload for coroutine functions, but is more likely meant for a later one. */
type DoubtBareResult<Source extends Callable, Target extends Callable, Now> = [Source['returns'], Target, Now] extends [
  Variable<IdsInAll<Source['variables']>, Absent, []>,
  Callable<[...unknown[], Parameter<'spec'>], Instance>,
  infer Sound extends State,
]
  ? Guess<AnyTerm, AnyTerm, Sound>
  : Now

/** A source with sizes needs the literals that it is offered. */
type OfferedBindings<Source extends Callable, Now extends State> = [Source['sizes']] extends [never]
  ? Certain<Now>
  : Certain<WithNotes<Now, Exclude<Now['notes'], Note<'wide'>>>>

/** A call looks at its callbacks last, which a function that passes its other arguments on to one may need. */
type RelateByCall<Source extends Callable, Given, Target extends Callable, Now extends State> = Given extends Parameter<
  'positional',
  ''
>[]
  ? PairUp<Source['parameters'], AsArguments<Given>> extends infer Pairs extends Pair[]
    ? RelateResult<Source, Target, SolvePairs<Pairs, Opened<Now, Source['variables'], Source['sizes']>>>
    : false
  : false

type AsArguments<Given extends Parameter[]> = { [Place in keyof Given]: Argument<'', Given[Place]['type']> }

type RelateResult<Source extends Callable, Target extends Callable, Now> = Now extends State
  ? MayWiden<Source, Target, Now> extends true
    ? WithSolved<Now, Target['returns']['id'], Source['returns']>
    : Relate<Resolve<Source['returns'], Certain<Now>>, Target['returns'], 'covariant', Now>
  : Now

/** Whether arguments that go to a ParamSpec may yet widen the result, which an open variable can then wait for. */
type MayWiden<Source extends Callable, Target extends Callable, Now extends State> =
  Target extends Callable<[unknown, ...unknown[], Parameter<'spec'>], Variable<Now['goal']['free'], Absent, []>>
    ? [
        ValueOf<Target['returns'], Now>,
        Mentions<Source['returns'], keyof Certain<Now> & IdsInAll<Source['variables']>>,
      ] extends [Absent, true]
      ? true
      : false
    : false

type FirstOverload<Signatures, Target, Mode, Now, Otherwise> = Signatures extends [infer Head, ...infer Rest]
  ? Relate<Head, Target, Mode, Now> extends infer Next extends State
    ? Next
    : FirstOverload<Rest, Target, Mode, Now, Otherwise>
  : Otherwise

export type RelateToOverloads<Source, Signatures, Now> = Signatures extends [infer Head, ...infer Rest]
  ? RelateToOverloads<Source, Rest, Relate<Source, Head, 'covariant', Now>>
  : Now
