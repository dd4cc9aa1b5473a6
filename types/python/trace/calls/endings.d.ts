// What a traced call leaves to its caller: a result, an error, and changes to what it was given.

import type { Absent, OrElse } from '../../../support/absent.js'
import type { Eager, One, Two } from '../../../support/eager.js'
import type { NoneTerm, UnknownTerm } from '../../../terms/term.js'
import type { LayerModule } from '../../modules/torch/layers.js'
import type { AnyFrame, AnyState, AnyTable, Fields, Sealed } from '../../scopes/fields.js'
import type { Give } from '../../walk/machine.js'
import type { Get } from '../../walk/table.js'
import type { MergeAll, MergeUnder } from '../merge.js'
import type { Blaming } from '../state.js'
import type { ExitsWith } from '../statements.js'
import type { Edited, Releasing, Replaced } from '../stores.js'
import type { AnyObject, DictValue, IsSameValue, ListValue } from '../values.js'
import type { Building } from './objects.js'

type Ending<Result, Self, Edited, Found> = Eager<{
  result: Result
  self: Self
  /** The lists and dictionaries that are no longer as they were passed. */
  edited: Edited
  finding: Found
}>

/** `Given` is the flow with which the function started, and `State` the one at the end of its body. */
export type EndingOf<Given, State extends AnyState, Exits = ExitsWith<NoneTerm, State>> = Exits extends [
  infer Only extends Fields,
]
  ? Ending<
      Only['value'],
      Get<Only['flow'], 'self', UnknownTerm>,
      Given extends Absent ? [] : EditedBy<Given, One<Only['flow']>, State>,
      State['reports']
    >
  : Ending<
      OrElse<MergeAll<Each<Exits, 'value'>>, UnknownTerm>,
      OrElse<MergeUnder<Each<Exits, 'flow'>, 'self'>, UnknownTerm>,
      Given extends Absent ? [] : EditedBy<Given, Each<Exits, 'flow'>, State>,
      State['reports']
    >

type Each<Exits, Field extends string, Found extends unknown[] = []> = Exits extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Each<Rest, Field, [...Found, First[Field]]>
  : Found

type EditedBy<Given, Flows, State extends AnyState> = State['scope']['frame']['module'] extends LayerModule
  ? []
  : EditedAmong<State['scope']['node']['signature']['parameters'], Sealed<Given>, Flows, []>

type EditedAmong<Parameters, Given extends AnyTable, Flows, Found extends unknown[]> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Get<Given, First['name']> extends infer Passed extends ListValue | DictValue
    ? EditedAmong<
        Rest,
        Given,
        Flows,
        IsSameValue<Passed, MergeUnder<Flows, First['name']>> extends true ? Found : [...Found, Passed]
      >
    : EditedAmong<Rest, Given, Flows, Found>
  : Found

/** Goes on in the caller. `Path` leads to the receiver. */
export type Resume<Ended, Callee extends Fields, Path, Caller extends AnyState> = Ended extends infer Known extends
  Fields
  ? Give<
      Known['result'],
      WithReceiver<
        Callee,
        Known['self'],
        Path,
        Known['edited'] extends []
          ? WithFinding<Known['finding'], Callee, Caller>
          : Sealed<Releasing<Known['edited'], WithFinding<Known['finding'], Callee, Caller>>>
      >
    >
  : never

type WithFinding<Found extends Fields, Callee extends Fields, Caller extends AnyState> = Found extends Absent
  ? Caller
  : Blaming<Caller, Found['failure'], PlacesWithin<Callee['frame'], Found>>

/** A built-in layer is no place: its error names the function that it calls. */
type PlacesWithin<Frame extends AnyFrame, Found extends Fields> = Frame['module'] extends LayerModule
  ? Found['within']
  : [Two<`${QualifiedName<Frame>} at line ${Found['line']}`, Frame['module']>, ...Found['within']]

type QualifiedName<Frame extends AnyFrame> = Frame['parent']['kind'] extends 'class'
  ? `${Frame['parent']['node']['name']}.${Frame['node']['signature']['name']}`
  : Frame['node']['signature']['name']

/** A container of layers may be held elsewhere too. Of any other object, only `Finished` copies are. */
type WithReceiver<Callee extends Fields, Self, Path, State extends AnyState> = Callee['receiver'] extends AnyObject
  ? IsSameValue<Callee['receiver'], Self> extends true
    ? State
    : Path extends ['self' | Building]
      ? Replaced<Path, Self, State['flow'], State>
      : Callee['frame']['module'] extends LayerModule
        ? Edited<Callee['receiver'], Self, Path, State>
        : Replaced<Path, Self, State['flow'], State>
  : State
