// Functions that change the sizes of an array and keep its axes.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Add, FloorDiv, Mod, Mul, Sub } from '../../arithmetic/size.js'
import type { ShapeFail } from '../errors.js'
import type { Broadcast } from '../operations/broadcast.js'
import type { ReplaceAxis, SizeAt } from '../operations/edit.js'
import type { Reduce } from '../operations/reduce.js'
import type { Size } from '../operations/size.js'
import type { SwapAxes } from '../operations/swap-axes.js'
import type { Span } from '../patterns/span.js'
import type { PrintShape } from '../print.js'
import type { After, AtLeastZero, Checked, Equal, Flat, Max, Min, Ranked, Shape, Total, WithRank } from './checks.js'

/** The `Target`, if the shape broadcasts to it without changing it. */
export type BroadcastTo<Of, Target> = After<
  Checked<Target>,
  After<
    Equal<Broadcast<Of, Target>, Target, `cannot stretch ${PrintShape<Of>} to ${PrintShape<Target>}`>,
    Checked<Target>
  >
>

export type BroadcastAll<Shapes, Done = []> = Shapes extends readonly [infer First, ...infer Rest]
  ? BroadcastAll<Rest, Broadcast<Done, First>>
  : Shapes extends readonly []
    ? Done
    : After<Done, number[]>

/** `Counts` is one count, or one for each element. Without an axis the array is flattened. */
export type Repeat<Of, Counts, Axis = undefined> = Axis extends undefined
  ? Checked<[RepeatSize<Size<Of>, Counts>]>
  : Checked<ReplaceAxis<Of, Axis, RepeatSize<SizeAt<Of, Axis>, Counts>>>

type RepeatSize<Length, Counts> = Counts extends readonly [infer Only]
  ? Mul<Length, Only>
  : Counts extends Shape
    ? After<Length, After<OneEach<Length, Counts['length']>, Total<Counts>>>
    : Mul<Length, Counts>

export type OneEach<Length, Count> = Equal<
  [Length],
  [Count],
  `an axis of shape ${PrintShape<[Length]>} needs one count for each element`
>

/** `Widths` is one width for all sides, one pair for all axes, or a pair for each axis. */
export type Pad<Of, Widths> =
  Ranked<Of> extends infer Sizes ? (Sizes extends Shape ? Grow<Sizes, Widths> : Sizes) : never

type Grow<Of extends Shape, By> = By extends number | readonly [number, number]
  ? Checked<{ [Axis in keyof Of]: Add<Of[Axis], Growth<By>> }>
  : By extends readonly [infer Only]
    ? Checked<{ [Axis in keyof Of]: Add<Of[Axis], Growth<Only>> }>
    : By extends readonly unknown[]
      ? number extends By['length'] | Of['length']
        ? UnknownSizes<Of>
        : By['length'] extends Of['length']
          ? Checked<GrowEach<Of, By>>
          : ShapeFail<`${By['length']} widths do not fit the axes of ${PrintShape<Of>}`>
      : UnknownSizes<Of>

type GrowEach<Of, By> = { [Axis in keyof Of]: Add<Of[Axis], Growth<By[Axis & keyof By]>> }

type UnknownSizes<Of> = { -readonly [Axis in keyof Of]: number }

type Growth<Width> = Width extends number | readonly [number]
  ? Growth<Width extends readonly [infer Both] ? [Both, Both] : [Width, Width]>
  : Width extends readonly [infer Before, infer Behind]
    ? After<Checked<Width>, Add<Before, Behind>>
    : Width extends { length: infer Length }
      ? number extends Length
        ? number
        : ShapeFail<'a width is a number or a pair'>
      : number

/** `cumsum` and its kin keep the shape, or flatten it if no axis is given. */
export type Accumulate<Of, Axis = undefined> = Axis extends undefined
  ? Flat<Of>
  : Of extends readonly []
    ? After<Reduce<Of, Axis>, [1]>
    : After<SizeAt<Of, Axis>, Checked<Of>>

export type Diff<Of, Times = 1, Axis = -1> = Times extends 0
  ? Checked<Of>
  : After<SizeAt<Of, Axis>, ReplaceAxis<Of, Axis, Span<SizeAt<Of, Axis>, Times, 'open'>>>

/** `rot90`: an odd number of turns swaps the two axes of the plane. */
export type Rotate<Of, Times = 1, Plane = [0, 1]> = Plane extends readonly [infer First, infer Second]
  ? After<Reduce<Of, Plane>, ByParity<Mod<Times, 2>, Checked<Of>, SwapAxes<Of, First, Second>>>
  : ReplaceAxis<Of, number, number>

type ByParity<Parity, Even, Odd> = Parity extends 0 ? Even : Parity extends 1 ? Odd : CommonSizes<Even, Odd>

type CommonSizes<Left, Right> = {
  [Axis in keyof Left]: [Left[Axis], Right[Axis & keyof Right]] extends [Right[Axis & keyof Right], Left[Axis]]
    ? Left[Axis]
    : number
}

/** The shape of a range. Its count is rounded up, and -floor(-x) is ceil(x). */
export type Arange<Start, Stop = undefined, Step = 1> = Stop extends undefined
  ? Arange<0, Start, Step>
  : [Start, Stop, Step] extends [0, AnyDim, 1]
    ? [Stop]
    : [AtLeastZero<Sub<0, FloorDiv<Sub<Start, Stop>, Step>>>]

/** `convolve` and `correlate`, of two vectors. */
export type Convolve<Left, Right, Mode = 'full'> = After<
  After<WithRank<Left, 0 | 1, 'a vector'>, WithRank<Right, 0 | 1, 'a vector'>>,
  Checked<[Mode extends keyof Overlaps<0, 0> ? Overlaps<Size<Left>, Size<Right>>[Mode] : number]>
>

interface Overlaps<Left, Right> {
  full: Sub<Add<Left, Right>, 1>
  same: Max<Left, Right>
  valid: Add<Sub<Max<Left, Right>, Min<Left, Right>>, 1>
}
