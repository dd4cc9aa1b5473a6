// Element-wise functions. numpy-ts broadcasts in four ways, and only the first is NumPy's.

import type { Compare } from '../../arithmetic/size.js'
import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Size } from '../../shapes/operations/size.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { Guard, Refuse } from '../common/guard.js'
import type { Shape } from '../common/shape.js'
import type { Core, DataShape, Full, MayBeLarge, Operand } from './results.js'

interface Rules<Left, Right> {
  numpy: Broadcast<Left, Right>
  /** A second operand of one element may be read as a scalar, and then does not raise the rank. */
  shortcut: UnknownIf<MayBeSingle<Right>, Left, Broadcast<Left, Right>>
  /** As `shortcut`, and two operands of as many elements, from 32 up, may be paired off in order. */
  paired: UnknownIf<MayBeSingle<Right> | MayBePaired<Left, Right>, Left, Broadcast<Left, Right>>
  /** The result has the first operand's shape, whatever the second is. */
  first: KeepsFirst<Left, Right, Broadcast<Left, Right>>
}

type Rule = keyof Rules<[], []>

type Combine<Kind extends Rule, Left, Right> = Rules<Left, Right>[Kind]

// The library gives either `Left` or `Result`. That is no matter if they are the same.
type UnknownIf<Doubt, Left, Result> = Result extends Shape
  ? true extends Doubt
    ? [Left] extends [Readonly<Result>]
      ? Result
      : number[]
    : Result
  : Result

type MayBeSingle<Of> = Of extends Shape
  ? false extends { [Axis in keyof Of]: 1 extends Of[Axis] ? true : false }[number]
    ? false
    : true
  : never

type MayBePaired<Left, Right> =
  Compare<Size<Left>, Size<Right>> extends 'less' | 'greater' ? false : MayBeLarge<Left> & MayBeLarge<Right>

type KeepsFirst<Left, Right, Result> = Result extends Fail
  ? Result
  : [Result] extends [Readonly<Left>]
    ? Left
    : [Left] extends [Readonly<Result>]
      ? Left
      : Refuse<`numpy-ts does not stretch the first operand of this function: ${PrintShape<Left>} against ${PrintShape<Right>}`>

/** Neither a JS number nor `any` gives a shape to infer. `Untyped` tells them apart, since only `any` reaches it. */
export type Unseen<Untyped> = 0 extends 1 & Untyped ? number[] : []

type Binary<Kind extends Rule> = <
  Left extends Shape,
  Untyped extends Operand = never,
  Right extends Shape = Unseen<Untyped>,
>(
  left: Operand<Left>,
  right: Guard<Operand<Right> | Untyped | number, Combine<Kind, Left, Right>>,
) => Full<Combine<Kind, Left, Right>>

export type BinaryMethod<Kind extends Rule> = <
  Left extends Shape,
  Untyped extends Operand = never,
  Right extends Shape = Unseen<Untyped>,
>(
  this: Operand<Left>,
  other: Guard<Operand<Right> | Untyped | number, Combine<Kind, Left, Right>>,
) => Full<Combine<Kind, Left, Right>>

type Unary = <Of extends Shape>(array: Operand<Of>) => Full<Of>

export type UnaryMethod = <Of extends Shape>(this: Operand<Of>) => Full<Of>

type Rounding = <Of extends Shape>(array: Operand<Of>, decimals?: number) => Full<Of>

export type Clipped<Of, Low, High> = Combine<'first', Combine<'first', Of, Low>, High>

export type Limit<Of extends Shape, Result> = Guard<Operand<Of> | number | null, Result>

type ArrayLike = Operand | number | bigint | boolean | readonly unknown[]

type UnaryName =
  | `${'' | 'a' | 'arc'}${'sin' | 'cos' | 'tan'}${'' | 'h'}`
  | `exp${'' | '2' | 'm1'}`
  | `log${'' | '2' | '10' | '1p'}`
  | `is${'finite' | 'inf' | 'nan' | 'neginf' | 'posinf' | 'real' | 'complex'}`
  | ('abs' | 'absolute' | 'fabs' | 'negative' | 'positive' | 'sign' | 'signbit' | 'reciprocal' | 'spacing')
  | ('sqrt' | 'cbrt' | 'square' | 'sinc' | 'i0' | 'ceil' | 'floor' | 'fix' | 'rint' | 'trunc')
  | ('degrees' | 'radians' | 'deg2rad' | 'rad2deg' | 'real' | 'imag' | 'conj' | 'conjugate')
  | ('logical_not' | 'bitwise_not' | 'bitwise_invert' | 'invert' | 'copy')

type NumpyName =
  | `${'greater' | 'less'}${'' | '_equal'}`
  | `bitwise_${'and' | 'or' | 'xor'}`
  | ('equal' | 'not_equal' | 'maximum' | 'minimum' | 'fmax' | 'fmin')
  | ('mod' | 'fmod' | 'remainder' | 'floor_divide' | 'logaddexp2' | 'nextafter')

type ShortcutName =
  | `logical_${'and' | 'or' | 'xor'}`
  | ('add' | 'subtract' | 'multiply' | 'divide' | 'copysign' | 'left_shift' | 'right_shift')

export interface Elementwise
  extends Record<UnaryName, Unary>,
    Record<NumpyName, Binary<'numpy'>>,
    Record<ShortcutName, Binary<'shortcut'>>,
    Record<'power' | 'pow' | 'logaddexp', Binary<'paired'>>,
    Record<'hypot' | 'arctan2' | 'atan2' | 'heaviside' | 'float_power' | 'ldexp', Binary<'first'>> {
  round: Rounding
  around: Rounding
  nan_to_num<Of extends Shape>(array: Operand<Of>, nan?: number, posinf?: number, neginf?: number): Full<Of>
  true_divide<Left extends Shape, Untyped extends Operand = never, Right extends Shape = Unseen<Untyped>>(
    left: Operand<Left>,
    right: Guard<Operand<Right> | Untyped | number, Broadcast<Left, Right>>,
  ): Core<Combine<'shortcut', Left, Right>>
  divmod<Left extends Shape, Untyped extends Operand = never, Right extends Shape = Unseen<Untyped>>(
    left: Operand<Left>,
    right: Guard<Operand<Right> | Untyped | number, Broadcast<Left, Right>>,
  ): [Full<Broadcast<Left, Right>>, Full<Broadcast<Left, Right>>]
  isclose<Left extends Shape, Untyped extends Operand = never, Right extends Shape = Unseen<Untyped>>(
    left: Operand<Left>,
    right: Guard<Operand<Right> | Untyped | number, Broadcast<Left, Right>>,
    rtol?: number,
    atol?: number,
  ): Full<Broadcast<Left, Right>>
  allclose<Left extends Shape, Right extends Shape = []>(
    left: Operand<Left>,
    right: Guard<Operand<Right> | number, Broadcast<Left, Right>>,
    rtol?: number,
    atol?: number,
  ): boolean
  clip<Of extends Shape, Low extends Shape = [], High extends Shape = []>(
    array: Operand<Of>,
    low: Limit<Low, Clipped<Of, Low, []>>,
    high: Limit<High, Clipped<Of, [], High>>,
  ): Full<Of>
  where<
    Condition extends Shape,
    const Then extends ArrayLike | undefined = undefined,
    const Else extends ArrayLike | undefined = undefined,
  >(
    condition: Operand<Condition>,
    then?: Guard<Then, Broadcast<Condition, DataShape<Then>>>,
    otherwise?: Guard<Else, Chosen<Condition, Then, Else>>,
  ): Then extends undefined ? Core<[number]>[] : Core<Chosen<Condition, Then, Else>>
}

type Chosen<Condition, Then, Else> = Broadcast<Broadcast<Condition, DataShape<Then>>, DataShape<Else>>
