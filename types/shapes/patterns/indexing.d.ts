// NumPy's indexing, basic and advanced, on a list of entries.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Compare, Sub } from '../../arithmetic/size.js'
import type { Eager } from '../../support/eager.js'
import type { ShapeFail } from '../errors.js'
import type { Agree } from '../items/agree.js'
import type { HasRun, MarkGap, ToItems, ToShape } from '../items/items.js'
import type { BroadcastItems } from '../operations/broadcast.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Align, Ellipsis } from './align.js'
import type { NewAxis, Range } from './slice-syntax.js'
import type { Open, Span } from './span.js'

/** An array or list of whole numbers, by its shape. */
export type IndexArray<Shape extends readonly number[] = readonly number[]> = Eager<{ indices: Shape }>

/** An array of booleans, by its shape. It covers as many axes as it has. */
export type Mask<Shape extends readonly number[] = readonly number[]> = Eager<{ mask: Shape }>

/**
 * The shape of `x[...Entries]`. An entry is a number, a `Range`, `'None'`, `'...'`, an `IndexArray` or a `Mask`. Any
 * other makes the shape unknown.
 */
export type Index<Shape, Entries> =
  ToItems<Shape> extends infer Items
    ? Items extends unknown[]
      ? Spread<Entries, []> extends infer Spelt
        ? Spelt extends unknown[]
          ? IndexItems<Items, Spelt, ''>
          : Spelt extends false
            ? number[]
            : Spelt
        : never
      : Items
    : never

interface MaskAxis<Size> {
  masked: Size
}

/** A mask of rank 0 covers no axis, and adds one of size 0 or 1. */
type Flag = 'flag'

// Gives one entry for each axis of a mask, and exactly one ellipsis.
type Spread<Entries, Done extends unknown[]> = Entries extends readonly [infer Entry, ...infer Rest]
  ? Entry extends Mask
    ? HasRun<MarkGap<Entry['mask']>> extends true
      ? false
      : Spread<Rest, [...Done, ...(Entry['mask'] extends readonly [] ? [Flag] : MaskAxes<Entry['mask']>)]>
    : [Entry, Ellipsis] extends [Ellipsis, Done[number]]
      ? ShapeFail<'an index may have only one ellipsis'>
      : Entry extends Range<unknown, unknown, 0>
        ? ShapeFail<'the step of a slice cannot be zero'>
        : Entry extends number | Range | NewAxis | Ellipsis | IndexArray
          ? Spread<Rest, [...Done, Entry]>
          : false
  : Entries extends readonly []
    ? Ellipsis extends Done[number]
      ? Done
      : [...Done, Ellipsis]
    : false

type MaskAxes<Sizes extends readonly unknown[]> = { [Axis in keyof Sizes]: MaskAxis<Sizes[Axis]> }

/** `Index` on items, for entries with exactly one ellipsis. `Written` is how a message names them. */
export type IndexItems<Items extends unknown[], Entries, Written extends string> =
  TakeAll<Shortened<Entries, Items>, Items> extends infer Result
    ? Result extends string
      ? ShapeFail<`cannot index ${PrintShape<Items>}${Written}: ${Result}`>
      : ToShape<Result>
    : never

type TakeAll<Entries, Items extends unknown[]> = Take<Entries, Align<Consuming<Entries, []>, Items>, [], [], Unplaced>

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
  ? Consuming<Rest, Entry extends NewAxis | Flag ? Done : [...Done, Entry]>
  : Done

// Numbers, index arrays and masks broadcast to the `Picked` axes. Those stand where the entries did if these are
// side by side, and otherwise first. `At` holds the axes before them: open while such entries go on, then closed.
type Unplaced = 'unplaced'

type Close<At> = At extends { open: infer Before } ? { closed: Before } : At

type Enter<At, Done> = At extends Unplaced ? { open: Done } : At extends { open: unknown } ? At : { closed: [] }

type Insert<Done extends unknown[], Picked extends unknown[], At> = Picked extends []
  ? Done
  : Close<At> extends { closed: infer Before extends unknown[] }
    ? Done extends [...Before, ...infer Behind]
      ? [...Before, ...Picked, ...Behind]
      : never
    : never

// `Covered` holds what each consuming entry covers. Gives items, or as text the reason why there are none.
type Take<Entries, Covered, Done extends unknown[], Picked, At> = Covered extends string
  ? Covered
  : Picked extends unknown[]
    ? Entries extends [infer Entry, ...infer Rest]
      ? Entry extends NewAxis
        ? Take<Rest, Covered, [...Done, 1], Picked, Close<At>>
        : Entry extends Flag
          ? Take<Rest, Covered, Done, BroadcastIndices<Picked, [number]>, Enter<At, Done>>
          : Covered extends [infer Size, ...infer Others]
            ? Entry extends Ellipsis | Range
              ? Take<Rest, Others, [...Done, ...AxesLeft<Entry, Size>], Picked, Close<At>>
              : Take<Rest, Others, Done, Pick<Entry, Size, Picked>, Enter<At, Done>>
            : never
      : Insert<Done, Picked, At>
    : Picked

type AxesLeft<Entry, Covered> = Entry extends Range
  ? [
      number extends Entry['step']
        ? number
        : Entry['step'] extends AnyDim
          ? number
          : Span<Covered, Entry['start'], Entry['stop'], Entry['step']>,
    ]
  : Extract<Covered, unknown[]>

type Pick<Entry, Size, Picked extends unknown[]> = Entry extends IndexArray
  ? BroadcastIndices<Picked, MarkGap<Entry['indices']>>
  : Entry extends MaskAxis<infer Masked>
    ? [Agree<Masked, Size>] extends [never]
      ? `a mask of size ${PrintItem<Masked>} does not fit an axis of size ${PrintItem<Size>}`
      : BroadcastIndices<Picked, [number]>
    : true extends MayHold<Size, Entry>
      ? Picked
      : `index ${Entry & number} is out of range for size ${PrintItem<Size>}`

type BroadcastIndices<Picked extends unknown[], Indices extends unknown[]> =
  BroadcastItems<Picked, Indices> extends infer Both extends unknown[]
    ? Both
    : `the index arrays ${PrintShape<Picked>} and ${PrintShape<Indices>} do not broadcast`

type MayHold<Size, Index> = Size extends AnyDim
  ? true
  : Compare<`${Index & number}` extends `-${string}` ? Sub<-1, Index> : Index, Size> extends 'less' | 'unknown'
    ? true
    : false
