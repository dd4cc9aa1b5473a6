// The state of a trace. It has the fields of the checker's state, and each call within it gets a new one.
//
// That state says nothing of the caller, so the compiler's cache serves the second of two equal calls.
// The flow maps names to values. `reports` is the first `Finding`, or `Absent`.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Misfit } from '../modules/rules/misfit.js'
import type { AnyFrame, AnyState, Fields } from '../scopes/fields.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { Narrow, Unreachable } from '../walk/flow.js'
import type { Give, Next, Step } from '../walk/machine.js'
import type { KeptInBounds, StateOf, WithFlow, WithMemo, WithReports } from '../walk/state.js'
import type { EmptyTable, Put } from '../walk/table.js'
import type { MergeFlows, MergeValues } from './merge.js'
import type { AsValue, TruthOf } from './values.js'

interface SettingFields<Calls, Reads, Altered, Outer> {
  /** One dot for each further call within a call. */
  calls: Calls
  /** One dot for each further variable that may be read for the value of another. */
  reads: Reads
  /** The `Alterations` of the modules that the trace has passed through. */
  altered: Altered
  /** Where the trace starts, the checker's state. Otherwise `Absent`. */
  outer: Outer
}
export type Setting<Calls, Reads, Altered, Outer = Absent> = Eager<SettingFields<Calls, Reads, Altered, Outer>>

type Memo<Setting, Endings, Exits, Jumps> = Eager<{
  setting: Setting
  /** A table of the calls that the function has made. */
  endings: Endings
  /** An `Exit` for each time that it has returned, or `Absent` if it was given up. */
  exits: Exits
  /** One dot for each `return`, `break` and `continue`. */
  jumps: Jumps
}>

// No type is inferred at the level 2, so a trace never starts the checker.
export type CallState<Frame extends AnyFrame, Flow, Within> = StateOf<
  1,
  Flow,
  ScopeOf<Frame, 2>,
  Absent,
  Memo<Within, EmptyTable, [], ''>,
  Absent
>

export type MostCalls = '...'
export type MostReads = '........'

export type CallsLeft<State extends AnyState> = State['memo']['setting']['calls']
export type ReadsLeft<State extends AnyState> = State['memo']['setting']['reads']
export type AlteredIn<State extends AnyState> = State['memo']['setting']['altered']

export type WithEnding<State extends AnyState, Key, Ended, Old extends Fields = State['memo']> = WithMemo<
  State,
  Memo<Old['setting'], Put<Old['endings'], Key, Ended>, Old['exits'], Old['jumps']>
>

export type Assigning<State extends AnyState, Name, Value> = WithFlow<State, Narrow<State['flow'], Name, Value>>

/** The flow has this key on a path that these arguments may never take. No error is reported there. */
export type InDoubt = '?'

type Doubting<State extends AnyState> = InDoubt extends State['flow']['keys']
  ? State
  : Assigning<State, InDoubt, Absent>

interface FindingFields<Failure, Line, Within> {
  failure: Failure
  line: Line
  within: Within
}
/** An error on a line of the current function. `Within` has a place and its module for each call on the way. */
export type Finding<Failure = any, Line = any, Within = any> = Eager<FindingFields<Failure, Line, Within>>

export type Blaming<State extends AnyState, Failure, Within = []> = State['reports'] extends Absent
  ? InDoubt extends State['flow']['keys']
    ? State
    : WithReports<State, Finding<Failure, State['line'], Within>>
  : State

/** Gives what the checker made of an operation. Only a misfit of arrays counts: it refuses much else that runs. */
export type GiveChecked<Result, State extends AnyState> = Result extends Fail
  ? Give<UnknownTerm, Result extends Misfit ? Blaming<State, Result> : State>
  : Give<AsValue<KeptInBounds<Result>>, State>

/** A path that leaves by `return`, `break` or `continue` puts in doubt whether what follows is reached. */
export type Jumping<
  State extends AnyState,
  Exits = State['memo']['exits'],
  Old extends Fields = State['memo'],
> = WithFlow<WithMemo<State, Memo<Old['setting'], Old['endings'], Exits, `.${Old['jumps']}`>>, Unreachable>

/** The flow after paths that parted in the state `Before`. */
export type Rejoined<Before extends AnyState, Flows, State extends AnyState> =
  WithFlow<State, MergeFlows<Before['flow'], Flows>> extends infer Merged extends Fields
    ? State['memo']['jumps'] extends Before['memo']['jumps']
      ? Merged
      : Doubting<Merged>
    : never

/** Takes the steps for the truth of the value, or both if that is not known. An expression gives what either does. */
export interface Fork<WhenTrue extends unknown[], WhenFalse extends unknown[], IsExpression = false> extends Step {
  next: TruthOf<this['value']> extends infer Truth
    ? boolean extends Truth
      ? Next<
          [...WhenTrue, OtherPath<WhenFalse, this['value'], this['state'], IsExpression>],
          this['value'],
          Doubting<this['state']>
        >
      : Next<Truth extends true ? WhenTrue : WhenFalse, this['value'], this['state']>
    : never
}

interface OtherPath<Steps extends unknown[], Tested, Before extends AnyState, IsExpression> extends Step {
  next: Next<
    [...Steps, PathsMeet<this['value'], this['flow'], Before, IsExpression>],
    Tested,
    Doubting<WithFlow<this['state'], Before['flow']>>
  >
}

interface PathsMeet<Value, Flow, Before extends AnyState, IsExpression> extends Step {
  next: Give<
    IsExpression extends true ? MergeValues<Value, this['value']> : Absent,
    Rejoined<Before, [Flow, this['flow']], this['state']>
  >
}
