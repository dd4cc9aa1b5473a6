// Targets that are records. A source may have more keys.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Unfold } from '../../terms/native/unfold.js'
import type { AnyRecord, MissingKey, OptionalKey, RecordKey } from '../../terms/record.js'
import type { Instance, Native, Postponed } from '../../terms/term.js'
import type { Mismatch } from '../failure.js'
import type { State } from '../state.js'
import type { MemberOf } from './protocols.js'
import type { Relate } from './relate.js'

export type RelateToRecord<Source, Target extends AnyRecord, Mode, Now extends State> =
  SeenAsRecord<Source, Target, Now> extends infer Seen
    ? Seen extends Instance
      ? Relate<Seen, Target, Mode, Now>
      : Seen extends Fail
        ? Seen
        : Mismatch<Source, Target>
    : never

/** A term as an instance of a record's class, `Absent` if it has no keys, or a `Fail` for one that it lacks. */
export type SeenAsRecord<Source, Target extends AnyRecord, Now extends State> = Source extends Native
  ? Unfold<Source['type'], Target>
  : Source extends AnyRecord
    ? Select<Target['class']['keys'], Source, Target['class'], Now, []>
    : MemberOf<Source, 'fixed keys', Now> extends Absent
      ? Absent
      : Select<Target['class']['keys'], Source, Target['class'], Now, []>

type Select<Keys, Source, Class, Now extends State, Done extends unknown[]> = Keys extends [
  infer Key extends RecordKey,
  ...infer Rest,
]
  ? Entry<Source, Key['name'], Now> extends [infer Value, infer IsRequired]
    ? [Key['isRequired'], IsRequired] extends [true, false]
      ? OptionalKey<Key['name']>
      : Select<Rest, Source, Class, Now, [...Done, Value]>
    : Key['isRequired'] extends true
      ? MissingKey<Key['name']>
      : Select<Rest, Source, Class, Now, [...Done, Postponed]>
  : Instance<Class, Done>

/** The type under a key and whether it is required, or `Absent`. The host knows those of a typed dictionary. */
type Entry<Source, Name extends string, Now extends State> = Source extends AnyRecord
  ? OwnEntry<Source['class']['keys'], Source['args'], Name>
  : MemberOf<Source, `key "${Name}"`, Now> extends infer Value
    ? Value extends Absent
      ? Absent
      : Two<Value, MemberOf<Source, `required key "${Name}"`, Now> extends Absent ? false : true>
    : never

type OwnEntry<Keys, Values, Name> = [Keys, Values] extends [
  [infer Key extends RecordKey, ...infer LaterKeys],
  [infer Value, ...infer LaterValues],
]
  ? Key['name'] extends Name
    ? Two<Value, Key['isRequired']>
    : OwnEntry<LaterKeys, LaterValues, Name>
  : Absent
