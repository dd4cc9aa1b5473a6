// Functions that change the shape of one array.

import type { Add, Mod, Mul } from '../../arithmetic/size.js'
import type { ReplaceAxis, SizeAt } from '../../shapes/operations/edit.js'
import type { ExpandDims } from '../../shapes/operations/expand-dims.js'
import type { MoveAxis } from '../../shapes/operations/move-axis.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { Reshape } from '../../shapes/operations/reshape.js'
import type { Size } from '../../shapes/operations/size.js'
import type { Squeeze } from '../../shapes/operations/squeeze.js'
import type { SwapAxes } from '../../shapes/operations/swap-axes.js'
import type { Tile } from '../../shapes/operations/tile.js'
import type { Transpose } from '../../shapes/operations/transpose.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Closed } from '../common/generic.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked, Equal, Flat, Matrices, Ranked, Sizes, Stretched } from '../common/rules.js'
import type { Axes, Shape } from '../common/shape.js'
import type { Full, Operand } from './results.js'

/** A lone axis goes in as a list, which Squeeze refuses at rank 0. */
export type Squeezed<Of, Axis> = Squeeze<Of, Axis extends undefined ? undefined : [Axis]>

export type Repeated<Of, Counts, Axis> = Axis extends undefined
  ? Checked<[RepeatedSize<Size<Of>, Counts>]>
  : Checked<ReplaceAxis<Of, Axis, RepeatedSize<SizeAt<Of, Axis>, Counts>>>

type RepeatedSize<Length, Counts> = Counts extends Shape
  ? After<Length, After<OneEach<Length, Counts['length']>, Sum<Counts, 0>>>
  : Mul<Length, Counts>

type OneEach<Length, Count> = Equal<
  [Length],
  [Count],
  `an axis of shape ${PrintShape<[Length]>} needs one count for each element`
>

type Sum<Counts, Total> = Counts extends readonly [infer Count, ...infer Rest]
  ? Sum<Rest, Add<Total, Count>>
  : Counts extends readonly []
    ? Total
    : number

type Widths = number | readonly (number | readonly number[])[]

type Padded<Of, By> = Of extends readonly [] ? SizeAt<Of, 0> : Of extends Shape ? Grown<Of, By> : Of

// One width for all sides, one pair for all axes, or a width or a pair for each axis.
type Grown<Of extends Shape, By> = By extends number | readonly [number, number]
  ? Checked<{ [Axis in keyof Of]: Add<Of[Axis], Growth<By>> }>
  : By extends readonly [infer Only]
    ? Checked<{ [Axis in keyof Of]: Add<Of[Axis], Growth<Only>> }>
    : By extends readonly unknown[]
      ? number extends By['length'] | Of['length']
        ? { -readonly [Axis in keyof Of]: number }
        : By['length'] extends Of['length']
          ? Checked<{ [Axis in keyof Of]: Add<Of[Axis], Growth<By[Axis & keyof By]>> }>
          : Refuse<`${By['length']} widths do not fit the axes of ${PrintShape<Of>}`>
      : never

type Growth<Width> = Width extends number
  ? After<Checked<[Width]>, Mul<2, Width>>
  : Width extends readonly [infer Before, infer Behind]
    ? After<Checked<Width>, Add<Before, Behind>>
    : number[] extends Width
      ? number
      : Refuse<'a width is a number or a pair'>

type Turned<Of, Times, Plane extends Shape> = After<
  Reduce<Of, Plane>,
  ByParity<Mod<Times, 2>, Of, SwapAxes<Of, Plane[0], Plane[1]>>
>

type ByParity<Parity, Even, Odd> = Parity extends 0 ? Even : Parity extends 1 ? Odd : Even | Odd

type Flatten = <Of extends Shape>(array: Operand<Of>) => Full<Flat<Of>>

type Permute = <Of extends Shape, const Order extends Shape | undefined = undefined>(
  array: Operand<Of>,
  axes?: Guard<Order, Transpose<Of, Order>>,
) => Full<Transpose<Of, Order>>

type OnMatrices = <Of extends Shape>(array: Guard<Operand<Of>, Matrices<Of>>, diagonal?: number) => Full<Of>

export interface Manipulation {
  reshape<Of extends Shape, const Target extends Shape>(
    array: Operand<Of>,
    shape: Guard<Target, Reshape<Of, Closed<Target>>>,
  ): Full<Reshape<Of, Closed<Target>>>
  resize<const Target extends Shape>(array: Operand, shape: Guard<Target, Sizes<Target>>): Full<Sizes<Target>>
  broadcast_to<Of extends Shape, const Target extends Shape>(
    array: Operand<Of>,
    shape: Guard<Target, Stretched<Of, Closed<Target>>>,
  ): Full<Stretched<Of, Closed<Target>>>
  flatten: Flatten
  ravel: Flatten
  squeeze<Of extends Shape, Axis extends number | undefined = undefined>(
    array: Guard<Operand<Of>, Axis extends undefined ? Squeeze<Of> : Of>,
    axis?: Guard<Axis, Squeezed<Of, Axis>>,
  ): Full<Squeezed<Of, Axis>>
  expand_dims<Of extends Shape, Axis extends number>(
    array: Operand<Of>,
    axis: Guard<Axis, ExpandDims<Of, Axis>>,
  ): Full<ExpandDims<Of, Axis>>

  transpose: Permute
  permute_dims: Permute
  matrix_transpose<Of extends Shape>(array: Guard<Operand<Of>, SwapAxes<Of, -1, -2>>): Full<SwapAxes<Of, -1, -2>>
  swapaxes<Of extends Shape, First extends number, Second extends number>(
    array: Operand<Of>,
    first: Guard<First, SizeAt<Of, First>>,
    second: Guard<Second, SizeAt<Of, Second>>,
  ): Full<SwapAxes<Of, First, Second>>
  moveaxis<Of extends Shape, const From extends Axes, const To extends Axes>(
    array: Operand<Of>,
    source: From,
    destination: Guard<To, MoveAxis<Of, From, To>>,
  ): Full<MoveAxis<Of, From, To>>

  tile<Of extends Shape, const Counts extends Axes>(
    array: Operand<Of>,
    reps: Guard<Counts, Tile<Of, Counts>>,
  ): Full<Tile<Of, Counts>>
  repeat<Of extends Shape, const Counts extends Axes, Axis extends number | undefined = undefined>(
    array: Operand<Of>,
    repeats: Guard<Counts, Repeated<Of, Counts, Axis>>,
    axis?: Axis,
  ): Full<Repeated<Of, Counts, Axis>>
  pad<Of extends Shape, const By extends Widths>(
    array: Operand<Of>,
    widths: Guard<By, Padded<Ranked<Of>, By>>,
    mode?: PadMode,
    values?: Widths,
  ): Full<Padded<Ranked<Of>, By>>

  flip<Of extends Shape, const Axis extends Axes = []>(
    array: Operand<Of>,
    axis?: Guard<Axis, EachAxis<Of, Axis>>,
  ): Full<Of>
  flipud<Of extends Shape>(array: Guard<Operand<Of>, Of extends readonly [] ? SizeAt<Of, 0> : Of>): Full<Of>
  fliplr<Of extends Shape>(array: Guard<Operand<Of>, Matrices<Of>>): Full<Of>
  roll<Of extends Shape, const Axis extends Axes = []>(
    array: Operand<Of>,
    shift: Axes,
    axis?: Guard<Axis, EachAxis<Of, Axis>>,
  ): Full<Of>
  rot90<Of extends Shape, Times extends number = 1, const Plane extends readonly [number, number] = [0, 1]>(
    array: Guard<Operand<Of>, Turned<Of, Times, Plane>>,
    times?: Times,
    axes?: Plane,
  ): Full<Turned<Of, Times, Plane>>
  tril: OnMatrices
  triu: OnMatrices
}

type EachAxis<Of, Axis> = Axis extends Shape
  ? Axis extends readonly []
    ? Of
    : SizeAt<Of, Axis[number]>
  : SizeAt<Of, Axis>

type PadMode =
  | 'constant'
  | 'edge'
  | 'linear_ramp'
  | 'maximum'
  | 'mean'
  | 'median'
  | 'minimum'
  | 'reflect'
  | 'symmetric'
  | 'wrap'
  | 'empty'
