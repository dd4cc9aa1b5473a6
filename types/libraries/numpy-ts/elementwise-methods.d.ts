// The element-wise methods of an array.

import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Guard } from '../common/guard.js'
import type { Shape } from '../common/shape.js'
import type { ArrayBase } from './base.js'
import type { BinaryMethod, Clipped, Limit, UnaryMethod, Unseen } from './elementwise.js'
import type { Full, Operand } from './results.js'

export interface ElementwiseMethods extends ArrayBase {
  sqrt: UnaryMethod
  cbrt: UnaryMethod
  square: UnaryMethod
  exp: UnaryMethod
  exp2: UnaryMethod
  expm1: UnaryMethod
  log: UnaryMethod
  log2: UnaryMethod
  log10: UnaryMethod
  log1p: UnaryMethod
  absolute: UnaryMethod
  fabs: UnaryMethod
  negative: UnaryMethod
  positive: UnaryMethod
  sign: UnaryMethod
  signbit: UnaryMethod
  reciprocal: UnaryMethod
  spacing: UnaryMethod
  ceil: UnaryMethod
  floor: UnaryMethod
  fix: UnaryMethod
  rint: UnaryMethod
  trunc: UnaryMethod
  sin: UnaryMethod
  cos: UnaryMethod
  tan: UnaryMethod
  arcsin: UnaryMethod
  arccos: UnaryMethod
  arctan: UnaryMethod
  sinh: UnaryMethod
  cosh: UnaryMethod
  tanh: UnaryMethod
  arcsinh: UnaryMethod
  arccosh: UnaryMethod
  arctanh: UnaryMethod
  degrees: UnaryMethod
  radians: UnaryMethod
  bitwise_not: UnaryMethod
  invert: UnaryMethod
  logical_not: UnaryMethod
  isfinite: UnaryMethod
  isinf: UnaryMethod
  isnan: UnaryMethod
  isnat: UnaryMethod
  conj: UnaryMethod
  conjugate: UnaryMethod

  add: BinaryMethod<'shortcut'>
  subtract: BinaryMethod<'shortcut'>
  multiply: BinaryMethod<'shortcut'>
  divide: BinaryMethod<'shortcut'>
  copysign: BinaryMethod<'shortcut'>
  logical_and: BinaryMethod<'shortcut'>
  logical_or: BinaryMethod<'shortcut'>
  logical_xor: BinaryMethod<'shortcut'>
  left_shift: BinaryMethod<'shortcut'>
  right_shift: BinaryMethod<'shortcut'>
  mod: BinaryMethod<'numpy'>
  remainder: BinaryMethod<'numpy'>
  floor_divide: BinaryMethod<'numpy'>
  logaddexp2: BinaryMethod<'numpy'>
  nextafter: BinaryMethod<'numpy'>
  greater: BinaryMethod<'numpy'>
  greater_equal: BinaryMethod<'numpy'>
  less: BinaryMethod<'numpy'>
  less_equal: BinaryMethod<'numpy'>
  equal: BinaryMethod<'numpy'>
  not_equal: BinaryMethod<'numpy'>
  bitwise_and: BinaryMethod<'numpy'>
  bitwise_or: BinaryMethod<'numpy'>
  bitwise_xor: BinaryMethod<'numpy'>
  power: BinaryMethod<'paired'>
  logaddexp: BinaryMethod<'paired'>
  arctan2: BinaryMethod<'first'>
  hypot: BinaryMethod<'first'>
  heaviside: BinaryMethod<'first'>

  round<Of extends Shape>(this: Operand<Of>, decimals?: number): Full<Of>
  around<Of extends Shape>(this: Operand<Of>, decimals?: number): Full<Of>
  byteswap<Of extends Shape>(this: Operand<Of>, inplace?: boolean): Full<Of>
  clip<Of extends Shape, Low extends Shape = [], High extends Shape = []>(
    this: Operand<Of>,
    low: Limit<Low, Clipped<Of, Low, []>>,
    high: Limit<High, Clipped<Of, [], High>>,
  ): Full<Of>
  divmod<Left extends Shape, Untyped extends Operand = never, Right extends Shape = Unseen<Untyped>>(
    this: Operand<Left>,
    other: Guard<Operand<Right> | Untyped | number, Broadcast<Left, Right>>,
  ): [Full<Broadcast<Left, Right>>, Full<Broadcast<Left, Right>>]
  isclose<Left extends Shape, Untyped extends Operand = never, Right extends Shape = Unseen<Untyped>>(
    this: Operand<Left>,
    other: Guard<Operand<Right> | Untyped | number, Broadcast<Left, Right>>,
    rtol?: number,
    atol?: number,
  ): Full<Broadcast<Left, Right>>
  allclose<Left extends Shape, Right extends Shape = []>(
    this: Operand<Left>,
    other: Guard<Operand<Right> | number, Broadcast<Left, Right>>,
    rtol?: number,
    atol?: number,
  ): boolean
}
