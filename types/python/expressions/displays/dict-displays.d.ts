// Displays of dicts, which may make a typed dictionary where one is expected.

import type { Absent, OrElse } from '../../../support/absent.js'
import type { Two } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { DoubleStarredNode, EntryNode } from '../../../syntax/tree/expression.js'
import type { Instance, UnknownTerm } from '../../../terms/term.js'
import type { MembersOf } from '../../../terms/union.js'
import type { AnyScope, Sealed } from '../../scopes/fields.js'
import type { Followed, Just, Next, Step } from '../../walk/machine.js'
import type { Answer } from '../../walk/state.js'
import type { MappingOf } from '../arguments.js'
import type { Container, Hint, Wanted } from './containers.js'
import type { Display, Pointing } from './displays.js'
import type { EntryHint, ExpectedDicts, FirstDict } from './typed-dicts.js'

export type DictDisplay<Nodes, Expected, State> =
  true extends MayBeTypedDict<MembersOf<Expected>[number]>
    ? Followed<Flattened<Nodes, [], [], [], [], State>, [Just<UnknownTerm>]>
    : Flattened<Nodes, Wanted<'dict', Expected>, ExpectedDicts<MembersOf<Expected>>, [], [], State>

/** The unknown base of a class may be a typed dictionary. */
type MayBeTypedDict<Type> =
  Type extends Instance<{ origin: 'source' }>
    ? UnknownTerm extends Sealed<Type['class']>['ancestors'][number]
      ? true
      : false
    : false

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
  : Display<Flat, Hints, Dicts extends [] ? MakeDict<Flat, Choices> : MakeTypedDict<Flat, Choices, Dicts>, State>

interface MakeTypedDict<Nodes extends unknown[], Choices, Dicts> extends Step {
  next: FirstDict<Dicts, Nodes, this['value'], this['scope']> extends infer Made
    ? [Made, Choices] extends [Fail, [unknown, ...unknown[]]]
      ? Next<[MakeDict<Nodes, Choices>], this['value'], this['state']>
      : Answer<Made, this['state']>
    : never
}

interface MakeDict<Nodes extends unknown[], Choices> extends Step {
  next: Entries<Nodes, this['value'], this['scope'], [], []> extends infer Found
    ? Answer<
        Found extends Fail ? Found : Container<'dict', Found, Choices, this['scope']>,
        Pointing<Nodes, this['value'], Hint<Choices, 0>, Hint<Choices, 1>, this['state']>
      >
    : never
}

/** `Types` has the key and the value of each entry in turn, and one mapping for each `**`. */
type Entries<Nodes, Types, Scope extends AnyScope, Keys extends unknown[], Values extends unknown[]> = [
  Nodes,
  Types,
] extends [[infer Node, ...infer LaterNodes], [infer Type, ...infer LaterTypes]]
  ? Node extends DoubleStarredNode
    ? MappingOf<Type, Scope> extends [infer Key, infer Value]
      ? Entries<LaterNodes, LaterTypes, Scope, [...Keys, Key], [...Values, Value]>
      : MappingOf<Type, Scope>
    : Keys['length'] extends Values['length']
      ? Entries<LaterNodes, LaterTypes, Scope, [...Keys, Type], Values>
      : Entries<LaterNodes, LaterTypes, Scope, Keys, [...Values, Type]>
  : Two<Keys, Values>
