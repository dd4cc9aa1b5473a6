// NumPy's basic indexing.

import type { PatternFail } from '../errors.js'
import type { ToItems } from '../items/items.js'
import type { IndexItems } from './indexing.js'
import type { ToText, UnknownText } from './pattern.js'
import type { ParseIndex } from './slice-syntax.js'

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
        : IndexItems<Items, Entries, ` with [${Text}]`>
      : never
    : Text extends UnknownText
      ? number[]
      : Text
  : Items
