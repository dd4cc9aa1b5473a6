// The terms directly within a term. Every walk that only reads goes through this one table.

import type { One, Two } from '../support/eager.js'
import type { Callable, Overloaded, Parameter, ParameterList } from './callable.js'
import type { AnyDataType } from './data-type.js'
import type { Recursive } from './recursive.js'
import type { Mapped, Repeat, Spread } from './runs/run.js'
import type { ClassObject, Computed, Fresh, Instance, Native, Refined, Tuple, Union } from './term.js'
import type { Variable, Variadic } from './variable.js'

export type Children<Term> = Term extends number
  ? []
  : Term extends Instance | Computed
    ? Term['args']
    : Term extends Tuple
      ? Term['items']
      : Term extends Union
        ? Term['members']
        : Term extends ClassObject | Fresh | Repeat | Spread
          ? One<Term['of']>
          : Term extends Parameter
            ? One<Term['type']>
            : CallableOrWrapperChildren<Term>

type CallableOrWrapperChildren<Term> = Term extends Callable
  ? [...Term['parameters'], ...One<Term['returns']>]
  : Term extends ParameterList
    ? Term['parameters']
    : Term extends Overloaded
      ? Term['signatures']
      : Term extends Mapped
        ? Two<Term['template'], Term['over']>
        : Term extends Refined
          ? [...One<Term['base']>, ...Term['predicates']]
          : Term extends Recursive
            ? Term['args']
            : []

/** The same as a TypeScript union. The commonest kinds are answered without a list. */
export type ChildOf<Term> = Term extends Instance
  ? Term['args'][number]
  : Term extends Tuple
    ? Term['items'][number]
    : Term extends Parameter
      ? Term['type']
      : Children<Term> extends infer List extends unknown[]
        ? List[number]
        : never

/**
 * A term and all that is within it, as a TypeScript union. It is for asking what occurs, in no order.
 * `any` ends the walk: the compiler tries it when it checks a declaration.
 */
export type Within<Term> = Term extends number
  ? never
  : unknown extends Term
    ? never
    : Term extends Leaf
      ? Term
      : Term extends TensorOfVariables
        ? Term | Term['args'][number] | Term['args'][1]['items'][number]
        : Within<ChildOf<Term>> extends infer Inner
          ? Term | Inner
          : never

// The commonest terms, which need no walk.
type Leaf = Variable | Variadic | Native | AnyDataType | Tuple<number[]>

type TensorOfVariables = Instance<any, [Leaf, Tuple<(Variable | Variadic)[]>]>
