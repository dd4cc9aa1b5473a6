// `Length`, `IsEmpty`, `Head` and `Tail`.

import type { RefinementsOf } from '../refinements/brand.js'
import type { IsEmpty } from '../refinements/builtin.js'
import type { ThisTerm } from '../refinements/claims.js'
import type { Decide } from '../refinements/operator.js'
import type { Fail } from '../support/fail.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { IdsIn } from '../terms/mentions.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { Open } from '../terms/operators/operators.js'
import type { Print } from '../terms/print/print.js'
import type { Repeat, Run } from '../terms/runs/run.js'
import type { Computed, Gradual, Instance, Native, NoneTerm, Refined, Tuple, UnknownTerm } from '../terms/term.js'
import type { Checked } from './arguments.js'
import type { Bool, ItemsOf, LeastLength, LengthOf } from './values.js'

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

/** Whether a substitution may yet change how many items a term has. */
type Waits<Term> = Term extends Open
  ? true
  : ItemsOf<Term> extends (infer Item)[]
    ? [IdsIn<Exclude<Extract<Item, Run>, Repeat>>] extends [never]
      ? false
      : true
    : false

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

export interface EndOperator<Name extends 'Head' | 'Tail'> extends Operator {
  name: Name
  result: Checked<Name, 1, OwnArgs<this['args']>, Split<Name, this['args'][0], ItemsOf<this['args'][0]>>>
}

type Split<Name extends string, Term, Items> = Items extends [infer First, ...infer Rest]
  ? First extends Run
    ? SplitRun<Name, Term, Items>
    : Name extends 'Head'
      ? First
      : Tuple<Rest>
  : Term extends Open
    ? Pending
    : Term extends Gradual
      ? Term
      : Fail<'type-function', `${Name} needs a tuple with an item, not ${Print<Term>}`>

type SplitRun<Name, Term, Items> = Items extends [Repeat<infer Each>]
  ? Name extends 'Head'
    ? Each
    : Tuple<Items>
  : Waits<Term> extends true
    ? Pending
    : UnknownTerm
