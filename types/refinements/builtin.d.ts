// The built-in predicates, on the same protocol as a user's.

import type { Predicate } from './predicate.js'

interface Builtin extends Predicate {
  /** Its name alone says what it means. */
  builtin: true
}

interface Unary extends Builtin {
  arity: 1
}

interface Binary extends Builtin {
  arity: 2
}

export interface IsPositive extends Unary {
  claim: ['<', 0, this['args'][0]]
}

export interface IsNegative extends Unary {
  claim: ['<', this['args'][0], 0]
}

export interface IsEven extends Unary {
  claim: ['%', this['args'][0], 2, 0]
}

export interface IsOdd extends Unary {
  claim: ['%', this['args'][0], 2, 1]
}

export interface Equals extends Binary {
  claim: ['==', this['args'][0], this['args'][1]]
}

export interface IsLessThan extends Binary {
  claim: ['<', this['args'][0], this['args'][1]]
}

export interface IsLessEq extends Binary {
  claim: ['<=', this['args'][0], this['args'][1]]
}

export interface IsGreaterThan extends Binary {
  claim: ['<', this['args'][1], this['args'][0]]
}

export interface IsGreaterEq extends Binary {
  claim: ['<=', this['args'][1], this['args'][0]]
}

export interface And extends Builtin {
  claim: ['and', this['args']]
}

export interface Or extends Builtin {
  claim: ['or', this['args']]
}

export interface Not extends Unary {
  claim: ['not', this['args'][0]]
}

/** `Is[Condition]` says no more than its condition. */
export interface Is extends Unary {
  claim: ['and', this['args']]
}

export interface IsEmpty extends Unary {
  /** It is given the length of its argument. */
  onLength: true
  claim: ['==', this['args'][0], 0]
}

/** Each by the name that it has in annotations. */
export interface BuiltinPredicates {
  Is: Is
  Eq: Equals
  Even: IsEven
  IsEmpty: IsEmpty
  Equals: Equals
  IsPositive: IsPositive
  IsNegative: IsNegative
  IsEven: IsEven
  IsOdd: IsOdd
  IsLessThan: IsLessThan
  IsLessEq: IsLessEq
  IsGreater: IsGreaterThan
  IsGreaterThan: IsGreaterThan
  IsGreaterEq: IsGreaterEq
  And: And
  Or: Or
  Not: Not
}
