// The state of a trace. It has the fields of the checker's state, and each call within it gets a new one.
//
// That state says nothing of the caller, so the compiler's cache serves the second of two equal calls.
// The flow maps names to values. `reports` is the first `Finding`, or `Absent`.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Bounded } from '../../terms/extent.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Misfit } from '../modules/rules/misfit.js'
import type { AnyFrame, AnyState, Fields } from '../scopes/fields.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { Narrow, Unreachable } from '../walk/flow.js'
import type { Give, Next, Step } from '../walk/machine.js'
import type { RememberAlso, Start, WithFlow, WithMemo, WithReports } from '../walk/state.js'
import type { EmptyTable, Get, ListAt, Put } from '../walk/table.js'
import type { MergeFlows, MergeValues } from './merge.js'
import type { AsValue, TruthOf } from './values.js'

/** The calls that may still be made: one dot for each function, and in `Depth` one for each call of any kind. */
export type CallState<Frame extends AnyFrame, Flow, Calls, Depth, Altered> = WithMemo<
  // No type is inferred at this level, so a trace never starts the checker.
  WithFlow<Start<ScopeOf<Frame, 2>, Absent>, Flow>,
  Put<Put<Put<EmptyTable, 'calls', Calls>, 'depth', Depth>, 'altered', Altered>
>

export type MostCalls = '...'
export type MostDepth = '....................'

export type CallsLeft<State extends AnyState> = Get<State['memo'], 'calls'>
export type DepthLeft<State extends AnyState> = Get<State['memo'], 'depth'>
/** The `Alterations` of the modules that the trace has passed through. */
export type AlteredIn<State extends AnyState> = Get<State['memo'], 'altered'>

export type Assigning<State extends AnyState, Name, Value> = WithFlow<State, Narrow<State['flow'], Name, Value>>

/** The flow has this key on a path that these arguments may never take. No error is reported there. */
export type InDoubt = '?'

export type Doubting<State extends AnyState> = InDoubt extends State['flow']['keys']
  ? State
  : Assigning<State, InDoubt, Absent>

interface FindingFields<Failure, Line, Within> {
  failure: Failure
  line: Line
  within: Within
}
/** An error on a line of the current function. `Within` lists the places in the calls that this line makes. */
export type Finding<Failure = any, Line = any, Within = any> = Eager<FindingFields<Failure, Line, Within>>

export type Blaming<State extends AnyState, Failure, Within = []> = State['reports'] extends Absent
  ? InDoubt extends State['flow']['keys']
    ? State
    : WithReports<State, Finding<Failure, State['line'], Within>>
  : State

/** Gives what the checker made of an operation. Only a misfit of arrays counts: it refuses much else that runs. */
export type GiveChecked<Result, State extends AnyState> = Result extends Fail
  ? Give<UnknownTerm, Result extends Misfit ? Blaming<State, Result> : State>
  : Give<AsValue<Bounded<Result>>, State>

/** A path that leaves by `return`, `break` or `continue` puts in doubt whether what follows is reached. */
export type Jumping<State extends AnyState> = WithFlow<RememberAlso<State, 'jumps', 0>, Unreachable>

type JumpsOf<State extends AnyState> = ListAt<State['memo'], 'jumps'>['length']

/** The flow after paths that parted in the state `Before`. */
export type Rejoined<Before extends AnyState, Flows, State extends AnyState> =
  WithFlow<State, MergeFlows<Before['flow'], Flows>> extends infer Merged extends Fields
    ? JumpsOf<State> extends JumpsOf<Before>
      ? Merged
      : Doubting<Merged>
    : never

/** Takes the steps for the truth of the value, or both if that is not known. */
export interface Fork<WhenTrue extends unknown[], WhenFalse extends unknown[]> extends Step {
  next: TruthOf<this['value']> extends infer Truth
    ? boolean extends Truth
      ? Next<[...WhenTrue, OtherPath<WhenFalse, this['value'], this['state']>], this['value'], Doubting<this['state']>>
      : Next<Truth extends true ? WhenTrue : WhenFalse, this['value'], this['state']>
    : never
}

interface OtherPath<Steps extends unknown[], Tested, Before extends AnyState> extends Step {
  next: Next<
    [...Steps, PathsMeet<this['value'], this['flow'], Before>],
    Tested,
    Doubting<WithFlow<this['state'], Before['flow']>>
  >
}

interface PathsMeet<Value, Flow, Before extends AnyState> extends Step {
  next: Give<MergeValues<Value, this['value']>, Rejoined<Before, [Flow, this['flow']], this['state']>>
}
