// `Length` and `IsEmpty`.

import type { RefinementsOf } from '../refinements/brand.js'
import type { IsEmpty } from '../refinements/builtin.js'
import type { ThisTerm } from '../refinements/claims.js'
import type { Decide } from '../refinements/operator.js'
import type { Fail } from '../support/fail.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { Checked } from '../terms/operators/arguments.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { Waits } from '../terms/operators/ends.js'
import type { Print } from '../terms/print/print.js'
import type { Computed, Instance, Native, NoneTerm, Refined, Tuple } from '../terms/term.js'
import type { Bool, LeastLength, LengthOf } from '../terms/values.js'

export interface LengthOperator extends Operator {
  name: 'Length'
  result: Checked<'Length', 1, OwnArgs<this['args']>, Length<this['args'][0]>>
}

/** The length of a list is the unknown size. */
type Length<Term> =
  LengthOf<Term> extends infer Known extends number
    ? Known
    : Waits<Term> extends true
      ? Pending
      : Term extends number | NoneTerm | Native<number | boolean> | Instance<{ id: 'int' | 'float' | 'bool' }>
        ? Fail<'type-function', `${Print<Term>} has no length`>
        : StatedLength<
            Term extends Refined ? Term['predicates'] : Term extends Native ? BrandPredicates<Term['type']> : []
          >

type BrandPredicates<Type> = RefinementsOf<Type> extends [infer Only extends Refined] ? Only['predicates'] : []

type StatedLength<Predicates> = Predicates extends [infer First, ...infer Rest]
  ? First extends Computed<
      { name: 'Equals' | 'Eq' },
      [Computed<{ name: 'Length' }, [ThisTerm]>, infer Size extends number]
    >
    ? Size
    : StatedLength<Rest>
  : number

export interface IsEmptyOperator extends Operator {
  name: 'IsEmpty'
  predicate: IsEmpty
  result: OwnArgs<this['args']> extends [infer Term] ? Emptiness<Term> : Decide<IsEmptyOperator, OwnArgs<this['args']>>
}

type Emptiness<Term> =
  Term extends Tuple<[]>
    ? Bool<true>
    : LeastLength<Term> extends 0
      ? Length<Term> extends infer Stopped extends Pending | Fail
        ? Stopped
        : Decide<IsEmptyOperator, [Term]>
      : Bool<false>
