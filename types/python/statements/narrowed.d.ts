// What a declared variable is known to hold after an assignment.

import type { IsAssignable } from '../../solver/relate/assign.js'
import type { Upcast } from '../../solver/relate/upcast.js'
import type { Within } from '../../terms/children.js'
import type { Holds } from '../../terms/mentions.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Same } from '../../terms/same.js'
import type { Settle } from '../../terms/settle.js'
import type { Fresh, Gradual, Instance, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { AnyScope } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'

/** The type of the value, except where the declaration says more: `x: list[int] = []` is a `list[int]`. */
export type Narrowed<Value, Declared, Scope extends AnyScope> = Declared extends Gradual
  ? Declared
  : Value extends Gradual
    ? AmongMembers<Value, Declared>
    : Value extends Union
      ? UnionOf<EachNarrowed<Value['members'], Declared, Scope>>
      : IsVague<Value> extends true
        ? FirstFit<Value, MembersOf<Declared>, Declared, Scope>
        : Loosened<Value, MembersOf<Declared>, Scope>

/** A declaration that differs from the value only by `Any` is meant to loosen it: `items: list[Any] = numbers`. */
type Loosened<Value, Choices, Scope extends AnyScope> = Choices extends [infer Choice, ...infer Rest]
  ? Holds<Choice, Gradual> extends false
    ? Loosened<Value, Rest, Scope>
    : false extends IsAssignable<Choice, Value, Scope['context']> | IsAssignable<Value, Choice, Scope['context']>
      ? Loosened<Value, Rest, Scope>
      : Choice
  : Value

/** An unknown value is some member of a declared union, and most code knows which. */
type AmongMembers<Value, Declared> = [Value, Declared] extends [UnknownTerm, Union] ? Value : Declared

type EachNarrowed<Values, Declared, Scope extends AnyScope> = {
  [Place in keyof Values]: Values[Place] extends Gradual ? Values[Place] : Narrowed<Values[Place], Declared, Scope>
}

type IsVague<Value> = Value extends Instance | Tuple
  ? true extends IsOpen<Within<Value>> | HasUnknownSize<Value>
    ? true
    : false
  : false

type IsOpen<Part> = Part extends Gradual<'Any' | 'Unknown'> | Fresh ? true : false

type HasUnknownSize<Value> =
  Value extends Instance<any, [...unknown[], Tuple<infer Axes extends unknown[]>]>
    ? number extends Axes[number]
      ? true
      : Repeat<number> extends Axes[number]
        ? true
        : false
    : false

type FirstFit<Value, Choices, Declared, Scope extends AnyScope> = Choices extends [infer Choice, ...infer Rest]
  ? IsAssignable<Value, Choice, Scope['context']> extends true
    ? AsDeclared<Value, Choice, Scope>
    : FirstFit<Value, Rest, Declared, Scope>
  : Declared

/** A value of a subclass keeps its class, and takes the declared type arguments if it passes its own on unchanged. */
type AsDeclared<Value, Choice, Scope extends AnyScope> = Choice extends Instance
  ? Value extends Instance<{ id: Choice['class']['id'] }>
    ? Choice
    : Value extends Instance<infer Class, { length: Choice['args']['length'] }>
      ? Stands<Instance<Class, Choice['args']>, Value, Choice, Scope> extends true
        ? Instance<Class, Choice['args']>
        : Settle<Value, HostOf<Scope>>
      : Settle<Value, HostOf<Scope>>
  : Choice

type Stands<Guess, Value, Choice extends Instance, Scope extends AnyScope> =
  Same<Upcast<Guess, Choice['class']['id'], HostOf<Scope>>, Choice> extends true
    ? IsAssignable<Value, Guess, Scope['context']>
    : false
