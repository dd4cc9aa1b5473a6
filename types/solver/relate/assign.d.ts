// Assignability, with nothing to solve.

import type { Fail } from '../../support/fail.js'
import type { Print } from '../../terms/print/print.js'
import type { CodeOf, Detail } from '../explain/reasons.js'
import type { Start, State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Relate } from './relate.js'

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
