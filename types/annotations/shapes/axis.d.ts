// `Alias.axis(Dimension)`: where a dimension stands, counted from the end if a run precedes it.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { StringNode } from '../../syntax/tree/expression.js'
import type { HasRuns } from '../../terms/runs/run.js'
import type { Instance, Tuple } from '../../terms/term.js'
import type { IdOf, NameOf, Variable } from '../../terms/variable.js'
import type { Resolve } from '../names/chain.js'
import type { DefinitionOf } from '../names/definition.js'
import type { AliasEntity, ClassEntity, VariableEntity } from '../names/environment.js'
import type { Quote } from '../reading.js'
import type { TopSite } from '../site.js'

export type AxisOf<Alias, Node, Environment> = Alias extends AliasEntity
  ? AxisPattern<Resolve<Node, TopSite<Environment, ''>>, Node> extends infer Pattern
    ? Pattern extends Absent
      ? Fail<'shape', `axis() takes a dimension variable, a class or a name, and ${Quote<Node>} is none`>
      : Position<AxesOf<DefinitionOf<Alias>['term']>, Pattern, []> extends infer Axis extends number
        ? Axis
        : Fail<'shape', `"${Alias['name']}" has no axis ${Quote<Node>} at a known place`>
    : never
  : never

/** The pattern for an axis, in a list of one. */
type AxisPattern<Entity, Node> =
  Node extends StringNode<infer Name extends string>
    ? [NamedSize<Name> | Variable<IdOf<Name, string>>]
    : Entity extends VariableEntity<Variable<infer Id>>
      ? [Variable<IdOf<NameOf<Id> & string, string>>]
      : Entity extends ClassEntity<{ id: infer Id }>
        ? [Instance<{ id: Id }>]
        : Absent

type AxesOf<Term> = Term extends Tuple
  ? Term['items']
  : Term extends Instance<any, [...unknown[], Tuple<infer Items>]>
    ? Items
    : []

type Position<Items, Pattern, Before extends unknown[]> = Items extends [infer Item, ...infer After]
  ? [Item] extends Pattern
    ? HasRuns<Before> extends false
      ? Before['length']
      : HasRuns<After> extends false
        ? Sub<0, Items['length']>
        : Absent
    : Position<After, Pattern, [...Before, Item]>
  : Absent
