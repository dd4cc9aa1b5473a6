// The form in which operations see a shape: a mutable tuple of fixed length, whose items are sizes and runs.
//
// A run stands for any number of axes. A rigid one (`*B` inside a `Define` body) must work at every length,
// so an answer that depends on its length is a Fail. A `Gap` is merely unknown, and so is such an answer.
// Every operation is `ToShape<Step<ToItems<Shape>>>`.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion, Mutable } from '../../support/list.js'
import type { LimitFail, ShapeFail } from '../errors.js'
import type { IsFromRun, Recovered, RunStart } from './exposed.js'
import type { InShape, KindsIn } from './plain.js'

/** The `...number[]` of a shape of unknown rank, as one item. */
export interface Gap {
  kind: 'gap'
}

export type Run = Gap | AnyRun

/** The items of a shape of which nothing is known. */
export type UnknownItems = [Gap]

/** A shape's items, or a Fail if it is no shape. A union of shapes gives a union. */
export type ToItems<Shape> = IsPlain<Shape> extends true ? Mutable<Shape> : CheckedWhole<Shape>

// `never` has no kinds at all.
type IsPlain<Shape> = 'size' extends KindsIn<Shape> ? (KindsIn<Shape> extends InShape ? true : false) : false

type CheckedWhole<Shape> = 0 extends 1 & Shape ? UnknownItems : [Shape] extends [never] ? NotAShape : Checked<Shape>

type Checked<Shape> = Shape extends readonly unknown[]
  ? IsTooLong<Shape['length']> extends true
    ? LimitFail<'a shape must have fewer than 100 axes'>
    : OrFail<EachSize<MarkGap<Shape>>>
  : Shape extends Fail
    ? Shape
    : NotAShape

type IsTooLong<Length extends number> = `${Length}` extends `${any}${any}${any}${string}` ? true : false

type EachSize<Items> = { [Index in keyof Items]: ToItem<Items[Index]> }

type ToItem<Item> = IsGap<Item> extends true ? Gap : ToSize<Item>

/** Exact, so that `any` and `never` are no gap. */
export type IsGap<Item> = 0 extends 1 & Item ? false : [Item, Gap] extends [Gap, Item] ? true : false

type NotAShape = ShapeFail<'a shape must be a tuple of sizes, such as [2, 3]'>

/** One size, or a Fail if it is negative, fractional or no number. */
export type ToSize<Size> = [Size] extends [never]
  ? NotASize
  : 0 extends 1 & Size
    ? number
    : number extends Size
      ? UnknownSize<Size>
      : CheckedSize<Size>

// An overlay's unknown size may carry a brand of its own.
type UnknownSize<Size> = IsFromRun<Size> extends true ? number : CheckedSize<Size>

type CheckedSize<Size> = Size extends AnyDim
  ? Size
  : Size extends number
    ? `${Size}` extends `-${string}`
      ? ShapeFail<`a size cannot be negative, but one is ${Size}`>
      : `${Size}` extends `${string}${'.' | 'e'}${string}`
        ? ShapeFail<`a size must be a whole number below 2^53, but one is ${Size}`>
        : Size extends RunStart
          ? number
          : Size
    : Size extends Fail
      ? Size
      : NotASize

type NotASize = ShapeFail<'a size must be a number or a Dim'>

/** A list of numbers and gaps, or the first Fail among them. */
export type OrFail<List> = List extends (number | Gap)[] ? List : FirstFail<List>

type FirstFail<List> = List extends [infer First, ...infer Rest]
  ? [Extract<First, Fail>] extends [never]
    ? FirstFail<Rest>
    : Extract<First, Fail>
  : never

/** Any tuple or array as a tuple of fixed length: its rest and optional elements become one `Gap`. */
export type MarkGap<List extends readonly unknown[]> =
  IsFixed<List['length']> extends true ? [...List] : MarkOpen<Recovered<List>>

type MarkOpen<List> = List extends readonly unknown[]
  ? IsFixed<List['length']> extends true
    ? [...List]
    : AroundGap<List, [], []>
  : never

/** Whether this `length` is that of a tuple without rest or optional elements. */
export type IsFixed<Length> = number extends Length ? false : true extends IsUnion<Length> ? false : true

type AroundGap<List, Head extends unknown[], Tail extends unknown[]> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? AroundGap<Rest, [...Head, First], Tail>
  : List extends readonly [...infer Rest, infer Last]
    ? AroundGap<Rest, Head, [Last, ...Tail]>
    : [...Head, Gap, ...Tail]

/** Items as a shape again. A Fail passes through. */
export type ToShape<Items> = Items extends unknown[] ? (Gap extends Items[number] ? OpenShape<Items> : Items) : Items

// A tuple has one rest element at most, so whatever stands between two gaps is lost.
type OpenShape<Items> = [BeforeGap<Items>, AfterGap<Items>] extends [
  infer Head extends unknown[],
  infer Tail extends unknown[],
]
  ? AllUnknown<[...Head, ...Tail]> extends true
    ? number[]
    : [...Head, ...number[], ...Tail]
  : never

type BeforeGap<Items, Done extends unknown[] = []> = Items extends [infer First, ...infer Rest]
  ? [First] extends [Gap]
    ? Done
    : BeforeGap<Rest, [...Done, First]>
  : Done

type AfterGap<Items, Done extends unknown[] = []> = Items extends [...infer Rest, infer Last]
  ? [Last] extends [Gap]
    ? Done
    : AfterGap<Rest, [Last, ...Done]>
  : Done

/** Whether no item says anything. */
export type AllUnknown<Items> = Items extends [infer First, ...infer Rest]
  ? number extends First
    ? AllUnknown<Rest>
    : [First] extends [Gap]
      ? AllUnknown<Rest>
      : false
  : true

/** The runs among the items, as a union. */
export type RunsIn<Items> = Items extends unknown[] ? Extract<Items[number], Run> : never

export type HasRun<Items> = [RunsIn<Items>] extends [never] ? false : true

/** What is left of the items when an unknown axis has been edited: the rank, if that was known. */
export type Blurred<Items> = HasRun<Items> extends true ? UnknownItems : { [Index in keyof Items]: number }
