// What a declared variable is known to hold after an assignment.

import type { Assign } from '../../solver/assign.js'
import type { Within } from '../../terms/children.js'
import type { Repeat } from '../../terms/run.js'
import type { Settle } from '../../terms/settle.js'
import type { Fresh, Gradual, Instance, Tuple, Union } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { Fields } from '../scopes/fields.js'
import type { HostOf } from '../walk/state.js'

/** The type of the value, except where the declaration says more: `x: list[int] = []` is a `list[int]`. */
export type Narrowed<Value, Declared, Scope extends Fields> = Declared extends Gradual
  ? Declared
  : Value extends Gradual
    ? Declared
    : Value extends Union
      ? UnionOf<EachNarrowed<Value['members'], Declared, Scope>>
      : IsVague<Value> extends true
        ? FirstFit<Value, MembersOf<Declared>, Declared, Scope>
        : Value

type EachNarrowed<Values, Declared, Scope extends Fields> = {
  [Place in keyof Values]: Narrowed<Values[Place], Declared, Scope>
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

type FirstFit<Value, Choices, Declared, Scope extends Fields> = Choices extends [infer Choice, ...infer Rest]
  ? Assign<Value, Choice, Scope['context']> extends true
    ? Choice extends Instance<any, []>
      ? Settle<Value, HostOf<Scope>>
      : Choice
    : FirstFit<Value, Rest, Declared, Scope>
  : Declared
