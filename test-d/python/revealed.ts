// What `Reveal` says in the dialect `spec`, as one text that a test can state.

import type { Fail, Reveal } from '../../index.js'

/** The printed type, or `error: ` and the message. */
export type Revealed<Source, Expression> =
  Reveal<Source, Expression, { dialect: 'spec' }> extends infer Result
    ? Result extends Fail
      ? `error: ${Result['message']}`
      : Result
    : never
