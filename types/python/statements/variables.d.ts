// Assigning to a variable: the check against its declaration, and what the flow and the memo then hold.

import type { Assign } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Mentions } from '../../terms/mentions.js'
import type { Settle, Widen } from '../../terms/settle.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Assignments, IsParameter, VariableKey } from '../expressions/names.js'
import type { AnyScope, AnyState, Fields } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { Bind, WithOwners } from '../walk/flow.js'
import type { Complain, HostOf, Remember, WithFlow } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Because } from '../walk/words.js'
import type { Narrowed } from './narrowed.js'
import type { Relaxed, ShapeNames } from './shape-names.js'

export type DeclaredFor<Name extends string, Scope extends AnyScope> =
  Lookup<Scope, Name> extends { declared: infer Declared } ? Declared : Absent

export type StoreName<Name extends string, Value, State extends AnyState> =
  Lookup<State['scope'], Name> extends infer Found extends Fields
    ? Found extends { final: true }
      ? Complain<State, Fail<'final', `"${Name}" is final and cannot be assigned again`>>
      : SetName<
          Name,
          Value,
          Found extends Absent ? Absent : Relaxed<Binding<Name, Found['declared'], State['scope']>, State>,
          Found,
          State
        >
    : never

/** A shape string says what a parameter is given, and not what it may be assigned, as in `x = self.layer(x)`. */
type Binding<Name, Declared, Scope extends AnyScope> = Declared extends Absent
  ? Absent
  : [IsParameter<Name, Scope>, Mentions<Declared, ShapeNames<Scope['frame']>>] extends [true, true]
    ? Absent
    : Declared

export type SetName<Name extends string, Value, Declared, Found extends Fields, State extends AnyState> =
  Fitted<Name, Name, Value, Declared, State> extends infer Now extends Fields
    ? WithAssignment<
        VariableKey<Found extends Absent ? State['scope']['id'] : Found['owner'], Name>,
        Name,
        Get<Now['flow'], Name, UnknownTerm>,
        Declared,
        Found,
        Now
      >
    : never

/** Where the flow knows nothing, a variable has its declared type, or else is all that is assigned to it. */
type WithAssignment<Key, Name extends string, Value, Declared, Found extends Fields, State extends AnyState> = Remember<
  State,
  Key,
  Assignments<
    Declared extends Absent
      ? AllAssigned<Get<State['memo'], Key>, Lasting<Name, Value, Found, State['scope']>, Name, Found, State['scope']>
      : Declared,
    State['line'],
    Value
  >
>

/** A constant keeps its literal. */
type Lasting<Name extends string, Value, Found, Scope extends AnyScope> =
  Name extends Uppercase<Name> ? Value : Found extends { final: true } ? Value : Widen<Value, HostOf<Scope>>

/** The union of a variable's types so far. A parameter starts with the type of its argument. */
type AllAssigned<Earlier, Type, Name, Found extends Fields, Scope extends AnyScope> = Earlier extends Assignments
  ? UnionOf<[Earlier['type'], Type]>
  : IsParameter<Name, Scope> extends true
    ? UnionOf<[Found['type'], Type]>
    : Type

/** Checks a value against the declared type of its target, and notes what the target now holds. */
export type Fitted<Key, Name extends string, Value, Declared, State extends AnyState> = Declared extends Absent
  ? Holding<Key, Settled<Value, State>, State>
  : Assign<Value, Declared, State['scope']['context']> extends infer Verdict extends Fail
    ? Holding<Key, Declared, Complain<State, Because<'assignment', `Cannot assign to "${Name}"`, Verdict>>>
    : Holding<Key, Narrowed<Value, Declared, State['scope']>, State>

export type Settled<Value, State extends AnyState> = Settle<Value, HostOf<State['scope']>>

/** The state in which a reference holds a new value. The key `''` is of no reference. */
export type Holding<Key, Type, State extends AnyState> = Key extends ''
  ? State
  : WithFlow<
      State,
      Bind<Key extends `${string}.${string}` ? WithOwners<State['flow'], Key> : State['flow'], Key & string, Type>
    >
