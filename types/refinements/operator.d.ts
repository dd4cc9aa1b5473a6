// Predicates as operators. On known arguments one gives `Literal[True]` or `Literal[False]`, so `If` can ask it.

import type { One } from '../support/eager.js'
import type { Field } from '../support/field.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { Checked, IsOpen } from '../terms/operators/arguments.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { Computed, UnknownTerm } from '../terms/term.js'
import type { Bool } from '../terms/values.js'
import type { OperandOf } from './claims.js'
import type { Verdict } from './verdict.js'

/** `This` is never computed: the prover reads it. */
export interface ThisOperator extends Operator {
  name: 'This'
  result: Checked<'This', 0, OwnArgs<this['args']>, Pending>
}

export interface PredicateOperator<Name extends string, Of> extends Operator {
  name: Name
  predicate: Of
  result: Decide<PredicateOperator<Name, Of>, OwnArgs<this['args']>>
}

interface Named {
  name: string
  predicate: unknown
}

/** A predicate without arguments is about `This`. */
export type Decide<Of extends Named, Args extends unknown[]> = Args extends []
  ? Checked<Of['name'], Arity<Of>, [ThisOperator], Computed<Of, One<Computed<ThisOperator, []>>>>
  : Checked<Of['name'], Arity<Of>, Args, true> extends infer Failure extends object
    ? Failure
    : true extends IsOpen<Args[number]>
      ? Pending
      : Truths[Verdict<[], OperandOf<Computed<Of, Args>, unknown, 'condition'>>]

type Arity<Of extends Named> = Field<Of['predicate'], 'arity'> & number

interface Truths {
  ok: Bool<true>
  error: Bool<false>
  undecidable: UnknownTerm
}

/** A predicate within a refinement, where it is left for the prover. */
export interface StatedPredicate<Name extends string, Asked> extends Operator {
  name: Name
  predicate: Asked
  result: Pending
}
