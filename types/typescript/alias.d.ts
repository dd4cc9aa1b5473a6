// Python's `type` statement, for a face that has no source to write it in.

import type { AnnotateAlias } from '../annotations/names/alias.js'
import type { AliasEntity, OperatorEntity } from '../annotations/names/environment.js'
import type { Problem } from '../annotations/problem.js'
import type { Fail } from '../support/fail.js'
import type { ParseModule } from '../syntax/parse-module.js'
import type { Block, End, InvalidNode, ModuleNode, TypeAliasNode } from '../syntax/tree/statement.js'
import type { Operator } from '../terms/operators/compute.js'

/**
 * An entry of `scope` that is a Python `type` statement: an alias, or a type function, which may call itself.
 *
 * @example
 * type Factorial = Alias<'type Factorial[N] = If[Eq[N, 0], 1, Times[N, Factorial[Minus[N, 1]]]]'>
 * type Orderings = Type<'Factorial[5]', { scope: { Factorial: Factorial } }>
 * //=> 120
 */
export interface Alias<Statement extends string> {
  readonly '~alias': Statement
}

/** An alias is checked where a user's annotation names it. Within another alias that would go round in circles. */
export type EntityOfAlias<Name extends string, Statement, Environment, Within> =
  ParseModule<Statement> extends ModuleNode<Block<any, infer Node, End>>
    ? Node extends TypeAliasNode<Name>
      ? Checked<AliasEntity<`${Name}.alias`, Name, Node['typeParameters'], Node['value'], Environment>, Within>
      : Broken<Name, 'syntax', Node extends InvalidNode ? Node['message'] : NoStatement<Name>>
    : Broken<Name, 'syntax', NoStatement<Name>>

type NoStatement<Name extends string> = `expected one statement, "type ${Name} = ..."`

type Checked<Entity extends AliasEntity, Within> = Within extends true
  ? Entity
  : AnnotateAlias<Entity> extends { problems: [infer First extends Problem, ...unknown[]] }
    ? Broken<Entity['name'], First['code'], First['message']>
    : Entity

/** Every use of it is that `Fail`. */
type Broken<Name extends string, Code extends string, Message extends string> = OperatorEntity<
  Failing<Name, Fail<Code, `the alias ${Name} is wrong: ${Message}`>>
>

interface Failing<Name extends string, Failure> extends Operator {
  name: Name
  failure: Failure
  result: Failure
}
