// Displays of tuples, lists, sets, dicts and slices.

import type { IsAssignable } from '../../solver/assign.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { EntryNode, StarredNode } from '../../syntax/tree/expression.js'
import type { Within } from '../../terms/children.js'
import type { TooWide } from '../../terms/extent.js'
import type { Same } from '../../terms/same.js'
import type { WidenDeep } from '../../terms/settle.js'
import type { Absent, Fresh, Gradual, Instance, NeverTerm, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { ElementType, MembersOf } from '../../terms/union.js'
import type { Builtin, Plain } from '../builtins/builtin.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { Give, Next, Step } from '../walk/machine.js'
import type { Answer, HostOf } from '../walk/state.js'
import type { MappingOf } from './arguments.js'
import type { BeginAll } from './evaluate.js'
import type { Combined, ItemsOf, Iterated, OrElse } from './protocols.js'
import type { Deal, TupleOf } from './tuples.js'
import type { EntryHint, ExpectedDicts, FirstDict } from './typed-dicts.js'

/** The items of a display, with each starred one spread, or a `Fail`. */
export type Spliced<Nodes extends unknown[], Types, Scope extends Fields> = [
  Extract<Nodes[number], StarredNode>,
] extends [never]
  ? Types
  : Splice<Nodes, Types, Scope, []>

type Splice<Nodes, Types, Scope extends Fields, Done extends unknown[]> = [Nodes, Types] extends [
  [infer Node, ...infer LaterNodes],
  [infer Type, ...infer LaterTypes],
]
  ? (Node extends StarredNode ? ItemsOf<Type, Scope> : [Type]) extends infer Items
    ? Items extends unknown[]
      ? [...Done, ...Items] extends TooWide
        ? PastLimit<'typeItems'>
        : Splice<LaterNodes, LaterTypes, Scope, [...Done, ...Items]>
      : Items
    : never
  : Done

export type TupleDisplay<Nodes extends unknown[], Expected, State> = Show<
  Nodes,
  Expected extends Absent ? Absent : ItemHints<MembersOf<Expected>, Nodes>,
  MakeTuple<Nodes, Expected>,
  State
>

type Show<Nodes, Hints, Make, State> = BeginAll<Nodes, Hints, [Make], Sealed<State>>

type ItemHints<Choices, Nodes extends unknown[]> = Choices extends [infer Choice, ...infer Rest]
  ? Choice extends Tuple
    ? Deal<Choice['items'], Nodes> extends infer Hints extends unknown[]
      ? Hints
      : ItemHints<Rest, Nodes>
    : Choice extends Instance<{ id: Sequences }, [infer Element]>
      ? Element
      : ItemHints<Rest, Nodes>
  : Absent

interface MakeTuple<Nodes extends unknown[], Expected> extends Step {
  next: Spliced<
    Nodes,
    Expected extends Absent ? Nested<Nodes, this['value'], this['scope']> : this['value'],
    this['scope']
  > extends infer Items
    ? Answer<Items extends unknown[] ? TupleOf<Items, this['scope']> : Items, this['state']>
    : never
}

/** Unless a type is expected, a tuple display within another loses its literals, as it does in Pyright. */
type Nested<Nodes extends unknown[], Types, Scope extends Fields> = [
  Extract<Nodes[number], { kind: 'tuple' }>,
] extends [never]
  ? Types
  : {
      [Place in keyof Types]: Nodes[Place & keyof Nodes] extends { kind: 'tuple' }
        ? WidenDeep<Types[Place], HostOf<Scope>>
        : Types[Place]
    }

type Collections = 'Iterable' | 'Collection' | 'Container'
type Sequences = Collections | 'Sequence' | 'Reversible'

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
    ? One<Class extends 'dict' ? Two<Expected, Expected> : One<Expected>>
    : WantedBy<MembersOf<Expected>, Bases[Class], []>

type WantedBy<Choices, Ids, Found extends unknown[]> = Choices extends [infer Choice, ...infer Rest]
  ? WantedBy<Rest, Ids, Choice extends Instance<{ id: Ids }> ? [...Found, Choice['args']] : Found>
  : Found

/** The hint for the type argument at a place, if just one list of them is wanted. */
export type Hint<Choices, Place extends number> = Choices extends [infer Args extends unknown[]] ? Args[Place] : Absent

export type ItemsDisplay<Class extends Form, Nodes extends unknown[], Expected, State> =
  Wanted<Class, Expected> extends infer Choices
    ? Show<Nodes, Hint<Choices, 0>, MakeItems<Class, Nodes, Choices>, State>
    : never

interface MakeItems<Class, Nodes extends unknown[], Choices> extends Step {
  next: Elements<Nodes, this['value'], this['scope']> extends infer Items extends unknown[]
    ? Answer<
        [Extract<Items[number], Fail>] extends [never]
          ? Container<Class, [Common<Items, Choices, this['scope']>], Choices, this['scope']>
          : Combined<Items>,
        this['state']
      >
    : never
}

/** One type for each item that is written: a starred one gives the union of its own. */
type Elements<Nodes extends unknown[], Types, Scope extends Fields> = [Extract<Nodes[number], StarredNode>] extends [
  never,
]
  ? Types
  : {
      [Place in keyof Types]: Nodes[Place & keyof Nodes] extends StarredNode
        ? Iterated<Types[Place], Scope>
        : Types[Place]
    }

/**
 * The element type of a display. Where nothing is expected and the items differ, it is unknown, as in Pyright: a union
 * would refuse most of what is done with `{"name": "x", "size": 3}`.
 */
type Common<Items, Choices, Scope extends Fields> =
  ElementType<Items> extends infer Element
    ? [Choices, Element] extends [[], Union]
      ? Differ<Items, HostOf<Scope>> extends true
        ? UnknownTerm
        : Element
      : Element
    : never

type Differ<Items, Host, Earlier = Absent> = Items extends [infer Item, ...infer Rest]
  ? WidenDeep<Item, Host> extends infer Type
    ? (Earlier extends Absent ? true : Same<Earlier, Type>) extends true
      ? Differ<Rest, Host, Type>
      : true
    : never
  : false

/** A container takes the first wanted type arguments that its elements fit. Otherwise they stay free to widen. */
export type Container<Class, Elements, Choices, Scope extends Fields> = Choices extends [infer Args, ...infer Rest]
  ? Fits<Elements, Args, Scope> extends true
    ? Builtin<Scope, Class, Adopted<Elements, Args>>
    : Container<Class, Elements, Rest, Scope>
  : Builtin<Scope, Class, Freshened<Elements>>

type Fits<Elements, Args, Scope extends Fields> = [Elements, Args] extends [
  [infer Element, ...infer LaterElements],
  [infer Arg, ...infer LaterArgs],
]
  ? IsAssignable<Element, Arg, Scope['context']> extends true
    ? Fits<LaterElements, LaterArgs, Scope>
    : false
  : true

// What is unknown in an argument is a variable that the call has yet to solve, so the elements must speak for themselves.
type Adopted<Elements, Args> = {
  [Place in keyof Elements]: UnknownTerm extends Extract<Within<Args[Place & keyof Args]>, Gradual>
    ? Free<Elements[Place]>
    : Args[Place & keyof Args]
}

type Freshened<Elements> = { [Place in keyof Elements]: Free<Elements[Place]> }

type Free<Element> = Element extends NeverTerm | UnknownTerm ? UnknownTerm : Fresh<Element>

export type DictDisplay<Nodes, Expected, State> = Flattened<
  Nodes,
  Wanted<'dict', Expected>,
  ExpectedDicts<MembersOf<Expected>>,
  [],
  [],
  State
>

/** `Dicts` lists the typed dictionaries that are expected. */
type Flattened<Nodes, Choices, Dicts, Flat extends unknown[], Hints extends unknown[], State> = Nodes extends [
  infer Node,
  ...infer Rest,
]
  ? Node extends EntryNode
    ? Flattened<
        Rest,
        Choices,
        Dicts,
        [...Flat, Node['key'], Node['value']],
        [...Hints, Hint<Choices, 0>, OrElse<EntryHint<Dicts, Node['key']>, Hint<Choices, 1>>],
        State
      >
    : Flattened<Rest, Choices, Dicts, [...Flat, Node], [...Hints, Absent], State>
  : Show<Flat, Hints, Dicts extends [] ? MakeDict<Flat, Choices> : MakeTypedDict<Flat, Choices, Dicts>, State>

interface MakeTypedDict<Nodes, Choices, Dicts> extends Step {
  next: FirstDict<Dicts, Nodes, this['value'], this['scope']> extends infer Made
    ? [Made, Choices] extends [Fail, [unknown, ...unknown[]]]
      ? Next<[MakeDict<Nodes, Choices>], this['value'], this['state']>
      : Answer<Made, this['state']>
    : never
}

interface MakeDict<Nodes, Choices> extends Step {
  next: Entries<Nodes, this['value'], this['scope'], [], []> extends infer Found
    ? Answer<
        Found extends [infer Keys, infer Values]
          ? Container<
              'dict',
              [Common<Keys, Choices, this['scope']>, Common<Values, Choices, this['scope']>],
              Choices,
              this['scope']
            >
          : Found,
        this['state']
      >
    : never
}

type Entries<Nodes, Types, Scope extends Fields, Keys extends unknown[], Values extends unknown[]> = [
  Nodes,
  Types,
] extends [[{ kind: 'double-starred' }, ...infer LaterNodes], [infer Spread, ...infer LaterTypes]]
  ? MappingOf<Spread, Scope> extends [infer Key, infer Value]
    ? Entries<LaterNodes, LaterTypes, Scope, [...Keys, Key], [...Values, Value]>
    : MappingOf<Spread, Scope>
  : [Nodes, Types] extends [[unknown, unknown, ...infer LaterNodes], [infer Key, infer Value, ...infer LaterTypes]]
    ? Entries<LaterNodes, LaterTypes, Scope, [...Keys, Key], [...Values, Value]>
    : Two<Keys, Values>

interface BoundsFields<Lower, Upper, Stride> {
  lower: Lower
  upper: Upper
  stride: Stride
}
/** The types of the parts of `1:n`. Its type is a `slice` that has these fields too, for tuples and tensors to read. */
export type Bounds<Lower = any, Upper = any, Stride = any> = Eager<BoundsFields<Lower, Upper, Stride>>

export type SliceDisplay<Node extends Fields, State> = Show<
  [Node['lower'], Node['upper'], Node['step']],
  Absent,
  MakeSlice,
  State
>

interface MakeSlice extends Step {
  next: Give<Plain<'slice'> & Bounds<this['value'][0], this['value'][1], this['value'][2]>, this['state']>
}
