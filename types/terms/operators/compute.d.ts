// Operators: functions from terms to terms that wait until their arguments are known.

import type { TypeFn } from '../../support/type-fn.js'
import type { Computed } from '../term.js'

/** `args` are terms. `result` is a term, a `Fail`, or `Pending`. */
export interface Operator extends TypeFn {
  name: string
}

/** An operator's answer while its arguments are open. */
export interface Pending {
  kind: 'pending'
}

/** The operator's result, or a `Computed` that each substitution tries again. */
export type Compute<Of, Args> =
  ResultOf<Of & Record<'args', Args>> extends infer Result
    ? Result extends Pending
      ? Computed<Of, Args>
      : Result
    : never

// A pattern would also run the operator without arguments, and compare the two results.
type ResultOf<Applied> = Applied['result' & keyof Applied]
