// The type functions and predicates that the extended dialect has built in.

import type { BuiltinPredicates } from '../refinements/builtin.js'
import type { PredicateOperator, ThisOperator } from '../refinements/operator.js'
import type { EndOperator } from '../terms/operators/ends.js'
import type { Signs } from '../terms/operators/operators.js'
import type { EqOperator, IfOperator } from './conditions.js'
import type { NumberOperator } from './numbers.js'
import type { IsEmptyOperator, LengthOperator } from './sequences.js'

type NumberOperators = { [Name in keyof Signs]: NumberOperator<Name, Signs[Name]> }

type PredicateOperators = {
  [Name in Exclude<keyof BuiltinPredicates, 'Eq' | 'IsEmpty'>]: PredicateOperator<Name, BuiltinPredicates[Name]>
}

export interface BuiltinOperators extends NumberOperators, PredicateOperators {
  If: IfOperator
  Eq: EqOperator
  Length: LengthOperator
  IsEmpty: IsEmptyOperator
  Head: EndOperator<'Head'>
  Tail: EndOperator<'Tail'>
  This: ThisOperator
}
