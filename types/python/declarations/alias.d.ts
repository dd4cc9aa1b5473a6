// Aliases of every kind: `A = …`, `A: TypeAlias = …`, `type A = …` and `A = TypeAliasType("A", …)`.

import type { AliasEntity } from '../../annotations/names/environment.js'
import type { Absent } from '../../support/absent.js'
import type { TupleNode } from '../../syntax/tree/expression.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { IdAt } from '../scopes/frame.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { ArgumentsOf, Bare, KeywordValue, Positionals } from '../scopes/syntax.js'

export type AliasOf<Origin extends Fields, Level> = AliasAt<
  Origin['name'],
  Origin['definitions'][0],
  Origin['frame'],
  Level extends 'bare' ? 'bare' : 0
>

export type AliasAt<Name extends string, Definition extends Fields, Frame extends AnyFrame, Level = 0> = AliasEntity<
  IdAt<Name, Definition['line'], Frame>,
  Name,
  Definition['kind'] extends 'type-alias' ? Listed<Definition['node']['typeParameters']> : TypeParams<Definition>,
  Definition['kind'] extends 'assign' ? Assigned<Definition['node']> : Definition['node']['value'],
  ScopeOf<Frame, Level>
>

// A `type` statement without a list takes no old-style variables either.
type Listed<TypeParameters> = TypeParameters extends Absent ? [] : TypeParameters

/** The `type_params` of a `TypeAliasType`, as a tuple. `Absent` for any other alias, or if they are not written out. */
export type TypeParams<Definition extends Fields> = Definition['kind'] extends 'assign'
  ? Bare<KeywordValue<ArgumentsOf<Definition['node']>, 'type_params'>> extends infer Names extends TupleNode
    ? Names
    : Absent
  : Absent

type Assigned<Value> = Positionals<ArgumentsOf<Value>> extends [unknown, infer Aliased, ...unknown[]] ? Aliased : Value
