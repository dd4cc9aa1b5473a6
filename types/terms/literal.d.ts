// Telling literals from other terms. A literal int is a bare number, as a named size is.

import type { AnyDim } from '../arithmetic/dim.js'
import type { Literal } from './term.js'

/** Whether a term is a literal int. */
export type IsExact<Type> = Type extends AnyDim
  ? false
  : Type extends number
    ? number extends Type
      ? false
      : true
    : false

/** Whether a term is a literal of any class. */
export type IsLiteral<Type> = Type extends Literal ? true : IsExact<Type>
