// What a traced call leaves to its caller: a result, an error, and changes to what it was given.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Shielded, Two } from '../../support/eager.js'
import type { NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { AnyFrame, AnyState, AnyTable, Fields, Sealed } from '../scopes/fields.js'
import type { Give, Step } from '../walk/machine.js'
import type { Get } from '../walk/table.js'
import type { MergeUnder } from './merge.js'
import type { Building } from './objects.js'
import type { RunTrace } from './run.js'
import type { Blaming, Finding } from './state.js'
import type { ExitsWith } from './statements.js'
import type { Edited, Releasing, Replaced } from './stores.js'
import type { DictValue, IsSameValue, KindOf, ListValue } from './values.js'

interface EndingFields<Result, Self, Edited, Found> {
  result: Result
  self: Self
  /** The lists and dictionaries that are no longer as they were passed. */
  edited: Edited
  finding: Found
}
type Ending<Result, Self, Edited, Found> = Shielded<EndingFields<Result, Self, Edited, Found>>

/** `Given` is the flow with which the function started, and `State` the one at the end of its body. */
export type EndingOf<Frame extends AnyFrame, Given extends AnyTable, State extends AnyState> =
  ExitsWith<NoneTerm, State> extends infer Exits
    ? Ending<
        OrElse<MergeUnder<Exits, 'return'>, UnknownTerm>,
        OrElse<MergeUnder<Exits, 'self'>, UnknownTerm>,
        Frame['module'] extends LayerModule
          ? []
          : EditedAmong<Frame['node']['signature']['parameters'], Given, Exits, []>,
        State['reports']
      >
    : never

/** The same for steps that are yet to be taken. */
export type EndingOfRun<Frame extends AnyFrame, Steps extends unknown[], State extends AnyState> = Sealed<
  RunTrace<[...Steps, GiveEnding<Frame, State['flow']>], State>
>['value'] extends infer Ended extends { self: unknown }
  ? Ended
  : Ending<UnknownTerm, UnknownTerm, [], Absent>

interface GiveEnding<Frame extends AnyFrame, Given extends AnyTable> extends Step {
  next: Give<EndingOf<Frame, Given, this['state']>, this['state']>
}

type EditedAmong<Parameters, Given extends AnyTable, Exits, Found extends unknown[]> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Get<Given, First['name']> extends infer Passed extends ListValue | DictValue
    ? EditedAmong<
        Rest,
        Given,
        Exits,
        IsSameValue<Passed, MergeUnder<Exits, First['name']>> extends true ? Found : [...Found, Passed]
      >
    : EditedAmong<Rest, Given, Exits, Found>
  : Found

/** Goes on in the caller. `Path` leads to the receiver. */
export type Resume<Ended, Callee extends Fields, Path, Caller extends AnyState> = Ended extends Fields
  ? Give<
      Ended['result'],
      WithReceiver<
        Callee,
        Ended['self'],
        Path,
        Sealed<Releasing<Ended['edited'], WithFinding<Ended['finding'], Callee['frame'], Caller>>>
      >
    >
  : never

type WithFinding<Found, Frame extends AnyFrame, Caller extends AnyState> = Found extends Finding
  ? Blaming<Caller, Found['failure'], PlacesWithin<Frame, Found>>
  : Caller

/** A built-in layer is no place: its error names the function that it calls. */
type PlacesWithin<Frame extends AnyFrame, Found extends Fields> = Frame['module'] extends LayerModule
  ? Found['within']
  : [Two<`${QualifiedName<Frame>} at line ${Found['line']}`, Frame['module']>, ...Found['within']]

type QualifiedName<Frame extends AnyFrame> = Frame['parent']['kind'] extends 'class'
  ? `${Frame['parent']['node']['name']}.${Frame['node']['signature']['name']}`
  : Frame['node']['signature']['name']

/** A container of layers may be held elsewhere too. Of any other object, only `Finished` copies are. */
type WithReceiver<Callee extends Fields, Self, Path, State extends AnyState> =
  KindOf<Callee['receiver']> extends 'object'
    ? IsSameValue<Callee['receiver'], Self> extends true
      ? State
      : Path extends ['self' | Building]
        ? Replaced<Path, Self, State['flow'], State>
        : Callee['frame']['module'] extends LayerModule
          ? Edited<Callee['receiver'], Self, Path, State>
          : Replaced<Path, Self, State['flow'], State>
    : State
