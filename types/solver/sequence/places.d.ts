// Matching a plain list of sizes. Which size meets which item of a pattern depends only on how many there are, so
// that is worked out once for all lists of one length.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Filled, IsUnion } from '../../support/list.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { Run } from '../../terms/runs/run.js'
import type { Goal, State, UnboundedSizeId, WithBindings } from '../state.js'
import type { MatchRun } from './runs.js'
import type { RelateItem } from './sequence.js'

interface PlacesFields<Firsts, Others, Wanted, Middle> {
  /** The position at which each size variable gets its first value, by id. */
  firsts: Firsts
  /** The other single items, as `Placed`, in the order in which they are related. */
  others: Others
  /** The run of the pattern or `Absent`, and the positions that fall to it. */
  run: Wanted
  middle: Middle
}
export type Places<Firsts = any, Others = any, Wanted = any, Middle = any> = Eager<
  PlacesFields<Firsts, Others, Wanted, Middle>
>

interface Placed<Position = any, Wanted = any> {
  position: Position
  wanted: Wanted
}

/**
 * The `Places` of a pattern in a list of this length, where the variables in `Taken` get no first value. It is `Absent`
 * if the length is wrong, if there are several runs, or if no variable makes it worth the work.
 */
export type PlacesIn<Pattern, Length extends number, Of extends Goal, Taken> =
  IdsInAll<Pattern> extends never
    ? Absent
    : number extends Length
      ? Absent
      : IsUnion<Length> extends false
        ? PlaceFront<Pattern, Positions<Filled<0, Length>>, Of, Taken, unknown, []>
        : Absent

type Positions<List> = { [Position in keyof List]: Position }

type PlaceFront<Pattern, Left, Of extends Goal, Taken, Firsts, Others extends unknown[]> = Pattern extends [
  infer Wanted,
  ...infer Rest,
]
  ? Wanted extends Run
    ? PlaceBack<Rest, Left, Of, Taken, Firsts, Others, Wanted>
    : Left extends [infer Position, ...infer Later]
      ? FirstOf<Wanted, Of, Taken> extends infer Id extends string
        ? PlaceFront<Rest, Later, Of, Taken | Id, Firsts & Record<Id, Position>, Others>
        : PlaceFront<Rest, Later, Of, Taken | IdsIn<Wanted>, Firsts, [...Others, Placed<Position, Wanted>]>
      : Absent
  : Left extends []
    ? Places<Firsts, Others, Absent, []>
    : Absent

type PlaceBack<Pattern, Left, Of extends Goal, Taken, Firsts, Others extends unknown[], Middle> = Pattern extends [
  ...infer Rest,
  infer Wanted,
]
  ? Wanted extends Run
    ? Absent
    : Left extends [...infer Earlier, infer Position]
      ? FirstOf<Wanted, Of, Taken> extends infer Id extends string
        ? PlaceBack<Rest, Earlier, Of, Taken | Id, Firsts & Record<Id, Position>, Others, Middle>
        : PlaceBack<Rest, Earlier, Of, Taken | IdsIn<Wanted>, Firsts, [...Others, Placed<Position, Wanted>], Middle>
      : Absent
  : Places<Firsts, Others, Middle, Left>

/** The id of a size variable that has no value yet, or else `Absent`. */
type FirstOf<Wanted, Of extends Goal, Taken> =
  UnboundedSizeId<Wanted, Of> extends Taken ? Absent : UnboundedSizeId<Wanted, Of>

export type MatchPlaces<Sizes, At extends Places, Mode, Now extends State> = unknown extends At['firsts']
  ? RelateOthers<Sizes, At['others'], At, Mode, Now>
  : RelateOthers<Sizes, At['others'], At, Mode, WithBindings<Now, SizesAt<At['firsts'], Sizes>>>

type RelateOthers<Sizes, Others, At extends Places, Mode, Now> = Others extends []
  ? At['run'] extends Absent
    ? Now
    : MatchRun<SizesAt<At['middle'], Sizes>, At['run'], Mode, Now>
  : Others extends [infer Next extends Placed, ...infer Rest]
    ? RelateOthers<Sizes, Rest, At, Mode, RelateItem<Sizes[Next['position']], Next['wanted'], Mode, Now>>
    : never

type SizesAt<Positions extends Record<any, any>, Sizes> = { [Key in keyof Positions]: Sizes[Positions[Key]] }
