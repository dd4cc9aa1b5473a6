// `Head` and `Tail`.

import type { Fail } from '../../support/fail.js'
import type { OwnArgs } from '../../support/type-fn.js'
import type { IdsIn } from '../mentions.js'
import type { Print } from '../print/print.js'
import type { Repeat, Run } from '../runs/run.js'
import type { Gradual, Tuple, UnknownTerm } from '../term.js'
import type { ItemsOf } from '../values.js'
import type { Checked } from './arguments.js'
import type { Operator, Pending } from './compute.js'
import type { Open } from './operators.js'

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

/** Whether a substitution may yet change how many items a term has. */
export type Waits<Term> = Term extends Open
  ? true
  : ItemsOf<Term> extends (infer Item)[]
    ? IdsIn<Exclude<Extract<Item, Run>, Repeat>> extends never
      ? false
      : true
    : false
