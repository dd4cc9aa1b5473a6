// The two questions that are asked of claims.

import type { NormalizeEach } from './normalize.js'
import type { Impossible } from './search.js'

/** Assume mode: whether the facts contradict each other. */
export type Contradict<Facts> = Impossible<NormalizeEach<Facts, true>>

/** Test mode: `'ok'` if the facts prove the goal, `'error'` if they rule it out. */
export type Verdict<Facts extends unknown[], Goal> =
  Contradict<[['not', Goal], ...Facts]> extends true
    ? 'ok'
    : Contradict<[Goal, ...Facts]> extends true
      ? 'error'
      : 'undecidable'
