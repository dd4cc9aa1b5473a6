// Narrowing a failed pair down to the fault that is most worth reporting.

import type { Add } from '../../arithmetic/size.js'
import type { One } from '../../support/eager.js'
import type { Parameter } from '../../terms/callable.js'
import type { Mapped, Repeat, Run } from '../../terms/runs/run.js'
import type { Fill } from '../../terms/substitute.js'
import type { AnyTerm, Tuple } from '../../terms/term.js'
import type { Pair } from '../call/arguments.js'
import type { Rejected, RelatePairs } from '../call/pairs.js'
import type { Clash } from '../failure.js'
import type { State, WithGoal } from '../state.js'
import type { Certain, Resolve } from '../variables/solution.js'

/** An argument that is wrong on its own, as by its rank, is not said to clash with another. */
export type Culprit<Failure extends Rejected, From> = Failure['pair']['parameter']['kind'] extends 'rest'
  ? WithinRest<Failure, Failure['pair'], Failure['before']>
  : Failure['cause'] extends Clash
    ? RelatePairs<
        One<Failure['pair']>,
        WithGoal<Extract<From, State>, Failure['before']['goal']>
      > extends infer Alone extends Rejected
      ? Alone
      : Failure
    : Failure

/** Looks for one argument of `*args` that fails alone: against what was declared, then against what is solved. */
type WithinRest<Failure, Paired extends Pair, Before extends State> = [
  Paired['source']['items'],
  Paired['parameter']['type'],
  Resolve<Paired['parameter']['type'], Certain<Before>>,
] extends [infer Items, Tuple<infer Declared>, Tuple<infer Solved>]
  ? FirstWrong<Items, Declared, Paired['index'], Before> extends infer Found extends Rejected
    ? Found
    : FirstWrong<Items, Solved, Paired['index'], Before> extends infer Found extends Rejected
      ? Found
      : Failure
  : Failure

type FirstWrong<Items, Wanted, Index extends number, Now> = [Items, Wanted] extends [
  [infer Item, ...infer Later],
  [infer Head, ...infer Others],
]
  ? Item extends Run
    ? false
    : Head extends Run
      ? IsTakenByRun<Later, Others> extends true
        ? CheckOne<Item, Each<Head>, Later, Wanted, Index, Now>
        : FirstWrong<Items, Others, Index, Now>
      : CheckOne<Item, Head, Later, Others, Index, Now>
  : false

/** Whether enough arguments follow for all that the pattern wants after its run. */
type IsTakenByRun<Later extends unknown[], Others extends unknown[]> = `${Later['length']}` extends keyof Others
  ? false
  : true

type Each<Of> = Of extends Repeat ? Of['of'] : Of extends Mapped ? Fill<Of['template'], AnyTerm> : AnyTerm

type CheckOne<Item, Target, Later, Wanted, Index extends number, Now> =
  RelatePairs<One<Pair<Index, Item, Parameter<'positional', '', Target, ''>>>, Now> extends infer Next
    ? Next extends State
      ? FirstWrong<Later, Wanted, Add<Index, 1> & number, Next>
      : Next
    : never
