// The definition of an alias: its value, read with its parameters as variables.

import type { Eager, One } from '../../support/eager.js'
import type { DotsId, NameOf } from '../../support/id.js'
import type { TupleNode } from '../../syntax/tree/expression.js'
import type { Unbound } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { Variable, Variadic } from '../../terms/variable.js'
import type { OwnVariables } from '../annotation.js'
import type { InFunction, IsTypeFunction } from '../forms/programmable.js'
import type { Declare, Declared } from '../generics/type-parameters.js'
import type { Read } from '../read.js'
import type { Marked, Mention, Reading } from '../reading.js'
import type { Site, SiteAt, TopSite, WithLocals } from '../site.js'
import type { Resolve } from './chain.js'
import type { AliasEntity } from './environment.js'
import type { Lookup } from './name.js'
import type { Scoped } from './variable.js'

interface DefinitionFields<Term, Variables extends unknown[], Defaults, Notes extends unknown[], Dots> {
  term: Term
  /** Its variables, and the `...` if it has one. */
  variables: Variables
  parameters: AsParameters<Unbound<Variables, Dots>, Marked<Notes[number], 'packed'>>
  defaults: Defaults
  notes: Notes
}

/** An alias that has been read. */
export type Definition<
  Term = any,
  Variables extends unknown[] = any,
  Defaults = any,
  Notes extends unknown[] = any,
  Dots = any,
> = Eager<DefinitionFields<Term, Variables, Defaults, Notes, Dots>>

/** A variadic that stands without a star takes one tuple, as it does in a class. */
type AsParameters<Variables, Ids> = [Ids] extends [never]
  ? Variables
  : {
      [Index in keyof Variables]: Variables[Index] extends Variadic<Ids>
        ? Tuple<One<Variables[Index]>>
        : Variables[Index]
    }

export type AliasSite<Alias extends AliasEntity, Trail, Depth> = SiteAt<
  Alias['environment'],
  Alias['id'],
  unknown,
  false,
  Trail | Alias['id'] | (IsFunction<Alias> extends true ? InFunction : never),
  Depth
>

export type IsFunction<Alias extends AliasEntity> = IsTypeFunction<Alias, TopSite<Alias['environment'], ''>>

/** The definition of an alias, as it is when nothing else is being read. */
export type DefinitionOf<Alias extends AliasEntity> = Define<Alias, AliasSite<Alias, never, ''>>

export type Define<Alias extends AliasEntity, Here extends Site> =
  Declare<Alias['typeParameters'], Here> extends infer Listed extends Declared
    ? Read<Alias['value'], WithLocals<Here, Listed['locals'], false>, 'type'> extends Reading<infer Term, infer Notes>
      ? OwnVariables<
          [...Listed['variables'], ...ListedVariables<Alias['typeParameters'], Here>, ...Notes],
          Alias['id']
        > extends infer Variables extends unknown[]
        ? Definition<
            Term,
            Variables,
            Alias['typeParameters'] extends unknown[] ? Listed['defaults'] : CalledDefaults<Variables, Here, unknown>,
            [...Listed['notes'], ...Notes],
            DotsId<Alias['id']>
          >
        : never
      : never
    : never

/** The variables that the `type_params` of a `TypeAliasType` names. */
type ListedVariables<Listing, Here extends Site> =
  Listing extends TupleNode<infer Nodes> ? EachNamed<Nodes, Here, []> : []

type EachNamed<Nodes, Here extends Site, Found extends unknown[]> = Nodes extends [infer Node, ...infer Rest]
  ? Resolve<Node, Here> extends { kind: 'variable'; term: infer Term extends Mention }
    ? EachNamed<Rest, Here, [...Found, Scoped<Term, Here>]>
    : EachNamed<Rest, Here, Found>
  : Found

/** The entity of an old-style TypeVarTuple or ParamSpec may hold its `default`. */
type CalledDefaults<Variables, Here extends Site, Found> = Variables extends [
  infer First extends Mention,
  ...infer Rest,
]
  ? CalledDefaults<
      Rest,
      Here,
      First extends Variable
        ? Found
        : Lookup<NameOf<First['id']>, Here> extends { default: infer Default }
          ? Found & Record<First['id'], Default>
          : Found
    >
  : Found
