// What an equation in a refinement says of a variable: given a pair, `Equals[Length[This], N]` makes `N` 2.

import type { AnyDim } from '../arithmetic/dim.js'
import type { Absent } from '../support/absent.js'
import type { Within } from '../terms/children.js'
import type { Mentions } from '../terms/mentions.js'
import type { Same } from '../terms/same.js'
import type { Computed, Literal, Native, Refined } from '../terms/term.js'
import type { Variable } from '../terms/variable.js'
import type { RefinementsOf } from './brand.js'
import type { OperandOf, ThisTerm } from './claims.js'
import type { SubjectOf } from './subject.js'

type Equality<Left, Right> = Computed<{ name: 'Equals' | 'Eq' }, [Left, Right]>

/** A value and the side of an equation that must equal it, which mentions one of the ids `Free`. Else `Absent`. */
export type Witness<Source, Predicates, Free> = Predicates extends [infer First, ...infer Rest]
  ? KnownSideFirst<First, Free> extends [infer Closed, infer Open]
    ? ValueAt<Closed, Source> extends infer Value
      ? IsOneValue<Value> extends false
        ? Witness<Source, Rest, Free>
        : [Value, Open]
      : never
    : Witness<Source, Rest, Free>
  : Absent

/** A length that equals some `int` says nothing of which. */
type IsOneValue<Term> = Term extends Absent
  ? false
  : [Exclude<Within<Term>, Variable | Computed | Literal | Native<AnyDim>>] extends [never]
    ? true
    : false

/** The sides of an equation, the one without free variables first. */
type KnownSideFirst<Predicate, Free> =
  Predicate extends Equality<infer Left, infer Right>
    ? Mentions<Left, Free> extends Mentions<Right, Free>
      ? Absent
      : Mentions<Left, Free> extends true
        ? [Right, Left]
        : [Left, Right]
    : Absent

/** What an expression is where `This` is a value of `Source`: a literal, or what the source's predicates equate it to. */
type ValueAt<Expression, Source> =
  OperandOf<Expression, SubjectOf<Source, 'This'>, 'witness'> extends infer Value extends number | string
    ? Value extends string
      ? Literal<'str', Value>
      : Value
    : [Expression, Source] extends [ThisTerm, Variable | AnyDim | Native<AnyDim>]
      ? Source
      : StatedValue<Expression, PredicatesOf<Source>>

type PredicatesOf<Term> = Term extends Refined
  ? [...Term['predicates'], ...PredicatesOf<Term['base']>]
  : Term extends Variable<any, Refined>
    ? Term['bound']['predicates']
    : Term extends Native
      ? RefinementsOf<Term['type']> extends [infer Only extends Refined]
        ? Only['predicates']
        : []
      : []

type StatedValue<Expression, Predicates> = Predicates extends [infer First, ...infer Rest]
  ? First extends Equality<infer Left, infer Right>
    ? Same<Left, Expression> extends true
      ? Right
      : Same<Right, Expression> extends true
        ? Left
        : StatedValue<Expression, Rest>
    : StatedValue<Expression, Rest>
  : Absent
