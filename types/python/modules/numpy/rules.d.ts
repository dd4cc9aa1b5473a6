// NumPy's own rules: its data types, and the shapes that only its Python functions have.

import type { GufuncOf } from '../../../annotations/arrays/gufunc.js'
import type { TensorEntity } from '../../../annotations/names/environment.js'
import type { ComplexFloating, DataTypeNamed, Integer, Strong } from '../../../shapes/data-types/names.js'
import type { CanStore, PromoteAll } from '../../../shapes/data-types/promote.js'
import type { DataTypeFail, DataTypeRules, Except, RealOf } from '../../../shapes/data-types/results.js'
import type { MatMul } from '../../../shapes/operations/mat-mul.js'
import type { Context, NoHost } from '../../../solver/context.js'
import type { Dialects } from '../../../terms/dialect.js'
import type { UnknownTerm } from '../../../terms/term.js'
import type { Plain } from '../../builtins/builtin.js'
import type { StubClass } from '../../builtins/stub.js'

export interface NumpyRules<Args extends unknown[]> {
  DataType: Args[0] extends string
    ? string extends DataTypeNamed<Args[0]>
      ? UnknownTerm
      : DataTypeNamed<Args[0]>
    : Args[0] extends number
      ? DataTypeFail<'a number is no data type; a shape of several sizes is a tuple'>
      : UnknownTerm
  ListType: Args[0] extends []
    ? 'float64'
    : Args[0] extends [unknown, ...unknown[]]
      ? PromoteAll<EachStrong<Args[0]>>
      : Strong<Args[0][number & keyof Args[0]]>
  OperatorType: DataTypeRules<[Args[1], Args[2]]>[Operators[Args[0] & keyof Operators]]
  UnaryType: UnaryTypes<Args[1]>[Args[0] & keyof UnaryTypes<never>]
  StoredType: false extends CanStore<Args[0], Args[1]>
    ? DataTypeFail<`a result of ${Args[0] & string} cannot be stored in an array of ${Args[1] & string}`>
    : Args[1]
  /** `Type(rule, operands…)`: a rule of `DataTypeRules` or of `UfuncTypes`. */
  Type: Args extends [infer Name, ...infer Types]
    ? Name extends keyof DataTypeRules<[]>
      ? DataTypeRules<Types>[Name]
      : UfuncTypes<Types>[Name & keyof UfuncTypes<[]>]
    : never
  /** What `item()` gives. */
  PythonScalar: Args[0] extends 'bool'
    ? Plain<'bool'>
    : Args[0] extends Integer
      ? Plain<'int'>
      : Args[0] extends 'float16' | 'float32' | 'float64'
        ? Plain<'float'>
        : Args[0] extends 'complex64' | 'complex128'
          ? Plain<'complex'>
          : UnknownTerm
  /** Numbers or lists of them. An array of them is not followed. */
  Widths: Args[0] extends number | (number | number[])[] ? Args[0] : UnknownTerm
  Gufunc: GufuncOf<
    Args[0] & string,
    TensorEntity<StubClass<'NDArray'>>,
    Context<Dialects['extended'], 'eager', NoHost, never>
  >
  MultiDot: Args[0] extends [infer First, ...infer Rest] ? MultiDot<First, Rest> : UnknownTerm
}

interface UfuncTypes<Types extends unknown[]> {
  /** Its `reduce` is a sum. */
  Add: PromoteAll<Types>
  Double: PromoteAll<[...Types, 'float64']>
  RealFloat: Except<DataTypeRules<Types>['Float'], ComplexFloating, 'this function'>
  Rounding: Except<PromoteAll<Types>, ComplexFloating, 'rounding'>
  Signed: Except<PromoteAll<Types>, 'bool', 'a sign'>
}

type MultiDot<Product, Shapes> = Shapes extends [infer Next, ...infer Rest]
  ? MultiDot<MatMul<Product, Next>, Rest>
  : Product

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
