// Exchanging two axes.

import type { Locate, Place, Somewhere, ToAxis } from '../items/axis.js'
import type { Blurred, ToItems, ToShape } from '../items/items.js'
import type { AtPlaces, PlacesOf } from '../items/places.js'
import type { Replaced } from './edit.js'

/**
 * The shape with two axes exchanged.
 *
 * @example
 * type Keys = SwapAxes<[8, 12, 128, 64], -1, -2>
 * //=> [8, 12, 64, 128]
 */
export type SwapAxes<Shape, First, Second> = ToShape<ByPlaces<ToItems<Shape>, ToAxis<First>, ToAxis<Second>>>

type ByPlaces<Items, First, Second> = Items extends unknown[]
  ? Swapped<PlacesOf<Items>, First, Second> extends unknown[]
    ? AtPlaces<Swapped<PlacesOf<Items>, First, Second>, Items>
    : Swapped<Items, First, Second>
  : Items

type Swapped<Items, First, Second> = Items extends unknown[]
  ? First extends unknown
    ? Second extends unknown
      ? Exchange<Items, First, Second, Locate<Items, First>, Locate<Items, Second>>
      : never
    : never
  : Items

type Exchange<Items, First, Second, AtFirst, AtSecond> = AtFirst extends Place | Somewhere
  ? AtSecond extends Place | Somewhere
    ? [AtFirst, AtSecond] extends [Place<any, infer FirstSize>, Place<any, infer SecondSize>]
      ? Replaced<Replaced<Items, First, SecondSize>, Second, FirstSize>
      : Blurred<Items>
    : AtSecond
  : AtFirst
