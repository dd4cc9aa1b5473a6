// Assignability, with nothing to solve.

import type { Fail } from '../support/fail.js'
import type { Print } from '../terms/print.js'
import type { Finish } from './deferred.js'
import type { CodeOf, Detail } from './reasons.js'
import type { Relate } from './relate.js'
import type { Start, State } from './state.js'

/** `true`, or a `Fail` that says why not. */
export type Assign<Source, Target, Context> =
  Finish<Relate<Source, Target, 'loose', Start<[], never, Context>>> extends infer Outcome
    ? Outcome extends State
      ? true
      : Fail<
          CodeOf<Outcome, 'type'>,
          `${Print<Source>} is not assignable to ${Print<Target>}${Detail<Outcome, Source, Target, 'full'>}`
        >
    : never

/** Whether a term is assignable, without the cost of a message. */
export type IsAssignable<Source, Target, Context> =
  Finish<Relate<Source, Target, 'loose', Start<[], never, Context>>> extends State ? true : false
