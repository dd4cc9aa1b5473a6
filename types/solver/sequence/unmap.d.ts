// `Map` backwards: finding the `*Ts` of `*Map[F, *Ts]` from the items that it must give.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Hole, Mapped, Repeat, Run } from '../../terms/runs/run.js'
import type { Fill, Substitute } from '../../terms/substitute.js'
import type { Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { Relate } from '../relate/relate.js'
import type { Defer, Opened, State } from '../state.js'
import type { Equation } from '../variables/deferred.js'
import type { ValueOf } from '../variables/solution.js'
import type { MatchRun } from './runs.js'

/** Each item is solved alone, so the whole is checked again once all arguments have had their say. */
export type MatchMapped<Items, Wanted extends Mapped, Mode, Now extends State> =
  UnmapItems<Items, Wanted['template'], Mode, Opened<Now, One<Hole>, never>, []> extends infer Found
    ? Found extends unknown[]
      ? Defer<
          MatchRun<Found, Wanted['over'], Mode extends 'loose' ? 'covariant' : Mode, Now>,
          Equation<Tuple<Items>, Tuple<One<Wanted>>, Mode>
        >
      : Found
    : never

/** The items before mapping, or a failure. */
type UnmapItems<Items, Template, Mode, Now, Done extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? UnmapItem<Item, Template, Mode, Now> extends infer Found
    ? Found extends [infer Before]
      ? UnmapItems<Rest, Template, Mode, Now, [...Done, Before]>
      : Found
    : never
  : Done

/** Stands for the hole of a Map in the subject, which is rigid while that of the pattern is solved. */
type RigidHole = Variable<'Any@subject', Absent, [], Absent>

type UnmapItem<Item, Template, Mode, Now> = Item extends Repeat
  ? Unmap<Item['of'], Template, Mode, Now> extends infer Found
    ? Found extends [infer Before]
      ? One<Repeat<Before>>
      : Found
    : never
  : Item extends Mapped
    ? MapAgain<Unmap<Fill<Item['template'], RigidHole>, Template, Mode, Now>, Item['over']>
    : Item extends Run
      ? Mismatch<Item, Template>
      : Unmap<Item, Template, Mode, Now>

type MapAgain<Found, Over> = Found extends [infer Before]
  ? Before extends Variable<RigidHole['id']>
    ? One<Over>
    : One<Mapped<Substitute<Before, Record<RigidHole['id'], Hole>>, Over>>
  : Found

type Unmap<Term, Template, Mode, Now> =
  Relate<Term, Template, Mode, Now> extends infer Next
    ? Next extends State
      ? One<ValueOf<Hole, Next> extends infer Value ? (Value extends Absent ? UnknownTerm : Value) : never>
      : Next
    : never
