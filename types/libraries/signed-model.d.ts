// A call of a loaded model, which is known only by the signature that a cast gave it.

import type { Fail } from '../support/fail.js'
import type { Outcome, ResultOf } from '../typescript/call/outcome.js'
import type { AnyPlan } from '../typescript/call/plan.js'

/** A Fail if the signature is wrong, or refuses the arguments. `Args` is `unknown` if their types say too little. */
export type Refusal<Of extends AnyPlan, Args> = Of['callee'] extends Fail
  ? Of['callee']
  : Args extends unknown[]
    ? [Extract<Outcome<Args, Of>, Fail>] extends [never]
      ? []
      : Extract<Outcome<Args, Of>, Fail>
    : []

/** What the signature returns. Its sizes are unknown if the arguments are, or have been refused. */
export type Returned<Of extends AnyPlan, Args> = Of['callee'] extends Fail
  ? any
  : [Args, Refusal<Of, Args>] extends [unknown[], []]
    ? ResultOf<Args, Of>
    : Of['layout']['erasedResult']
