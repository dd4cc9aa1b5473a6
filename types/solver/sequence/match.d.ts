// The sequence matcher on its own, as `Match` uses it.

import type { Fail } from '../../support/fail.js'
import type { PrintItems } from '../../terms/print/print.js'
import type { Tuple } from '../../terms/term.js'
import type { CodeOf, Detail } from '../explain/reasons.js'
import type { Blamed } from '../failure.js'
import type { Start, State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Complete } from '../variables/solution.js'
import type { RelateItems } from './sequence.js'

/** The bindings under which a pattern is these items, or a `Fail`. A variable that repeats must agree with itself. */
export type MatchItems<Items, Pattern, Variables extends unknown[], Context, Sizes = never> =
  Finish<RelateItems<Items, Pattern, 'covariant', Start<Variables, Sizes, Context, 'strict'>>> extends infer Now
    ? Now extends State
      ? Complete<Now>
      : Now extends Blamed<infer Cause extends Fail>
        ? Cause
        : Fail<
            CodeOf<Now, 'match'>,
            `[${PrintItems<Items>}] does not match [${PrintItems<Pattern>}]${Detail<Now, Tuple<Items>, Tuple<Pattern>, 'brief'>}`
          >
    : never
