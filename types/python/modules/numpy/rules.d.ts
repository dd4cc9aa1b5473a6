// NumPy's own rules: its data types, and the shapes that only its Python functions have.

import type { DataTypeNamed, Strong } from '../../../shapes/data-types/names.js'
import type { CanStore, PromoteAll } from '../../../shapes/data-types/promote.js'
import type { DataTypeFail, DataTypeRules, RealOf } from '../../../shapes/data-types/results.js'

export interface NumpyRules<Args extends unknown[]> {
  DataType: Args[0] extends string
    ? DataTypeNamed<Args[0]>
    : Args[0] extends number
      ? DataTypeFail<'a number is no data type; a shape of several sizes is a tuple'>
      : string
  ListType: Args[0] extends [] ? 'float64' : PromoteAll<EachStrong<Args[0]>>
  OperatorType: DataTypeRules<[Args[1], Args[2]]>[Operators[Args[0] & keyof Operators]]
  UnaryType: UnaryTypes<Args[1]>[Args[0] & keyof UnaryTypes<never>]
  StoredType: false extends CanStore<Args[0], Args[1]>
    ? DataTypeFail<`a result of ${Args[0] & string} cannot be stored in an array of ${Args[1] & string}`>
    : Args[1]
  /** `Type(rule, operands…)`: a rule of `DataTypeRules`. */
  Type: Args extends [infer Name extends keyof DataTypeRules<[]>, ...infer Types] ? DataTypeRules<Types>[Name] : never
}

type EachStrong<Types> = { [Place in keyof Types]: Strong<Types[Place]> }

interface Operators extends Record<'add' | 'mul' | 'matmul', 'Promote'>, Record<'and' | 'or' | 'xor', 'Bitwise'> {
  sub: 'Subtract'
  truediv: 'Divide'
  floordiv: 'FloorDivide'
  mod: 'FloorDivide'
  pow: 'Power'
  lshift: 'Shift'
  rshift: 'Shift'
}

interface UnaryTypes<Type> {
  neg: Type extends 'bool' ? DataTypeFail<'negation is not defined for bool; use "~"'> : Type
  pos: Type
  abs: RealOf<Type>
  invert: DataTypeRules<[Type]>['Bitwise']
}
