// Calling a function: the solver's main entry.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Context } from '../context.js'
import type { Explain, ExplainResult } from '../explain/explain.js'
import type { IsDoubtful } from '../relate/guess.js'
import type { Fits, Relate } from '../relate/relate.js'
import type { Start, State } from '../state.js'
import type { Renamed } from '../variables/rename.js'
import type { Complete } from '../variables/solution.js'
import type { Pair, PairsFor } from './arguments.js'
import type { CallEachMember, CallEachOverload } from './expand.js'
import type { CallOverloaded, Preferred } from './overloads.js'
import type { SolvePairs } from './pairs.js'
import type { ResultOf } from './result.js'

export type { Argument, CallFail } from './arguments.js'
export type { ExpectedArgument } from './expected.js'

interface CalledFields<Returns, Doubtful> {
  kind: 'called'
  returns: Returns
  /** Whether the call passed only because something was `Any` or of unknown size. */
  doubtful: Doubtful
}
export type Called<Returns = any, Doubtful = any> = Eager<CalledFields<Returns, Doubtful>>

/** `Called` or a `CallFail`. `Expected` is the type that the result should have, if the place says. */
export type Call<Callee, Arguments, Within, Expected = Absent> =
  CallAsGiven<Callee, Arguments, Within, Expected> extends infer Outcome
    ? Outcome extends Called
      ? CallEachOverload<Callee, Arguments, Within, Outcome>
      : CallEachMember<Callee, Arguments, Within, Expected, Outcome>
    : never

export type CallAsGiven<Callee, Arguments, Within, Expected> = Callee extends Callable
  ? Within extends Context
    ? CallSignature<Renamed<Callee, Within['live']>, Arguments, Within, Expected>
    : never
  : Callee extends Overloaded
    ? CallOverloaded<Preferred<Callee['signatures'], Arguments>, Arguments, Within, Expected>
    : never

type CallSignature<Callee extends Callable, Arguments, Within, Expected> =
  PairsFor<Callee['parameters'], Arguments> extends infer Pairs extends Pair[]
    ? Expected extends Absent
      ? Conclude<Callee['returns'], Pairs, StartOf<Callee, Within>>
      : ConcludeAs<Expected, Callee['returns'], Pairs, StartOf<Callee, Within>>
    : PairsFor<Callee['parameters'], Arguments>

// A conditional type, so that the compiler caches it.
type StartOf<Callee, Within> = Callee extends Callable ? Start<Callee['variables'], Callee['sizes'], Within> : never

type Conclude<Returns, Pairs extends Pair[], From extends State> =
  SolvePairs<Pairs, From> extends infer Now
    ? Now extends State
      ? ResultOf<Returns, Now> extends infer Result
        ? Result extends Fail<string, string>
          ? ExplainResult<Result, Returns, Pairs, Complete<Now>>
          : Called<Result, IsDoubtful<Now>>
        : never
      : Explain<Now, Pairs, From>
    : never

/** The expected type steers the variables only where the plain answer would not do. */
type ConcludeAs<Expected, Returns, Pairs extends Pair[], From extends State> =
  Conclude<Returns, Pairs, From> extends infer Plain
    ? Plain extends Called
      ? Fits<Plain['returns'], Expected, From> extends true
        ? Plain
        : Relate<Returns, Expected, 'covariant', From> extends infer Steered extends State
          ? Conclude<Returns, Pairs, Steered> extends infer Outcome extends Called
            ? Outcome
            : Plain
          : Plain
      : Plain
    : never
