// Which variables keep their literals. `If[Eq[N, Literal[0]], …]` could decide nothing once 0 had become `int`.

import type { Exact } from '../terms/callable.js'
import type { Instance, Native, Tuple } from '../terms/term.js'
import type { Variable } from '../terms/variable.js'

/** The marks for the variables whose values an operator asks about. `Eq[T, int]` asks about a class. */
export type ExactAmong<Operator, Args extends unknown[]> = Operator extends { name: 'Eq' }
  ? [Extract<Args[number], Instance | Tuple | Native>] extends [never]
    ? Exact<Counted<Args[number]>>
    : never
  : Operator extends { predicate: unknown } | { name: 'If' | 'Length' }
    ? Exact<Counted<Operator extends { name: 'If' } ? Args[0] : Args[number]>>
    : never

/** The ids of the variables that a term is, or is calculated from. */
export type Counted<Term> = Term extends Variable
  ? Term['id']
  : Term extends { operator: { sign: unknown }; args: (infer Arg)[] }
    ? Counted<Arg>
    : never
