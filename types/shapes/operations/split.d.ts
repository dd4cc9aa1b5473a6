// Cutting a tensor into parts along one axis.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Fail } from '../../support/fail.js'
import type { Filled } from '../../support/list.js'
import type { LimitFail, ShapeFail } from '../errors.js'
import type { AxisOrFirst, Locate, Place, Somewhere, ToAxis } from '../items/axis.js'
import type { Gap, MarkGap, ToItems, ToShape, ToSize } from '../items/items.js'
import type { Open, Span } from '../patterns/span.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Replaced } from './edit.js'
import type { Quotient } from './size.js'

/**
 * The shapes of the parts. `Sections` is their count, which must divide the axis, or a tuple of cut points.
 *
 * @example
 * type QueryKeyValue = Split<[8, 2304], 3, -1>
 * //=> [[8, 768], [8, 768], [8, 768]]
 * type TrainTest = Split<[100, 4], [80]>
 * //=> [[80, 4], [20, 4]]
 * type Wrong = Split<[10], 3>
 * //=> error: cannot split axis 0 of [10] into 3 equal parts: its size is 10
 */
export type Split<Shape, Sections, Axis = 0> = Checked<
  ToItems<Shape>,
  0 extends 1 & Sections ? number[] : [Sections] extends [never] ? unknown : Sections,
  AxisOrFirst<Axis>
>

type Checked<Items, Sections, Axis> = Items extends unknown[]
  ? Axis extends number
    ? Locate<Items, Axis> extends infer Found
      ? Found extends Place | Somewhere
        ? Parts<Items, Axis, Found extends Place ? Found['item'] : number, Sections>
        : Found
      : never
    : Axis
  : Items

type Parts<Items, Axis, Size, Sections> = Sections extends readonly unknown[]
  ? ByCuts<Items, Axis, Size, Sections>
  : Sections extends number
    ? ByCount<Items, Axis, Size, Sections>
    : Sections extends Fail
      ? Sections
      : ShapeFail<'Sections must be a count or a tuple of cut points'>

type ByCuts<Items, Axis, Size, Cuts extends readonly unknown[]> = Gap extends MarkGap<Cuts>[number]
  ? Part<Items, Axis, number>[]
  : '512' extends keyof Cuts
    ? LimitFail<'a list may have 512 cut points at most'>
    : AtCuts<Items, Axis, Size, Open, Cuts, []>

type ByCount<Items, Axis, Size, Count extends number> = [ToSize<Count>] extends [number]
  ? [Quotient<Size, Count>] extends [never]
    ? Uneven<Items, Axis, Size, Count>
    : Copies<Part<Items, Axis, Quotient<Size, Count>>, Count>
  : BadCount<Items, Count>

type Part<Items, Axis, Size> = ToShape<Replaced<Items, Axis, Size>>

type Uneven<Items, Axis, Size, Count> = Count extends 0
  ? BadCount<Items, Count>
  : ShapeFail<`cannot split axis ${PrintItem<Axis>} of ${PrintShape<Items>} into ${PrintItem<Count>} equal parts: its size is ${PrintItem<Size>}`>

type BadCount<Items, Count> =
  ShapeFail<`cannot split ${PrintShape<Items>} into ${PrintItem<Count>} parts: the count must be a whole number from 1 up`>

// The parts are an array if their count is no literal, or has five digits and so is too long for a tuple.
type Copies<Shape, Count extends number> = Count extends AnyDim
  ? Shape[]
  : number extends Count
    ? Shape[]
    : `${Count}` extends `${any}${any}${any}${any}${any}${string}`
      ? Shape[]
      : Filled<Shape, Count>

type AtCuts<Items, Axis, Size, Start, Cuts, Done extends unknown[]> = Cuts extends readonly [infer Cut, ...infer Rest]
  ? ToCut<Cut> extends infer Stop extends number
    ? AtCuts<Items, Axis, Size, Stop, Rest, [...Done, Part<Items, Axis, Span<Size, Start, Stop>>]>
    : Exclude<ToCut<Cut>, number>
  : [...Done, Part<Items, Axis, Span<Size, Start, Open>>]

type ToCut<Cut> = 0 extends 1 & Cut
  ? number
  : [ToAxis<Cut>] extends [number]
    ? Cut
    : [Extract<Cut, Fail>] extends [never]
      ? ShapeFail<'a cut point must be a whole number'>
      : Cut
