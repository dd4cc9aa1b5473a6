// Several runs in one pattern: the search for the most eager, or lazy, split that satisfies every argument.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { Run } from '../../terms/runs/run.js'
import type { Includes } from '../../terms/same.js'
import type { Tuple } from '../../terms/term.js'
import type { NoSplit } from '../failure.js'
import type { Relate } from '../relate/relate.js'
import type { Defer, State } from '../state.js'
import type { Continue, IdsInWork } from '../variables/deferred.js'
import type { Cut, Cuts } from './cuts.js'
import type { PeelFirst } from './peel.js'
import type { MayRecur, PastRepeatLimit, PastSharedLimit, Relaxed, TooCostly, TooEntangled } from './prune.js'
import type { MatchRun } from './runs.js'
import type { MatchNothing } from './sequence.js'

interface SplitFields<Subject, Pattern, Mode> {
  kind: 'split'
  subject: Subject
  pattern: Pattern
  mode: Mode
}
/** A search that waits, since other arguments may say where the cuts fall. */
export type Split<Subject = any, Pattern = any, Mode = any> = Eager<SplitFields<Subject, Pattern, Mode>>

interface PlanFields<Mode, Strategy, After> {
  mode: Mode
  strategy: Strategy
  /** The work that a split must also satisfy. */
  after: After
}
export type Plan<Mode = any, Strategy = any, After = any> = Eager<PlanFields<Mode, Strategy, After>>

export type SearchOrDefer<Subject, Pattern, Mode, Now extends State> = IdsInAll<Subject | Pattern> &
  Now['goal']['free'] extends never
  ? OrNoSplit<Subject, Pattern, Pattern, Mode, Now>
  : TooCostly<Subject, Pattern, Now['goal']['free']> extends true
    ? PastRepeatLimit
    : TooEntangled<Subject, Pattern, IdsInWork<Now['deferred']> & Now['goal']['free']> extends true
      ? PastSharedLimit
      : Defer<OrNoSplit<Subject, Pattern, Relaxed<Pattern, Now>, Mode, Now>, Split<Subject, Pattern, Mode>>

type OrNoSplit<Subject, Pattern, Tried, Mode, Now extends State> =
  Search<Subject, Tried, Plan<Mode, 'eager', Absent>, Now> extends State ? Now : NoSplit<Tuple<Pattern>, Now['solved']>

export type Search<Subject, Pattern, With extends Plan, Now> = Now extends State
  ? Pattern extends [infer Wanted, ...infer Rest]
    ? Wanted extends Run
      ? Rest extends []
        ? Done<With, MatchRun<Subject, Wanted, With['mode'], Now>>
        : TryCuts<Cuts<Subject, Wanted, Rest, With, Now>, Wanted, Rest, With, Now>
      : SearchSingle<
          Subject extends [Run, ...unknown[]] ? PeelFirst<Subject, With['mode'], Now> : Subject,
          Wanted,
          Rest,
          With,
          Now
        >
    : Done<With, MatchNothing<Subject, With['mode'], Now>>
  : Now

type Done<With extends Plan, Now> = With['after'] extends Absent ? Now : Continue<With['after'], With['strategy'], Now>

type SearchSingle<Subject, Wanted, Pattern, With extends Plan, Now extends State> = Subject extends [
  infer Item,
  ...infer Rest,
]
  ? IdsIn<Wanted> & Now['goal']['free'] extends never
    ? Search<Rest, Pattern, With, Relate<Item, Wanted, With['mode'], Now>>
    : IsIndependent<Wanted, Pattern, With, Now> extends true
      ? Relate<Item, Wanted, With['mode'], Search<Rest, Pattern, With, Now>>
      : MayRecur<One<Item>, Rest, Includes<Pattern, Wanted>, With, Now> extends true
        ? Search<Rest, Pattern, With, Relate<Item, Wanted, With['mode'], Now>>
        : Absent
  : Absent

type TryCuts<Options, Wanted, Pattern, With extends Plan, Now extends State> = Options extends [
  Cut<infer Taken, infer Left>,
  ...infer Others,
]
  ? TryCut<Taken, Left, Wanted, Pattern, With, Now> extends infer Next
    ? [Next, Others] extends [State, unknown] | [unknown, []]
      ? Next
      : TryCuts<Others, Wanted, Pattern, With, Now>
    : never
  : Absent

/**
 * What nothing later depends on is bound last. The rest is then searched from an unchanged state, so the
 * compiler's cache answers for each suffix once, and the search is polynomial.
 */
type TryCut<Taken, Left, Wanted, Pattern, With extends Plan, Now extends State> =
  IsIndependent<Wanted, Pattern, With, Now> extends true
    ? MatchRun<Taken, Wanted, With['mode'], Search<Left, Pattern, With, Now>>
    : MayRecur<Taken, Left, Includes<Pattern, Wanted>, With, Now> extends true
      ? Search<Left, Pattern, With, MatchRun<Taken, Wanted, With['mode'], Now>>
      : Absent

type IsIndependent<Wanted, Pattern, With extends Plan, Now extends State> = IdsIn<Wanted> &
  Now['goal']['free'] &
  (IdsInAll<Pattern> | IdsInWork<With['after']>) extends never
  ? true
  : false
