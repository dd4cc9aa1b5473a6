// One run of a pattern against the items that fall to it.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Mentions } from '../../terms/mentions.js'
import type { Rejoin } from '../../terms/runs/pieces.js'
import type { HasRuns, IsGradualRun, Mapped, Repeat, Spread } from '../../terms/runs/run.js'
import type { Same } from '../../terms/same.js'
import type { Computed, Gradual, Tuple, UnknownTerm } from '../../terms/term.js'
import type { ItemType, ItemTypes } from '../../terms/union.js'
import type { Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Miscount, Mismatch } from '../failure.js'
import type { Guess } from '../relate/guess.js'
import type { Relate } from '../relate/relate.js'
import type { RelateEach } from '../relate/unions.js'
import type { Defer, Goal, State } from '../state.js'
import type { Equation } from '../variables/deferred.js'
import type { BindAxes, BindRun, EllipsisId } from '../variables/variadics.js'
import type { MatchMapped } from './unmap.js'

export type MatchRun<Items, Wanted, Mode, Now> = Now extends State
  ? Items extends number[]
    ? FreeAxes<Wanted, Now['goal']> extends infer Of extends Variadic
      ? BindAxes<Of, Items, Now>
      : MatchAnyRun<Items, Wanted, Mode, Now>
    : Items extends unknown[]
      ? MatchAnyRun<Items, Wanted, Mode, Now>
      : never
  : Now

/** The run if it is a free variadic of sizes, and else `Absent`. */
type FreeAxes<Wanted, Of extends Goal> =
  Wanted extends WholeVariadic<Of['free']> ? (Wanted['id'] extends EllipsisId | Of['sizes'] ? Wanted : Absent) : Absent

type MatchAnyRun<Items extends unknown[], Wanted, Mode, Now extends State> =
  Wanted extends WholeVariadic<Now['goal']['free']>
    ? BindRun<Wanted, Items, Mode, Now>
    : Wanted extends Repeat
      ? MatchRepeat<Items, Wanted, Mode, Now>
      : Mentions<Wanted extends Mapped ? Wanted['over'] : Wanted, Now['goal']['free']> extends true
        ? MatchOpenRun<Items, Wanted, Mode, Now>
        : MatchRigidRun<Rejoin<Items>, Wanted, Mode, Now>

type MatchRepeat<Items extends unknown[], Wanted extends Repeat, Mode, Now extends State> =
  IsGradualRun<Wanted> extends true
    ? Guess<Tuple<Items>, Wanted['of'] extends Gradual ? Wanted['of'] : UnknownTerm, Now, never>
    : Mode extends 'loose' | 'covariant'
      ? RelateEach<ItemTypes<Items>, Wanted['of'], Mode, Now>
      : Items extends [Repeat<infer Of>]
        ? Relate<Of, Wanted['of'], Mode, Now>
        : Miscount

/** A run that is computed from free variables. `Map` and `Ndim` can be run backwards; the others must wait. */
type MatchOpenRun<Items extends unknown[], Wanted, Mode, Now extends State> = Wanted extends Mapped
  ? MatchMapped<Items, Wanted, Mode, Now>
  : Wanted extends Spread<Computed<{ name: 'Ndim' }, [infer Rank]>>
    ? Relate<RankOf<Items>, Rank, 'invariant', Now>
    : Defer<Now, Equation<Tuple<Items>, Tuple<One<Wanted>>, Mode>>

type RankOf<Items extends unknown[]> = Items extends [Spread<Computed<{ name: 'Ndim' }, [infer Rank]>>]
  ? Rank
  : HasRuns<Items> extends false
    ? Items['length']
    : number

type MatchRigidRun<Items, Wanted, Mode, Now extends State> = Items extends [infer Item]
  ? Same<Item, Wanted> extends true
    ? Now
    : [Item, Wanted] extends [Mapped<infer Given, infer Over>, Mapped<infer Template, infer WantedOver>]
      ? Same<Over, WantedOver> extends true
        ? Relate<Given, Template, Mode, Now>
        : Mismatch<Item, Wanted>
      : IsGradualRun<Item> extends true
        ? Now
        : [Item, Mode] extends [Repeat<infer Of>, 'contravariant']
          ? Relate<ItemType<Wanted>, Of, 'covariant', Now>
          : Mismatch<Item, Wanted>
  : Miscount
