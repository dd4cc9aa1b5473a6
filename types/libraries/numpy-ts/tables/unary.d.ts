// Functions of one array that keep its shape.

import type { Made, Table } from '../../common/table/entry.js'
import type { Kind } from '../data-types.js'
import type { Core, Like, Operand, ShapeOf, TypeFor } from '../operands.js'

type Mapped<Call extends Table, Type extends Kind> = Made<ShapeOf<Call[0]>, TypeFor<Call, Type>>

type Unary<Call extends Table, Type extends Kind> = (x: Operand) => Mapped<Call, Type>

export interface Transcendental extends Table {
  sin: Unary<this, 'float'>
  sinh: Unary<this, 'float'>
  cos: Unary<this, 'float'>
  cosh: Unary<this, 'float'>
  tan: Unary<this, 'float'>
  tanh: Unary<this, 'float'>
  asin: Unary<this, 'float'>
  asinh: Unary<this, 'float'>
  acos: Unary<this, 'float'>
  acosh: Unary<this, 'float'>
  atan: Unary<this, 'float'>
  atanh: Unary<this, 'float'>
  arcsin: Unary<this, 'float'>
  arcsinh: Unary<this, 'float'>
  arccos: Unary<this, 'float'>
  arccosh: Unary<this, 'float'>
  arctan: Unary<this, 'float'>
  arctanh: Unary<this, 'float'>
  exp: Unary<this, 'float'>
  exp2: Unary<this, 'float'>
  expm1: Unary<this, 'float'>
  log: Unary<this, 'float'>
  log2: Unary<this, 'float'>
  log10: Unary<this, 'float'>
  log1p: Unary<this, 'float'>
  sqrt: Unary<this, 'float'>
  cbrt: Unary<this, 'float'>
  degrees: Unary<this, 'float'>
  radians: Unary<this, 'float'>
  deg2rad: Unary<this, 'float'>
  rad2deg: Unary<this, 'float'>
  sinc: Unary<this, 'mean'>
  i0: Unary<this, 'mean'>
  angle(x: Operand, deg?: boolean): Mapped<this, 'angle'>
  unwrap(p: Operand, discont?: number, axis?: number, period?: number): Mapped<this, 'mean'>
}

export interface Unaries extends Table {
  negative: Unary<this, 'same'>
  positive: Unary<this, 'same'>
  sign: Unary<this, 'same'>
  copy: Unary<this, 'same'>
  invert: Unary<this, 'same'>
  bitwise_not: Unary<this, 'same'>
  bitwise_invert: Unary<this, 'same'>
  ceil: Unary<this, 'unless bool'>
  floor: Unary<this, 'unless bool'>
  fix: Unary<this, 'unless bool'>
  trunc: Unary<this, 'unless bool'>
  abs: Unary<this, 'real'>
  absolute: Unary<this, 'real'>
  real: Unary<this, 'real'>
  imag: Unary<this, 'real'>
  square: Unary<this, 'no bool'>
  reciprocal: Unary<this, 'no bool'>
  conj: Unary<this, 'no bool'>
  conjugate: Unary<this, 'no bool'>
  fabs: Unary<this, 'float'>
  rint: Unary<this, 'float'>
  spacing: Unary<this, 'if float'>
  bitwise_count: Unary<this, 'uint8'>
  logical_not: Unary<this, 'bool'>
  signbit: Unary<this, 'bool'>
  isfinite: Unary<this, 'bool'>
  isinf: Unary<this, 'bool'>
  isnan: Unary<this, 'bool'>
  isnat: Unary<this, 'bool'>
  isneginf: Unary<this, 'bool'>
  isposinf: Unary<this, 'bool'>
  isreal: Unary<this, 'bool'>
  iscomplex: Unary<this, 'bool'>
  around(a: Operand, decimals?: number): Mapped<this, 'unless bool'>
  round: this['around']
  nan_to_num(x: Operand, nan?: number, posinf?: number, neginf?: number): Mapped<this, 'same'>
  real_if_close(x: Operand, tol?: number): Mapped<this, 'if float'>
  byteswap(a: Operand, inplace?: boolean): Like<this, ShapeOf<this[0]>, Core>
  frexp(x: Operand): [Mapped<this, 'float'>, Mapped<this, 'int32'>]
  modf(x: Operand): [Mapped<this, 'float'>, Mapped<this, 'float'>]
}
