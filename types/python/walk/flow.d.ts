// What is known at one point of a program: a table from references, such as `x` or `self.x`, to their types there.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { FirstMatch, ListOfUnion } from '../../support/list.js'
import type { EvidenceKey } from '../evidence/evidence.js'
import type { MergedEvidence } from '../evidence/merge.js'
import type { AnyTable, Fields } from '../scopes/fields.js'
import type { Reunited } from './reunite.js'
import type { EmptyTable, Get, KeysSince, Put } from './table.js'

/** The flow after `return`, or where a test cannot hold. Nothing is checked or reported there. */
export type Unreachable = EmptyTable<'unreachable'>

export type IsUnreachable<Flow extends AnyTable> = Flow['height'] extends 'unreachable' ? true : false

/** Learns more of the value that a reference already has. */
export type Narrow<Flow extends AnyTable, Key, Type> = Flow['height'] extends 'unreachable'
  ? Flow
  : Put<Flow, Key, Type>

/** Gives a reference a new value, and forgets what was known of the old one's attributes. */
export type Bind<Flow extends AnyTable, Key extends string, Type> = Flow['height'] extends 'unreachable'
  ? Flow
  : `${Key}.` extends Flow['keys']
    ? Put<Forget<Flow, ListOfUnion<Extract<Flow['keys'], `${Key}.${string}`>>>, Key, Type>
    : Put<Flow, Key, Type>

type Forget<Flow extends AnyTable, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Forget<Get<Flow, Key> extends Absent ? Flow : Put<Flow, Key, Absent>, Rest>
  : Flow

/** Notes each owner of a dotted key, as `a.` and `a.b.` for `a.b.c`, so that `Bind` seldom has to search. */
export type WithOwners<
  Flow extends AnyTable,
  Key,
  Owner extends string = '',
> = Key extends `${infer Name}.${infer Rest}`
  ? WithOwners<
      `${Owner}${Name}.` extends Flow['keys'] ? Flow : Narrow<Flow, `${Owner}${Name}.`, Absent>,
      Rest,
      `${Owner}${Name}.`
    >
  : Flow

/** The flow where several paths meet. Each of them grew from `Base`. */
export type Join<Base extends AnyTable, Flows> =
  Reachable<Flows, []> extends infer Live
    ? Live extends []
      ? Unreachable
      : Live extends [infer Only extends Fields]
        ? Only
        : Merge<Base, Live, Changed<Base, Live, []>>
    : never

type Reachable<Flows, Live extends unknown[]> = Flows extends [infer Flow extends Fields, ...infer Rest]
  ? Reachable<Rest, Flow['height'] extends 'unreachable' ? Live : [...Live, Flow]>
  : Live

export type Changed<Base extends Fields, Flows, Keys extends unknown[]> = Flows extends [
  infer Flow extends Fields,
  ...infer Rest,
]
  ? Changed<Base, Rest, KeysSince<Flow, Base, Keys>>
  : Keys

// Four keys a turn keep the loop short for a branch that assigns a thousand names.
type Merge<Into extends AnyTable, Flows, Keys> = Keys extends [infer A, infer B, infer C, infer D, ...infer Rest]
  ? Merge<MergeKey<MergeKey<MergeKey<MergeKey<Into, Flows, A>, Flows, B>, Flows, C>, Flows, D>, Flows, Rest>
  : Keys extends [infer Key, ...infer Rest]
    ? Merge<MergeKey<Into, Flows, Key>, Flows, Rest>
    : Into

type MergeKey<Into extends AnyTable, Flows, Key> = Put<Into, Key, OnEveryPath<Flows, Key, []>>

/** What `del` leaves. */
export interface Deleted extends Absent {
  deleted: true
}

/** Marks the type that is left when a change in place ends a refinement. It holds from there on, on every path. */
export interface Ended {
  ended: true
}

interface PartlyFields<Type> extends Absent {
  partly: Type
}
/** What only some paths know. It counts as `Absent`, except for a variable that is unbound on the others. */
export type Partly<Type = any> = Eager<PartlyFields<Type>>

type OnEveryPath<Flows, Key, Types extends unknown[], Lacking = false> = Flows extends [
  infer Flow extends Fields,
  ...infer Rest,
]
  ? Get<Flow, Key> extends infer Type
    ? Type extends Absent
      ? OnEveryPath<Rest, Key, Type extends Partly<infer Some> ? [...Types, Some] : Types, true>
      : OnEveryPath<Rest, Key, [...Types, Type], Lacking>
    : never
  : Lacking extends false
    ? Key extends EvidenceKey
      ? MergedEvidence<Types>
      : Reunited<Types>
    : FirstMatch<Types, Ended, Absent> extends infer Changed extends Ended
      ? Changed
      : [Key, Types] extends [`${string}.${string}`, unknown] | [unknown, []]
        ? Absent
        : Partly<Reunited<Types>>
