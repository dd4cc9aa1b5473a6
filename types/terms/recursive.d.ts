// An alias within its own definition, as the inner `Json` of `type Json = int | list[Json]`.
//
// What is given for it is checked against the definition. A value that has it is gradual, since no test narrows it.

import type { Eager } from '../support/eager.js'
import type { Apply } from '../support/type-fn.js'
import type { UnknownTerm } from './term.js'
import type { MembersOf } from './union.js'

interface RecursiveFields<in out Name, in out Definition, in out Args> {
  kind: 'any'
  name: Name
  definition: Definition
  args: Args
}

/** `Definition` is a `TypeFn` from the items in the alias's brackets to its term. */
export type Recursive<Name = any, Definition = any, Args = any> = Eager<RecursiveFields<Name, Definition, Args>>

/** One level of its definition. An alias that is a member of its own union means nothing, and has been reported. */
export type Unrolled<Alias extends Recursive> =
  Apply<Alias['definition'], Alias['args']> extends infer Term
    ? [Extract<MembersOf<Term>[number], Recursive>] extends [never]
      ? Term
      : UnknownTerm
    : never
