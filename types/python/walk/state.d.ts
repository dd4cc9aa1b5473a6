// The state of the walk, and the ways to change it.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Bounded } from '../../terms/extent.js'
import type { Gradual, Instance, Native, Tuple, UnknownTerm } from '../../terms/term.js'
import type { TensorName } from '../builtins/names.js'
import type { FailAt, Report } from '../diagnostic.js'
import type { AnyScope, AnyState } from '../scopes/fields.js'
import type { Give, Step } from './machine.js'
import type { File, FileAll } from './reports.js'
import type { Append, EmptyTable, Put } from './table.js'

interface StateFields<Line, Flow, Scope, Loop, Memo, Reports> {
  line: Line
  flow: Flow
  scope: Scope
  /** Within a loop, a table of the flows at each `break` and `continue` so far. Otherwise `Absent`. */
  loop: Loop
  /** A table of what holds on every path: all that a variable is assigned, the bodies that wait, what is returned. */
  memo: Memo
  /** The diagnostics so far, or `Absent` if only a type is wanted. */
  reports: Reports
}
export type StateOf<Line, Flow, Scope, Loop, Memo, Reports> = Eager<StateFields<Line, Flow, Scope, Loop, Memo, Reports>>

export type Start<Scope, Reports> = StateOf<1, EmptyTable, Scope, Absent, EmptyTable, Reports>

export type WithLine<Old extends AnyState, Line> = StateOf<
  Line,
  Old['flow'],
  Old['scope'],
  Old['loop'],
  Old['memo'],
  Old['reports']
>

export type WithFlow<Old extends AnyState, Flow> = StateOf<
  Old['line'],
  Flow,
  Old['scope'],
  Old['loop'],
  Old['memo'],
  Old['reports']
>

export type WithLoop<Old extends AnyState, Loop> = StateOf<
  Old['line'],
  Old['flow'],
  Old['scope'],
  Loop,
  Old['memo'],
  Old['reports']
>

export type WithMemo<Old extends AnyState, Memo> = StateOf<
  Old['line'],
  Old['flow'],
  Old['scope'],
  Old['loop'],
  Memo,
  Old['reports']
>

export type WithReports<Old extends AnyState, Reports> = StateOf<
  Old['line'],
  Old['flow'],
  Old['scope'],
  Old['loop'],
  Old['memo'],
  Reports
>

export type WithScope<Old extends AnyState, Scope, Flow, Loop> = StateOf<
  Old['line'],
  Flow,
  Scope,
  Loop,
  Old['memo'],
  Old['reports']
>

export type Remember<Old extends AnyState, Key, Value> = WithMemo<Old, Put<Old['memo'], Key, Value>>

export type RememberAlso<Old extends AnyState, Key, Item> = WithMemo<Old, Append<Old['memo'], Key, Item>>

export type HostOf<Scope extends AnyScope> = Scope['context']['host']

/** Adds diagnostics, unless this point cannot be reached. */
export type Reported<State extends AnyState, Diagnostics> = Diagnostics extends []
  ? State
  : State['flow']['height'] extends 'unreachable'
    ? State
    : WithReports<State, FileAll<State['reports'], Diagnostics>>

/** Adds a `Fail` as a diagnostic on the current line. Anything else changes nothing. */
export type Complain<State extends AnyState, Verdict> = Verdict extends Fail
  ? Reported<State, One<FailAt<State['line'], Verdict>>>
  : State

/** Files the reason why the walk ends early, even where nothing else is reported. */
export type Stopped<State extends AnyState, Reason extends Fail> = WithReports<
  State,
  File<
    State['reports'] extends Absent ? EmptyTable : State['reports'],
    Report<State['line'], Reason['code'], Reason['message']>
  >
>

/**
 * Gives a term. A `Fail` or a term past the limits is reported and gives `Unknown`, so that one mistake is one
 * error.
 */
export type Answer<Result, State extends AnyState> =
  KeptInBounds<Result> extends infer Failure extends Fail
    ? Give<UnknownTerm, Complain<State, Failure>>
    : Give<Result, State>

/** `Bounded`, at less cost for the commonest new term. */
export type KeptInBounds<Term> = Term extends SmallArray ? Term : Bounded<Term>

type SmallArray = Instance<
  { id: TensorName },
  [Native | Gradual, Tuple<[number?, number?, number?, number?, number?, number?]>]
>

// These steps put back a part of an earlier state, and pass the value on.

export interface AtLine<Line> extends Step {
  next: Give<this['value'], WithLine<this['state'], Line>>
}

export interface InFlow<Flow> extends Step {
  next: Give<this['value'], WithFlow<this['state'], Flow>>
}
