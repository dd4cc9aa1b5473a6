// NumPy's basic indexing.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Compare, Sub } from '../../arithmetic/size.js'
import type { PatternFail, ShapeFail } from '../errors.js'
import type { ToItems, ToShape } from '../items/items.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Align, Ellipsis } from './align.js'
import type { ToText, UnknownText } from './pattern.js'
import type { NewAxis, ParseIndex, Range } from './slice-syntax.js'
import type { Open, Span } from './span.js'

/**
 * The shape of `x[Index]`, where `Index` is Python's text: numbers, slices, `...` and `None`.
 *
 * @example
 * type Cropped = Slice<[8, 10, 3], '0, 1:-1:2, ..., None'>
 * //=> [4, 3, 1]
 * type Shifted = Slice<[Dim<'B'>, Dim<'T'>], ':, 1:'>
 * //=> [Dim<'B'>, Dim<'T - 1'>]
 * type Wrong = Slice<[8, 10], '8'>
 * //=> error: cannot index [8, 10] with [8]: index 8 is out of range for size 8
 */
export type Slice<Shape, Index> = Sliced<ToItems<Shape>, ToText<Index>>

type Sliced<Items, Text> = Items extends unknown[]
  ? Text extends string
    ? ParseIndex<Text> extends infer Entries
      ? Entries extends string
        ? PatternFail<`cannot read the index [${Text}]: ${Entries}`>
        : Explain<TakeAll<Shortened<Entries, Items>, Items>, Items, Text>
      : never
    : Text extends UnknownText
      ? number[]
      : Text
  : Items

type Explain<Result, Items, Text extends string> = Result extends string
  ? ShapeFail<`cannot index ${PrintShape<Items>} with [${Text}]: ${Result}`>
  : ToShape<Result>

type TakeAll<Entries, Items extends unknown[]> = Take<Entries, Align<Consuming<Entries, []>, Items>, []>

/** A `:` beside the ellipsis may fall on a rigid run or not. If the axes suffice either way, it changes nothing. */
type Shortened<Entries, Items extends unknown[]> = [Extract<Items[number], AnyRun>] extends [never]
  ? Entries
  : Align<Consuming<Entries, []>, Sizes<Items, []>> extends string
    ? Entries
    : Absorb<Entries, []>

type Whole = Range<Open, Open, 1>

type Absorb<Entries, Done extends unknown[]> = Entries extends [infer Entry, ...infer Rest]
  ? [Done, Entry] extends [[...infer Earlier, Whole], Ellipsis]
    ? Absorb<Entries, Earlier>
    : Absorb<Rest, [Done, Entry] extends [[...unknown[], Ellipsis], Whole] ? Done : [...Done, Entry]>
  : Done

type Sizes<Items, Done extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? Sizes<Rest, [Item] extends [AnyRun] ? Done : [...Done, Item]>
  : Done

type Consuming<Entries, Done extends unknown[]> = Entries extends [infer Entry, ...infer Rest]
  ? Consuming<Rest, Entry extends NewAxis ? Done : [...Done, Entry]>
  : Done

// `Covered` holds what each consuming entry covers. Gives items, or as text the reason why there are none.
type Take<Entries, Covered, Done extends unknown[]> = Covered extends string
  ? Covered
  : Entries extends [NewAxis, ...infer Rest]
    ? Take<Rest, Covered, [...Done, 1]>
    : [Entries, Covered] extends [[infer Entry, ...infer Rest], [infer Size, ...infer Others]]
      ? AxesLeft<Entry, Size> extends infer Axes extends unknown[]
        ? Take<Rest, Others, [...Done, ...Axes]>
        : `index ${Entry & number} is out of range for size ${PrintItem<Size>}`
      : Done

/** The axes that an entry leaves of what it covers, or `false` for an index that is out of range. */
type AxesLeft<Entry, Covered> = Entry extends Ellipsis
  ? Covered
  : Entry extends Range
    ? [Span<Covered, Entry['start'], Entry['stop'], Entry['step']>]
    : true extends MayHold<Covered, Entry>
      ? []
      : false

type MayHold<Size, Index> = Size extends AnyDim
  ? true
  : Compare<`${Index & number}` extends `-${string}` ? Sub<-1, Index> : Index, Size> extends 'less' | 'unknown'
    ? true
    : false
