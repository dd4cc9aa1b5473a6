// `If`, and `Eq` on types.

import type { AnyDim } from '../arithmetic/dim.js'
import type { Equals } from '../refinements/builtin.js'
import type { Decide } from '../refinements/operator.js'
import type { Absent } from '../support/absent.js'
import type { Two } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { IdsIn } from '../terms/mentions.js'
import type { AreSettled, FirstFailure, WrongCount } from '../terms/operators/arguments.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { Open } from '../terms/operators/operators.js'
import type { Print } from '../terms/print/print.js'
import type { Same } from '../terms/same.js'
import type { SizeOfValue } from '../terms/sizes.js'
import type { Gradual, Instance, Native, UnknownTerm } from '../terms/term.js'
import type { UnionOf } from '../terms/union.js'
import type { Bool, LiteralOf } from '../terms/values.js'
import type { CallSlot } from './recursion.js'

/** A branch that has failed does no harm unless it is taken. */
export interface IfOperator extends Operator {
  name: 'If'
  result: OwnArgs<this['args']> extends [infer Condition, infer Then, infer Else]
    ? Choose<Condition, Then, Else>
    : WrongCount<'If', 3, OwnArgs<this['args']>['length']>
}

type Choose<Condition, Then, Else> = Condition extends Bool<true> | Native<true>
  ? Then
  : Condition extends Bool<false> | Native<false>
    ? Else
    : Condition extends Open
      ? Pending
      : Condition extends Gradual | Instance<{ id: 'bool' }> | Native<boolean>
        ? EitherBranch<Then, Else>
        : Condition extends Fail
          ? Condition
          : Fail<'type-function', `the condition of If must be a bool, not ${Print<Condition>}`>

/** A recursion that follows both branches would never end. */
type EitherBranch<Then, Else> =
  CallSlot['id'] extends IdsIn<Then | Else> ? UnknownTerm : FirstFailure<[Then, Else], UnionOf<Two<Then, Else>>>

/** On literals and numbers it is the predicate `Equals`. Other types are equal if they are the same type. */
export interface EqOperator extends Operator {
  name: 'Eq'
  predicate: Equals
  result: Equal<OwnArgs<this['args']>>
}

type Equal<Args extends unknown[]> = Args extends [infer A, infer B]
  ? [LiteralOf<A>, LiteralOf<B>] extends [infer Left extends number, infer Right extends number]
    ? Bool<Left extends Right ? true : false>
    : AreSettled<Args> extends true
      ? EqualClosed<A, B>
      : FirstFailure<Args, Pending>
  : WrongCount<'Eq', 2, Args['length']>

type EqualClosed<A, B> = [Extract<A | B, Gradual>] extends [never]
  ? true extends AreValues<A, B>
    ? Decide<EqOperator, [A, B]>
    : Bool<Same<A, B>>
  : UnknownTerm

/** Two literals, or a size and a number that may or may not be that size. */
type AreValues<A, B> =
  (Absent extends LiteralOf<A | B> ? false : true) | (SizeOfValue<A | B> extends number ? IsSize<A | B> : false)

type IsSize<Term> = Term extends number | Native<AnyDim> ? true : false
