// What every type function checks of its arguments.

import type { Fail } from '../../support/fail.js'
import type { Children } from '../children.js'
import type { IdsInAll } from '../mentions.js'
import type { Computed, Refined } from '../term.js'
import type { Open } from './operators.js'

export type IsOpen<Term> = Term extends Open ? true : false

/** Whether terms hold nothing that waits or has failed. The predicates of a refined type wait for ever. */
export type AreSettled<Terms extends unknown[]> = IdsInAll<Terms> | Unsettled<Terms[number]> extends never
  ? true
  : false

type Unsettled<Term> = Term extends number
  ? never
  : unknown extends Term
    ? never
    : Term extends Computed | Fail
      ? Term
      : AllUnsettled<Term extends Refined ? [Term['base']] : Children<Term>>

type AllUnsettled<Terms> = Terms extends (infer Term)[] ? Unsettled<Term> : never

/** `Result`, unless the arguments are too many or too few, or one of them has failed. */
export type Checked<
  Name extends string,
  Arity extends number,
  Args extends unknown[],
  Result,
> = Args['length'] extends Arity ? FirstFailure<Args, Result> : WrongCount<Name, Arity, Args['length']>

export type FirstFailure<Args, Otherwise> = Args extends [infer First, ...infer Rest]
  ? First extends Fail
    ? First
    : FirstFailure<Rest, Otherwise>
  : Otherwise

export type WrongCount<Name extends string, Arity extends number, Given extends number> = Fail<
  'type-arguments',
  `${Name} takes ${Arity} argument${Arity extends 1 ? '' : 's'}, not ${Given}`
>
