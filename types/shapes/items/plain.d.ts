// Telling at a glance that a shape needs none of the care that unions, gaps, brands and faults do. Most need none.
//
// Each answer is cached for its size or its shape, so all the rules, the overlays and the shortcuts share it.

import type { AnyDim, AnyRun } from '../../arithmetic/brand.js'
import type { IsOneType } from '../../support/list.js'

/** A `'size'` is one whole number from 0, one `Dim`, or `number` itself. A `'run'` is a rigid one. */
export type KindOf<Item> = unknown extends Item ? 'other' : IsOneType<Item> extends true ? KindOfOne<Item> : 'other'

// `undefined` is what lies past the end of a list.
type KindOfOne<Item> = Item extends undefined
  ? 'size'
  : Item extends AnyDim
    ? Item extends AnyRun
      ? 'run'
      : 'size'
    : Item extends number
      ? KindOfNumber<Item, `${Item}`>
      : 'other'

type KindOfNumber<Item, Text> = Text extends `${bigint}`
  ? Text extends `-${string}`
    ? 'negative'
    : 'size'
  : number extends Item
    ? keyof Item extends keyof number
      ? 'size'
      : 'other'
    : 'other'

/** The kinds of all items, as a union. Reading six places costs less than a walk of two. */
export type KindsIn<List> = List extends readonly number[] ? KindsAtPlaces<List> : 'other'

type KindsAtPlaces<List extends readonly number[]> =
  | KindOfLength<List['length']>
  | KindOf<List[0]>
  | KindOf<List[1]>
  | KindOf<List[2]>
  | KindOf<List[3]>
  | KindOf<List[4]>
  | KindOf<List[5]>

type KindOfLength<Length> = [Length, IsOneType<Length>] extends [0 | 1 | 2 | 3 | 4 | 5 | 6, true] ? 'size' : 'other'

/** The kinds that a plain shape holds. */
export type InShape = 'size' | 'run'
