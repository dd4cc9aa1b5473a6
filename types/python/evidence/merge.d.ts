// The evidence of a reference where several paths meet.

import type { Satisfies } from '../../refinements/satisfies.js'
import type { Absent } from '../../support/absent.js'
import type { Same } from '../../terms/same.js'
import type { Computed, Refined } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { IsSmall, NumberClass, SortOf, Use } from './evidence.js'

/** A loop makes unknown what does not settle, and that is no evidence. */
export type MergedEvidence<All> = All extends [infer First, infer Second, ...infer Rest]
  ? MergedEvidence<
      [[First, Second] extends [infer A extends Refined, infer B extends Refined] ? Either<A, B> : Absent, ...Rest]
    >
  : All extends [infer Only extends Refined]
    ? Only
    : Absent

// At the top of a loop the first path is the one from above, so keeping it as it is lets the loop settle.
type Either<First extends Refined, Second extends Refined> =
  SortOf<First> extends SortOf<Second>
    ? Parted<
        CommonBase<First['base'], Second['base']>,
        First['predicates'],
        Second['predicates'],
        []
      > extends infer Found
      ? [Found, Same<First['base'], CommonBase<First['base'], Second['base']>>] extends [Refined, true]
        ? Same<Found, First> extends true
          ? First
          : Satisfies<Second, First> extends true
            ? First
            : Found
        : Found
      : never
    : Absent

type CommonBase<First, Second> =
  Same<First, Second> extends true
    ? First
    : SortOf<First> extends 'number'
      ? NumberClass<First | Second>
      : Plain<'Sized'>

/** The predicates that both start with, and that one of the two remainders holds. */
type Parted<Base, Firsts, Seconds, Common extends unknown[]> = [Firsts, Seconds] extends [
  [infer First, ...infer LaterFirsts],
  [infer Second, ...infer LaterSeconds],
]
  ? Same<First, Second> extends true
    ? Parted<Base, LaterFirsts, LaterSeconds, [...Common, First]>
    : [[], [], true] extends [LaterFirsts, LaterSeconds, Denies<First, Second> | Denies<Second, First>]
      ? Shared<Base, Common>
      : Refined<Base, [...Common, Use<'Or', [AllOf<Firsts>, AllOf<Seconds>]>]> extends infer Both extends Refined
        ? IsSmall<Both> extends true
          ? Both
          : Shared<Base, Common>
        : never
  : Shared<Base, Common>

type Denies<Denial, Claim> = Denial extends Computed<{ name: 'Not' }, [infer Denied]> ? Same<Denied, Claim> : false

type AllOf<Predicates> = Predicates extends [infer Only] ? Only : Use<'And', Predicates>

type Shared<Base, Common> = Common extends [] ? Absent : Refined<Base, Common>
