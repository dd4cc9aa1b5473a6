// Operations that only move axes about go by the rank alone. Run on the places in a shape, and not on its sizes, their
// work is cached for all shapes of that rank.

import type { Absent } from '../../support/absent.js'
import type { KindsIn } from './plain.js'

/** `['0', '1']` for a plain shape of two sizes. Otherwise `Absent`, which operations pass on as they do a Fail. */
export type PlacesOf<Items extends unknown[]> = KindsIn<Items> extends 'size' ? Places[Items['length']] : Absent

type Places = [
  [],
  ['0'],
  ['0', '1'],
  ['0', '1', '2'],
  ['0', '1', '2', '3'],
  ['0', '1', '2', '3', '4'],
  ['0', '1', '2', '3', '4', '5'],
]

/** A result on places, with the sizes back in them. */
export type AtPlaces<Moved, Items> = { [Index in keyof Moved]: ItemFor<Moved[Index], Items> }

type ItemFor<Place, Items> = Place extends number ? Place : Items[Place & keyof Items]
