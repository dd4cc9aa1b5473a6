// Products of sizes, and their exact division.

import type { FloorDiv, Mod, Mul } from '../../arithmetic/size.js'
import type { Gap, ToItems } from '../items/items.js'

/**
 * The number of elements in a tensor of this shape.
 *
 * @example
 * type Weights = Size<[768, 3072]>
 * //=> 2359296
 * type Tokens = Size<[Dim<'B'>, Dim<'T'>]>
 * //=> Dim<'B*T'>
 */
export type Size<Shape> = Product<ToItems<Shape>>

/** `Size` on items. A zero decides it, however large or unknown the rest. */
export type Product<Items> = Items extends unknown[] ? (HasZero<Items> extends true ? 0 : Multiply<Items, 1>) : Items

type HasZero<Items extends unknown[]> = true extends { [Index in keyof Items]: IsZero<Items[Index]> }[number]
  ? true
  : false

type IsZero<Item> = [Item] extends [0] ? true : false

type Multiply<Items, Total> = Items extends [infer Item, ...infer Rest]
  ? Multiply<Rest, Mul<Total, Elements<Item>>>
  : Total

// Arithmetic takes a rigid run for the product of its sizes, so a run can be flattened and restored.
type Elements<Item> = Item extends Gap ? number : Item

/** `Total / Part` if that is sure to be whole, `number` if either is unknown, and otherwise `never`. */
export type Quotient<Total, Part> = Part extends 0
  ? never
  : Total extends unknown
    ? number extends Total | Part
      ? Total extends 0
        ? 0
        : number
      : Mod<Total, Part> extends 0
        ? FloorDiv<Total, Part>
        : never
    : never
