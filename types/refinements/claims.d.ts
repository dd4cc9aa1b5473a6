// From the predicates of an `Annotated` to their claims.
//
// `Place` names the spot in the predicate, so that each value that is known only by its type gets a name of its own.

import type { Add } from '../arithmetic/size.js'
import type { Fail } from '../support/fail.js'
import type { Compute } from '../terms/operators/compute.js'
import type { Computed, Refined, Universal, UnknownTerm } from '../terms/term.js'
import type { Choose, Combine } from './combine.js'
import type { NormalizeEach } from './normalize.js'
import type { Claim, Predicate } from './predicate.js'
import type { KeyOf, Quantity } from './quantity.js'
import type { Impossible } from './search.js'
import type { LengthValueOf, Subject, SubjectOf, ValueOf } from './subject.js'

/** Matches `This`. */
export type ThisTerm = Computed<{ name: 'This' }>

/** Matches the use of a predicate. */
export type PredicateTerm = Computed<{ predicate: unknown }>

export type ClaimsOf<Predicates, This, Place, Done extends unknown[] = []> = Predicates extends [
  infer First,
  ...infer Rest,
]
  ? ClaimsOf<Rest, This, Place, [...Done, OperandOf<First, This, `${Place & string}.${Done['length']}`>]>
  : Done

/** A literal, a `Quantity`, or the claim of a predicate. */
export type OperandOf<Term, This, Place extends string> = Term extends PredicateTerm
  ? ClaimOf<Term['operator'], Term['args'], ArgumentsOf<Term, This, Place>>
  : Term extends Computed<{ name: 'Length' }, [infer Of]>
    ? LengthValueOf<SubjectAt<Of, This, Place>>
    : Term extends Computed<{ sign: infer Sign }, infer Args>
      ? Combine<Sign, ClaimsOf<Args, This, Place>>
      : Term extends Computed<{ name: 'If' }, infer Args>
        ? Choose<ClaimsOf<Args, This, Place>>
        : ValueOf<SubjectAt<Term, This, Place>>

type SubjectAt<Term, This, Place> = Term extends ThisTerm
  ? This
  : Term extends Computed
    ? ResultOf<Term['operator'], Term['args'], This, ClaimsOf<Term['args'], This, Place>>
    : SubjectOf<Term, Place>

/** What `Head` or a user's function gives is named after its operands, so that each mention is the same value. */
type ResultOf<Of extends { name: string }, Args, This, Operands> = SubjectOf<
  Computable<Compute<Of, TermsOf<Args, This, Operands>>>,
  `${Of['name']}${KeyOf<Operands>}`
>

type TermsOf<Args, This, Operands> = {
  [Index in keyof Args]: Operands[Index & keyof Operands] extends infer Value extends number
    ? Value
    : Args[Index] extends PredicateTerm | Computed<{ sign: unknown } | { name: 'Length' | 'If' }>
      ? UnknownTerm
      : BaseOf<SubjectAt<Args[Index], This, 'argument'>>
}

type BaseOf<Of> = Of extends Subject ? Of['base'] : never

type Computable<Result> = Result extends Computed | Fail ? UnknownTerm : Result

type ArgumentsOf<Term extends Computed, This, Place extends string> = Term['operator'] extends {
  predicate: { onLength: true }
}
  ? [LengthValueOf<SubjectAt<Term['args'][0], This, Place>>]
  : ClaimsOf<Term['args'], This, Place>

/**
 * A claim about every value of a type is refuted by any one of them, but as a fact it can only be used on examples.
 * Those are the whole numbers of the type that lie next to the literals in it.
 */
type ClaimOf<Of, Terms, Operands extends unknown[]> = Terms extends [infer Left, infer Right]
  ? Operands extends [infer A, infer B]
    ? Right extends Universal
      ? ['every', Ask<Of, Operands>, AskEach<Of, Examples<Right>, [A], []>]
      : Left extends Universal
        ? ['every', Ask<Of, Operands>, AskEach<Of, Examples<Left>, [], [B]>]
        : Ask<Of, Operands>
    : never
  : Ask<Of, Operands>

type AskEach<Of, Values, Before extends unknown[], After extends unknown[]> = {
  [Index in keyof Values]: Ask<Of, [...Before, Values[Index], ...After]>
}

type Examples<Term> = Term extends Refined
  ? Members<Neighbours<Term['predicates'], [-2, -1, 0, 1, 2]>, Term['predicates'], Term['base'], []>
  : never

type Neighbours<Terms, Done extends unknown[]> = Terms extends [infer First, ...infer Rest]
  ? First extends Computed
    ? Neighbours<[...First['args'], ...Rest], Done>
    : Neighbours<
        Rest,
        First extends number ? [...Done, Add<First, -2>, Add<First, -1>, First, Add<First, 1>, Add<First, 2>] : Done
      >
  : Done

type Members<Values, Predicates, Base, Done extends unknown[]> = Values extends [infer First, ...infer Rest]
  ? Members<
      Rest,
      Predicates,
      Base,
      [Base, IsMember<First, Predicates>] extends [NumberTerm, true] ? [...Done, First] : Done
    >
  : Done

type NumberTerm = { class: { id: 'int' | 'float' } } | { name: 'int' | 'float' }

type IsMember<Value, Predicates> = Value extends number
  ? Impossible<NormalizeEach<[['and', ClaimsOf<Predicates, Subject<Value, '', []>, 'example'>]], false>>
  : false

/** What the predicate of an operator says of these operands. */
type Ask<Of, Operands extends unknown[]> = Of extends {
  name: infer Name extends string
  predicate: infer Asked extends Predicate
}
  ? Answer<Asked & { args: Operands }, Name, Operands>
  : never

type Answer<Asked extends Predicate, Name extends string, Operands extends unknown[]> = [
  Extract<Operands[number], Quantity>,
] extends [never]
  ? boolean extends Asked['holds']
    ? Meaning<Asked['claim'], Name, Operands>
    : Asked['holds']
  : Meaning<Asked['claim'], Name, Operands>

type Meaning<Stated, Name extends string, Operands> = Claim extends Stated
  ? Operands extends [infer First, ...infer Others]
    ? ['has', First, `${Name}${KeyOf<Others>}`, true]
    : never
  : Stated
