// The type functions and predicates that the extended dialect has built in.

import type * as Predicates from '../refinements/builtin.js'
import type { PredicateOperator, ThisOperator } from '../refinements/operator.js'
import type { EqOperator, IfOperator } from './conditions.js'
import type { NumberOperator } from './numbers.js'
import type { EndOperator, IsEmptyOperator, LengthOperator } from './sequences.js'

export interface BuiltinOperators {
  If: IfOperator
  Eq: EqOperator
  Is: PredicateOperator<'Is', Predicates.Is>
  Even: PredicateOperator<'Even', Predicates.IsEven>

  Add: NumberOperator<'Add', '+'>
  Plus: NumberOperator<'Plus', '+'>
  Minus: NumberOperator<'Minus', '-'>
  Mul: NumberOperator<'Mul', '*'>
  Times: NumberOperator<'Times', '*'>

  Length: LengthOperator
  IsEmpty: IsEmptyOperator
  Head: EndOperator<'Head'>
  Tail: EndOperator<'Tail'>

  This: ThisOperator
  Equals: PredicateOperator<'Equals', Predicates.Equals>
  IsPositive: PredicateOperator<'IsPositive', Predicates.IsPositive>
  IsNegative: PredicateOperator<'IsNegative', Predicates.IsNegative>
  IsEven: PredicateOperator<'IsEven', Predicates.IsEven>
  IsOdd: PredicateOperator<'IsOdd', Predicates.IsOdd>
  IsLessThan: PredicateOperator<'IsLessThan', Predicates.IsLessThan>
  IsLessEq: PredicateOperator<'IsLessEq', Predicates.IsLessEq>
  IsGreater: PredicateOperator<'IsGreater', Predicates.IsGreaterThan>
  IsGreaterThan: PredicateOperator<'IsGreaterThan', Predicates.IsGreaterThan>
  IsGreaterEq: PredicateOperator<'IsGreaterEq', Predicates.IsGreaterEq>
  And: PredicateOperator<'And', Predicates.And>
  Or: PredicateOperator<'Or', Predicates.Or>
  Not: PredicateOperator<'Not', Predicates.Not>
}
