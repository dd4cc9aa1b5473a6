// The one sequence matcher. Tuples, type arguments, shapes, `*args` and `Match` all go through it.
//
// Single items are paired off from the front and from the back. What is left is one run of the pattern
// (runs.d.ts), or several, whose split must be searched for (search.d.ts). The subject may hold runs too.

import type { Two } from '../../support/eager.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { IsGradualRun, Mapped, Repeat, Run, Spread } from '../../terms/runs/run.js'
import type { Gradual, UnknownTerm } from '../../terms/term.js'
import type { Variadic } from '../../terms/variable.js'
import type { Miscount } from '../failure.js'
import type { Guess } from '../relate/guess.js'
import type { Relate } from '../relate/relate.js'
import type { Agree } from '../relate/sizes.js'
import type { Flip, State, UnboundedSizeId, WithSolved } from '../state.js'
import type { PeelFirst, PeelLast } from './peel.js'
import type { MatchPlaces, Places, PlacesIn } from './places.js'
import type { MatchRun } from './runs.js'
import type { SearchOrDefer } from './search.js'

/** The pattern is the side with a free run, which in a callback's parameters is the source. */
export type RelateItems<Sources, Targets, Mode, Now> = Now extends State
  ? Sources extends number[]
    ? MatchSizes<Sources, Targets, Mode, Now>
    : RunIds<Targets> & Now['goal']['free'] extends never
      ? RunIds<Sources> & Now['goal']['free'] extends never
        ? MatchFront<Sources, Targets, Mode, Now>
        : MatchFront<Targets, Sources, Flip<Mode>, Now>
      : MatchFront<Sources, Targets, Mode, Now>
  : Now

// An unknown size is no first value, so with one among them each size is related on its own.
export type MatchSizes<Sizes extends number[], Pattern, Mode, Now extends State> =
  PlacesIn<Pattern, Sizes['length'], Now['goal'], Taken<Sizes[number], keyof Now['solved']>> extends infer At extends
    Places
    ? MatchPlaces<Sizes, At, Mode, Now>
    : MatchFront<Sizes, Pattern, Mode, Now>

type Taken<Size, Solved> = number extends Size ? string : Solved

type RunIds<Items> = Items extends (infer Item)[] ? IdsIn<Extract<Item, Variadic | Mapped | Spread>> : never

type MatchFront<Subject, Pattern, Mode, Now> = Pattern extends [infer Wanted, ...infer RestWanted]
  ? Wanted extends Run
    ? MatchBack<Subject, Pattern, Mode, Now>
    : Subject extends [infer Item, ...infer Rest]
      ? Item extends Run
        ? MatchBack<Subject, Pattern, Mode, Now>
        : MatchFront<Rest, RestWanted, Mode, RelateItem<Item, Wanted, Mode, Now>>
      : FailOnCount<Now>
  : MatchNothing<Subject, Mode, Now>

type MatchBack<Subject, Pattern, Mode, Now> = Pattern extends [...infer RestWanted, infer Wanted]
  ? Wanted extends Run
    ? MatchMiddle<Subject, Pattern, Mode, Now>
    : Subject extends [...infer Rest, infer Item]
      ? Item extends Run
        ? MatchMiddle<Subject, Pattern, Mode, Now>
        : MatchBack<Rest, RestWanted, Mode, RelateItem<Item, Wanted, Mode, Now>>
      : FailOnCount<Now>
  : MatchNothing<Subject, Mode, Now>

/** A single item of the pattern that still stands at an end faces a run, and takes an item off it. */
type MatchMiddle<Subject, Pattern, Mode, Now> = Now extends State
  ? Pattern extends [infer Only extends Run]
    ? MatchRun<Subject, Only, Mode, Now>
    : Pattern extends [Run, ...unknown[], Run]
      ? SearchOrDefer<Subject, Pattern, Mode, Now>
      : Pattern extends [Run, ...unknown[]]
        ? MatchPeeled<PeelLast<Subject, Mode, Now>, Pattern, Mode, Now>
        : MatchPeeled<PeelFirst<Subject, Mode, Now>, Pattern, Mode, Now>
  : Now

type MatchPeeled<Subject, Pattern, Mode, Now> = Subject extends unknown[]
  ? MatchFront<Subject, Pattern, Mode, Now>
  : Miscount

/** A run may be taken as empty if it is gradual, or if it is what the pattern has to fit. */
export type MatchNothing<Subject, Mode, Now> = Subject extends [infer Item, ...infer Rest]
  ? true extends IsGradualRun<Item> | (Two<Item, Mode> extends [Repeat, 'contravariant'] ? true : false)
    ? MatchNothing<Rest, Mode, DoubtLength<Item, Now>>
    : FailOnCount<Now>
  : Now

/** A run of `Any` fits this length, but may have another. */
type DoubtLength<Item, Now> = [Item, Now] extends [Repeat<infer Any extends Gradual>, infer Sound extends State]
  ? Guess<Any, Any, Sound>
  : Now

/** The first failure is the one to report. */
type FailOnCount<Now> = Now extends State ? Miscount : Now

/** `Relate`, with a short way for a known size that is the first value of its variable. */
export type RelateItem<Item, Wanted, Mode, Now> = Now extends State
  ? UnboundedSizeId<Wanted, Now['goal']> extends infer Id extends string
    ? Item extends number
      ? number extends Item
        ? Guess<Wanted, UnknownTerm, Now>
        : Id extends keyof Now['solved']
          ? Agree<Wanted, Now['solved'][Id], Item, Now>
          : WithSolved<Now, Id, Item>
      : Relate<Item, Wanted, Mode, Now>
    : Relate<Item, Wanted, Mode, Now>
  : Now
