// The type of a name where it is read.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { AnyFrame, AnyScope, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { NamesIn } from '../scopes/syntax.js'
import type { Deleted, Partly } from '../walk/flow.js'
import type { Get } from '../walk/table.js'

export type NameType<Name extends string, State extends AnyState> = Name extends State['flow']['keys']
  ? Get<State['flow'], Name> extends infer Known
    ? Known extends Absent
      ? Known extends Deleted
        ? Deletion<Name, State>
        : SymbolType<Name, Sealed<Lookup<State['scope'], Name>>, State>
      : Known
    : never
  : SymbolType<Name, Sealed<Unassigned<Name, Lookup<State['scope'], Name>, State>>, State>

/** Outside a function, the name may have hidden another. */
type Deletion<Name extends string, State extends AnyState> = State['scope']['kind'] extends 'function'
  ? Fail<'undefined-name', `"${Name}" has been deleted`>
  : UnknownTerm

/** In the body of a class, a name that has yet to be bound there means what it does outside, as in `date = date(…)`. */
type Unassigned<Name extends string, Found, State extends AnyState> = State['scope']['kind'] extends 'class'
  ? [Found, State['reports']] extends [
      { kind: 'variable' | 'function'; owner: State['scope']['id'] },
      { keys: unknown },
    ]
    ? OrElse<Lookup<ScopeOf<State['scope']['frame']['parent']>, Name>, Found>
    : Found
  : Found

type SymbolType<Name extends string, Found extends Fields, State extends AnyState> = Found['kind'] extends 'variable'
  ? Found['owner'] extends State['scope']['id']
    ? OwnVariable<Name, Found, State>
    : OuterVariable<Name, Found, Get<State['memo'], VariableKey<Found['owner'], Name>>, Get<State['memo'], 'captures'>>
  : Found['kind'] extends 'absent'
    ? Unlisted<Name, State['scope']['frame'], State>
    : Found['type']

type OwnVariable<Name extends string, Found extends Fields, State extends AnyState> = Found['declared'] extends Absent
  ? [Get<State['flow'], Name>, IsParameter<Name, State['scope']>] extends [Partly<infer Bound>, false]
    ? Bound
    : Get<State['memo'], VariableKey<Found['owner'], Name>> extends infer Assigned extends Assignments
      ? Assigned['type']
      : IsEarly<Name, State> extends true
        ? Fail<'undefined-name', `"${Name}" is used before it is assigned`>
        : Found['type']
  : Found['type']

/** A loop or a lambda may run after an assignment that stands below it. */
type IsEarly<Name extends string, State extends AnyState> = [State['scope']['kind'], State['loop']] extends [
  'function',
  Absent,
]
  ? IsParameter<Name, State['scope']> extends true
    ? false
    : InLambda extends State['flow']['keys']
      ? false
      : State['reports'] extends Absent
        ? false
        : true
  : false

export type IsParameter<Name, Scope extends AnyScope> = Scope['kind'] extends 'function'
  ? Name extends NamesIn<Scope['node']['signature']['parameters']>
    ? true
    : false
  : false

/** The flow has this key within a lambda. */
export type InLambda = 'lambda'

/** The scopes do not list the names that `:=` and `case` bind, so only the memo knows them. */
type Unlisted<Name extends string, Frame extends AnyFrame, State extends AnyState> = Frame['kind'] extends 'absent'
  ? Name extends State['scope']['rules']['lacks']
    ? Fail<'dialect', `"${Name}" does not exist in the ${State['scope']['rules']['name']} dialect`>
    : Fail<'undefined-name', `"${Name}" is not defined`>
  : Get<State['memo'], VariableKey<Frame['id'], Name>> extends infer Assigned extends Assignments
    ? Assigned['type']
    : Unlisted<Name, Frame['parent'], State>

/** Where the memo keeps the `Assignments` of a variable. */
export type VariableKey<Owner extends string, Name extends string> = `${Owner}:${Name}`

interface AssignmentsFields<Type, Line, Last> {
  /** The variable's declared type, or the union of all that it was assigned so far. */
  type: Type
  /** The line and the value of the last assignment. */
  line: Line
  last: Last
}
export type Assignments<Type = any, Line = any, Last = any> = Eager<AssignmentsFields<Type, Line, Last>>

interface CaptureFields<Owner, Flow, Memo, Outer> {
  owner: Owner
  flow: Flow
  memo: Memo
  outer: Outer
}
/** What was known in the function `Owner` where a function within it was defined. */
export type Capture<Owner = any, Flow = any, Memo = any, Outer = any> = Eager<CaptureFields<Owner, Flow, Memo, Outer>>

// An inner function sees a variable as it was narrowed at its `def`, unless the variable is assigned after that.
type OuterVariable<Name extends string, Found extends Fields, Assigned, Captures> = Captures extends Capture
  ? Captures['owner'] extends Found['owner']
    ? LastLine<Get<Captures['memo'], VariableKey<Found['owner'], Name>>> extends LastLine<Assigned>
      ? OrAnywhere<Get<Captures['flow'], Name>, Found, Assigned>
      : OrAnywhere<Absent, Found, Assigned>
    : OuterVariable<Name, Found, Assigned, Captures['outer']>
  : OrAnywhere<Absent, Found, Assigned>

type LastLine<Assigned> = Assigned extends Assignments ? Assigned['line'] : 0

// A variable that has only been `None` so far is a placeholder, which a function that is yet to be walked fills.
type OrAnywhere<Known, Found extends Fields, Assigned> = Known extends Absent
  ? Assigned extends Assignments
    ? Assigned['type'] extends NoneTerm
      ? UnknownTerm
      : Assigned['type']
    : Found['type']
  : Known
