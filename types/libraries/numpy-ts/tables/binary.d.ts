// Element-wise functions of several arrays.

import type { After } from '../../../shapes/arrays/checks.js'
import type { BroadcastAll } from '../../../shapes/arrays/resizing.js'
import type { Broadcast } from '../../../shapes/operations/broadcast.js'
import type { Made, On, Table, View } from '../../common/table/entry.js'
import type {
  BroadcastIn,
  Combine,
  Either,
  FastPath,
  KeepFirst,
  MayBePaired,
  MayBeSingle,
  MayHaveMoreAxes,
} from '../broadcasting.js'
import type { DType, Kind } from '../data-types.js'
import type {
  ArrayLike,
  Core,
  FirstType,
  Operand,
  ShapeOf,
  ShapesOf,
  TypeFor,
  TypeForBoth,
  TypeOf,
} from '../operands.js'
import type { DataType } from './creation.js'
import type { EachAxis } from './indices.js'

type Combined<Call extends Table, Type extends Kind, Paths extends FastPath = never> = Made<
  Combine<Call, Paths>,
  TypeForBoth<Call, Type>
>

type Binary<Call extends Table, Type extends Kind, Paths extends FastPath = never> = (
  x1: Operand,
  x2: Operand | number,
) => Combined<Call, Type, Paths>

// Beside a JS number `complex64` widens, and an array of one element may widen nothing.
type ExtremeKind<Call extends Table> =
  TypeOf<Call[0]> extends 'complex64'
    ? 'if float'
    : true extends MayBeSingle<ShapeOf<Call[1]>>
      ? 'unless promoted'
      : 'promoted'

type Extreme<Call extends Table> = Binary<Call, ExtremeKind<Call>, 'large single' | 'complex'>

// Whole numbers stay whole, unless the exponent is a negative or fractional JS number.
type PowerKind<Exponent> = Exponent extends number
  ? `${Exponent}` extends `-${string}` | `${string}.${string}`
    ? 'mean'
    : `${Exponent}` extends `${bigint}`
      ? 'no bool'
      : 'if float'
  : 'no bool'

export interface Arithmetic extends Table {
  add: Binary<this, 'promoted', 'single'>
  subtract: Binary<this, 'promoted', 'single'>
  multiply: Binary<this, 'promoted', 'single'>
  divide(x: Operand, divisor: Operand | number): Combined<this, 'mean', 'single' | 'complex'>
  true_divide(
    x: Operand,
    divisor: Operand | number,
  ): Made<Combine<this, 'single' | 'complex'>, TypeForBoth<this, 'mean'>, Core>
  power(x: Operand, exponent: Operand | number): Combined<this, PowerKind<this[1]>, 'single' | 'paired' | 'complex'>
  pow: this['power']
  mod: Binary<this, 'no bool', 'single'>
  remainder: Binary<this, 'no bool', 'single'>
  floor_divide: Binary<this, 'no bool', 'single'>
  fmod: Binary<this, 'each no bool', 'single'>
  divmod(x: Operand, y: Operand | number): After<Combine<this, never>, Twice<Combined<this, 'no bool', 'single'>>>
  maximum: Extreme<this>
  minimum: Extreme<this>
  fmax: Extreme<this>
  fmin: Extreme<this>
  logaddexp: Binary<this, 'float', 'paired'>
  logaddexp2: Binary<this, 'float', 'paired'>
  copysign: Binary<this, this[1] extends number ? 'float' : 'if double', 'single'>
  nextafter: Binary<this, 'float'>
  hypot: Binary<this, 'float', 'always'>
  arctan2: Binary<this, 'float', 'always'>
  atan2: Binary<this, 'float', 'always'>
  heaviside: Binary<this, 'step', 'always'>
  ldexp: Binary<this, 'first float', 'always'>
  float_power: Binary<this, 'double', 'always'>
  gcd: Binary<this, 'no bool', 'always'>
  lcm: Binary<this, 'no bool', 'always'>
  clip(
    a: Operand,
    a_min: Operand | number | null,
    a_max: Operand | number | null,
  ): Made<
    After<On<1, KeepFirst<ShapeOf<this[0]>, ShapeOf<this[1]>>>, On<2, KeepFirst<ShapeOf<this[0]>, ShapeOf<this[2]>>>>,
    TypeFor<this, 'unless bool'>
  >
}

type Twice<Result> = [Result, Result]

export interface Logic extends Table {
  greater: Binary<this, 'bool'>
  greater_equal: Binary<this, 'bool'>
  less: Binary<this, 'bool'>
  less_equal: Binary<this, 'bool'>
  equal: Binary<this, 'bool'>
  not_equal: Binary<this, 'bool'>
  logical_and: Binary<this, 'bool', 'single'>
  logical_or: Binary<this, 'bool', 'single'>
  logical_xor: Binary<this, 'bool', 'single'>
  bitwise_and: Binary<this, 'promoted'>
  bitwise_or: Binary<this, 'promoted'>
  bitwise_xor: Binary<this, 'promoted'>
  left_shift: Binary<this, 'shift', 'single'>
  right_shift: Binary<this, 'shift', 'single'>
  bitwise_left_shift: Binary<this, 'shift', 'single'>
  bitwise_right_shift: Binary<this, 'shift', 'single'>
  isclose(a: Operand, b: Operand | number, rtol?: number, atol?: number): Combined<this, 'bool'>
  allclose(a: Operand, b: Operand | number, rtol?: number, atol?: number): After<Combine<this, never>, boolean>
  where(
    condition: Operand,
    x?: ArrayLike,
    y?: ArrayLike,
  ): this[1] extends undefined
    ? EachAxis<ShapeOf<this[0]>, View<[number], 'float64', Core>>
    : Made<Where<this, ShapeOf<this[0]>, ShapeOf<this[1]>, ShapeOf<this[2]>>, DataType<this[1]>, Core>
  choose(
    a: Operand,
    choices: readonly Operand[],
  ): Made<On<1, BroadcastAll<ShapesOf<this[1]>, ShapeOf<this[0]>>>, FirstType<this[1]>>
  select(
    condlist: readonly ArrayLike[],
    choicelist: readonly ArrayLike[],
    defaultVal?: ArrayLike,
  ): Made<
    On<1, Broadcast<BroadcastAll<ShapesOf<this[1]>, On<0, BroadcastAll<ShapesOf<this[0]>>>>, ShapeOf<this[2]>>>,
    DType
  >
}

// Three large operands of as many elements are paired off in order, even if the last has more axes.
type Where<Call extends Table, Condition, Then, Else> =
  On<2, BroadcastIn<Call, On<1, BroadcastIn<Call, Condition, Then>>, Else>> extends infer Result
    ? true extends MayHaveMoreAxes<Else, Then> & MayBePaired<Condition, Then> & MayBePaired<Then, Else>
      ? After<Result, Either<Either<Condition, Then>, Result>>
      : Result
    : never
