// A table in which a later entry hides an earlier one.
//
// An intersection of records cannot hide, and a rebuilt mapped type nests deeper each time. So this is a linked list,
// newest first, with a shortcut past every 32 entries. Tables that grew from one table share it as their tail.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { AnyTable, Fields } from '../scopes/fields.js'

// Each time the compiler compares two interfaces it walks their type arguments as a tree, with no cache. It does not
// look into an object literal, so this is one, as is every node that shares its parts or holds a whole source.
type Table<Key, Value, Rest, Keys, Near, Far, Room, Height> = Eager<{
  key: Key
  value: Value
  rest: Rest
  /** The union of all keys. */
  keys: Keys
  /** The union of the keys from here down to the table `far`. */
  near: Near
  far: Far
  /** One dot for each entry that may be added before the next shortcut. */
  room: Room
  /** One dot for each entry. */
  height: Height
}>

export type EmptyTable<Height = ''> = Table<never, Absent, Absent, never, never, Absent, '', Height>

type FullRoom = '...............................'

export type Put<Old extends AnyTable, Key, Value> = Old['room'] extends `.${infer Room}`
  ? Table<Key, Value, Old, Old['keys'] | Key, Old['near'] | Key, Old['far'], Room, `.${Old['height']}`>
  : Table<Key, Value, Old, Old['keys'] | Key, Key, Old, FullRoom, `.${Old['height']}`>

export type Get<From extends AnyTable, Key, Otherwise = Absent> = Key extends From['near']
  ? Find<From, Key>
  : Key extends From['keys']
    ? Get<From['far'], Key>
    : Otherwise

type Find<From extends AnyTable, Key> = Key extends From['key'] ? From['value'] : Find<From['rest'], Key>

/** Adds to the list that is kept under a key. */
export type Append<Old extends AnyTable, Key, Item> = Put<Old, Key, [...ListAt<Old, Key>, Item]>

export type ListAt<From extends AnyTable, Key> = Get<From, Key> extends infer List extends unknown[] ? List : []

/** Adds to `Found` the keys that were put after `Base`, a tail of `From`. */
export type KeysSince<
  From extends AnyTable,
  Base extends Fields,
  Found extends unknown[],
> = From['height'] extends Base['height'] ? Found : KeysFrom<NearKeys<From, Base, Found>, Base>

type KeysFrom<Reached, Base extends Fields> = Reached extends [infer From extends Fields, ...infer Found]
  ? KeysSince<From, Base, Found>
  : never

// It pauses at each shortcut, so that no loop is long.
type NearKeys<
  From extends AnyTable,
  Base extends Fields,
  Found extends unknown[],
> = From['height'] extends Base['height']
  ? [From, ...Found]
  : From['room'] extends FullRoom
    ? [From['rest'], ...WithKey<Found, From['key']>]
    : NearKeys<From['rest'], Base, WithKey<Found, From['key']>>

type WithKey<Keys extends unknown[], Key> = Key extends Keys[number] ? Keys : [Key, ...Keys]

/** Every value that was put under a key after `Base`, a tail of `From`, oldest first. */
export type ValuesSince<
  From extends AnyTable,
  Base extends Fields,
  Key,
  Found extends unknown[] = [],
> = From['height'] extends `${Base['height']}.${string}`
  ? Key extends From['near']
    ? ValuesSince<From['rest'], Base, Key, Key extends From['key'] ? [From['value'], ...Found] : Found>
    : ValuesSince<From['far'], Base, Key, Found>
  : Found
