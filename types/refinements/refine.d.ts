// Building a refined type, for `Annotated` and `assume`.

import type { Fail } from '../support/fail.js'
import type { Field } from '../support/field.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { Compute, Operator, Pending } from '../terms/operators/compute.js'
import type { Print, PrintItems } from '../terms/print/print.js'
import type { Computed, Gradual, Refined, Universal } from '../terms/term.js'
import type { Bool } from '../terms/values.js'
import type { PredicateTerm, ThisTerm } from './claims.js'
import type { StatedPredicate } from './operator.js'
import type { Subject, SubjectOf } from './subject.js'
import type { Contradict } from './verdict.js'

/** A type function that is still waiting for `This` may yet give a bool. */
type Condition = PredicateTerm | Computed<{ definition: unknown } | { name: 'If' }>

/** `Annotated[Base, *Metadata]`, or a `Fail` if no value can satisfy it. Metadata that is no predicate is ignored. */
export type Refine<Base, Metadata, Kept extends unknown[] = []> = Metadata extends [infer First, ...infer Rest]
  ? First extends Condition | Bool<false>
    ? Refine<Base, Rest, [...Kept, Quote<First>]>
    : First extends Computed
      ? NoPredicate<First>
      : First extends Fail
        ? First
        : Refine<Base, Rest, Kept>
  : Kept extends []
    ? Base
    : Consistent<Base extends Refined ? Refined<Base['base'], [...Base['predicates'], ...Kept]> : Refined<Base, Kept>>

/** The type of `assume(value, *Predicates)`. */
export type Assume<Value, Predicates extends unknown[]> =
  Exclude<Predicates[number], Condition | Bool<boolean> | Gradual | Fail> extends infer Others
    ? [Others] extends [never]
      ? Refine<Value, Predicates>
      : NoPredicate<Others>
    : never

type NoPredicate<Term> = Fail<'invalid-predicate', `${Print<Term>} is not a predicate`>

export type Consistent<Term extends Refined> =
  SubjectOf<Term, 'This'> extends Subject<any, any, infer Facts>
    ? Contradict<Facts> extends true
      ? Fail<'contradiction', `no ${Print<Term['base']>} satisfies ${PrintItems<Term['predicates']>}`>
      : Term
    : never

/**
 * Within a refinement, an operator gives way only to an exact number. Otherwise it stays as written, for messages to
 * name it and for the prover to see what is known of its arguments.
 */
type Quote<Term> = Term extends ThisTerm
  ? Term
  : Term extends Computed
    ? Computed<QuoteOperator<Term['operator']>, QuoteEach<Term['args'], []>>
    : Term extends Refined
      ? Term & Universal
      : Term

type QuoteEach<Terms, Done extends unknown[]> = Terms extends [infer First, ...infer Rest]
  ? QuoteEach<Rest, [...Done, Quote<First>]>
  : Done

type QuoteOperator<Of> = Of extends { name: infer Name extends string; predicate: infer Asked }
  ? StatedPredicate<Name, Asked>
  : Of extends { sign: infer Sign }
    ? ExactOnly<Of> & { sign: Sign }
    : Of extends { name: 'Length' }
      ? ExactOnly<Of>
      : Of

interface ExactOnly<Of> extends Operator {
  name: Field<Of, 'name'> & string
  result: Exact<Compute<Of, OwnArgs<this['args']>>>
}

type Exact<Result> = Result extends number ? (number extends Result ? Pending : Result) : Pending
