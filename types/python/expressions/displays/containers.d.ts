// The type arguments of a list, set or dict display: those that are expected if its items fit, or else their own.

import type { IsAssignable } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { One, Two } from '../../../support/eager.js'
import type { Within } from '../../../terms/children.js'
import type { Recursive, Unrolled } from '../../../terms/recursive.js'
import type { Same } from '../../../terms/same.js'
import type { WidenDeep } from '../../../terms/settle.js'
import type { Fresh, Gradual, Instance, Mixed, NeverTerm, UnknownTerm } from '../../../terms/term.js'
import type { MembersOf, UnionOf } from '../../../terms/union.js'
import type { Builtin } from '../../builtins/builtin.js'
import type { AnyScope } from '../../scopes/fields.js'
import type { HostOf } from '../../walk/state.js'

type Collections = 'Iterable' | 'Collection' | 'Container'
export type Sequences = Collections | 'Sequence' | 'Reversible'

/** The classes that a display may stand for with the same type arguments. */
interface Bases {
  list: Sequences | 'list' | 'MutableSequence'
  set: Collections | 'set' | 'AbstractSet' | 'MutableSet'
  dict: 'dict' | 'Mapping' | 'MutableMapping'
  generator: 'Iterable' | 'Iterator' | 'Generator'
}

export type Form = keyof Bases

/** The lists of type arguments with which a display would be what is expected. */
export type Wanted<Class extends Form, Expected> = Expected extends Absent
  ? []
  : Expected extends Gradual
    ? Expected extends Recursive
      ? Wanted<Class, Unrolled<Expected>>
      : One<Class extends 'dict' ? Two<Expected, Expected> : One<Expected>>
    : WantedBy<MembersOf<Expected>, Bases[Class], []>

type WantedBy<Choices, Ids, Found extends unknown[]> = Choices extends [infer Choice, ...infer Rest]
  ? WantedBy<Rest, Ids, Choice extends Instance<{ id: Ids }> ? [...Found, Choice['args']] : Found>
  : Found

/** The hint for the type argument at a place, if just one list of them is wanted. */
export type Hint<Choices, Place extends number> = Choices extends [infer Args extends unknown[]] ? Args[Place] : Absent

/** `Columns` lists the types of the items for each type argument. `Choices` is what is `Wanted`. */
export type Container<Class, Columns, Choices, Scope extends AnyScope> = Choices extends []
  ? Builtin<Class, Uniform<Columns, HostOf<Scope>>>
  : Builtin<Class, FirstFit<Columns, Choices, Scope>>

// Where nothing is expected and the items differ, the argument is unknown, as in Pyright. A union would refuse most of
// what is done with `{"name": "x", "size": 3}`.
type Uniform<Columns, Host> = {
  [Place in keyof Columns]: Differ<Columns[Place], Host> extends true
    ? Columns[Place] extends Instance<{ id: 'Tensor' | 'NDArray' }>[]
      ? Fresh<UnionOf<Columns[Place]> & Mixed>
      : UnknownTerm
    : Free<Columns[Place], Host>
}

type Differ<Items, Host, Earlier = Absent> = Items extends [infer Item, ...infer Rest]
  ? WidenDeep<Item, Host> extends infer Type
    ? (Earlier extends Absent ? true : Same<Earlier, Type>) extends true
      ? Differ<Rest, Host, Type>
      : true
    : never
  : false

type FirstFit<Columns, Choices, Scope extends AnyScope> = Choices extends [infer Args, ...infer Rest]
  ? false extends Fitting<Columns, Args, Scope['context']>
    ? FirstFit<Columns, Rest, Scope>
    : Adopted<Columns, Args, HostOf<Scope>>
  : EachFree<Columns, HostOf<Scope>>

type EachFree<Columns, Host> = { [Place in keyof Columns]: Free<Columns[Place], Host> }

/** The union of the verdicts on all items. */
type Fitting<Columns, Args, Context> = [Columns, Args] extends [
  [(infer Item)[], ...infer LaterColumns],
  [infer Arg, ...infer LaterArgs],
]
  ? (Item extends unknown ? IsAssignable<Item, Arg, Context> : never) | Fitting<LaterColumns, LaterArgs, Context>
  : true

// What is unknown in an argument is a variable that the call has yet to solve, so the items must speak for themselves.
type Adopted<Columns, Args, Host> = {
  [Place in keyof Columns]: UnknownTerm extends Extract<Within<Args[Place & keyof Args]>, Gradual>
    ? Free<Columns[Place], Host>
    : Args[Place & keyof Args]
}

/**
 * An argument that may still widen. A long display widens at once, as a union of all its literals would cost too
 * much.
 */
type Free<Items, Host> =
  UnionOf<'12' extends keyof Items ? EachWidened<Items, Host> : Items> extends infer Element
    ? Element extends NeverTerm | UnknownTerm
      ? UnknownTerm
      : Fresh<Element>
    : never

type EachWidened<Items, Host> = { [Place in keyof Items]: WidenDeep<Items[Place], Host> }
