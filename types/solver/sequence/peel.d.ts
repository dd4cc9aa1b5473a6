// Taking one item off a run at either end of a subject, where the rules allow it.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { IsGradualRun, Repeat, Run } from '../../terms/runs/run.js'
import type { SplitFirst, SplitLast } from '../../terms/runs/slice.js'
import type { Same } from '../../terms/same.js'
import type { UnionOf } from '../../terms/union.js'
import type { RulesOf, State } from '../state.js'

/** The subject with a single item in front, or `Absent`. */
export type PeelFirst<Subject, Mode, Now extends State> = Subject extends [infer First, ...infer Rest]
  ? [First, Rest] extends [Repeat<infer Of>, [infer Next, ...infer After]]
    ? Rotation<First, Of, Next, Mode, Now> extends [infer Item]
      ? [Item, Repeat<Item>, ...After]
      : Splits<First, Mode, Now> extends true
        ? [Of, First, ...Rest]
        : Absent
    : [Splits<First, Mode, Now>, SplitFirst<First>] extends [true, infer Pieces extends unknown[]]
      ? [...Pieces, ...Rest]
      : Absent
  : Absent

/** The subject with a single item at its end, or `Absent`. */
export type PeelLast<Subject, Mode, Now extends State> = Subject extends [...infer Rest, infer Last]
  ? [Last, Rest] extends [Repeat<infer Of>, [...infer Before, infer Previous]]
    ? Rotation<Last, Of, Previous, Mode, Now> extends [infer Item]
      ? [...Before, Repeat<Item>, Item]
      : Splits<Last, Mode, Now> extends true
        ? [...Rest, Last, Of]
        : Absent
    : [Splits<Last, Mode, Now>, SplitLast<Last>] extends [true, infer Pieces extends unknown[]]
      ? [...Rest, ...Pieces]
      : Absent
  : Absent

/** Whether a run may be taken to have an item. */
export type Splits<Of, Mode, Now extends State> = Now['goal']['policy'] extends 'distribute'
  ? Of extends Repeat
    ? true
    : false
  : Of extends Repeat
    ? Mode extends 'contravariant'
      ? true
      : IsGradualRun<Of>
    : RulesOf<Now>['splitsVariadics']

/**
 * A repeat may be empty, so the item at its end may be its neighbour: `[*tuple[int, ...], str]` starts with an
 * `int | str`. This gives that type in a list, or `Absent` where the repeat is split as it stands.
 */
type Rotation<Whole, Of, Neighbour, Mode, Now extends State> = Neighbour extends Run
  ? Absent
  : number extends Of
    ? [Of]
    : Splits<Whole, Mode, Now> extends true
      ? Absent
      : Mode extends 'invariant'
        ? Same<Of, Neighbour> extends true
          ? [Of]
          : Absent
        : UnionOf<Two<Of, Neighbour>> extends infer Either
          ? [Either]
          : never
