// A shape rule as an operator: `Reshape[S, T]` in a signature.
//
// A rule may answer differently for a name than for the number that later replaces it. So it waits while its operands
// hold variables, until the solver knows that those which are left are rigid (`WithRulesDecided`).

import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { LastMember } from '../../support/list.js'
import type { OwnArgs, TypeFn } from '../../support/type-fn.js'
import type { Children, Within } from '../children.js'
import type { FailureIn, IdsInAll } from '../mentions.js'
import type { PrintOperands } from '../print/operands.js'
import type { Repeat, Spread } from '../runs/run.js'
import type { ItemsOf, Rebuild } from '../substitute.js'
import type { ClassObject, Computed, Fresh, Instance, Tuple, Union } from '../term.js'
import type { BodyId, IdOf, TagOf, Variadic, WholeVariadic } from '../variable.js'
import type { Operator, Pending } from './compute.js'
import type { AsTerm, IsUndecided, RigidTypeId, UnknownAnswer, ValuesOf } from './rule-values.js'

/** What the place of a rule takes. */
export type Gives = 'size' | 'shape' | 'shapes' | 'data type' | 'anything'

/** The pattern that finds a `RuleOperator` without running it. */
export interface AnyRule {
  isRule: true
}

interface RuleOperatorFields<in out Name extends string, in out Of, in out Wanted> extends Operator {
  name: Name
  isRule: true
  rule: Of
  wanted: Wanted
  result: WhenKnown<Name, Of, Wanted, OwnArgs<this['args']>>
}

/** `Of` is a `TypeFn` from shapes and plain values to what is `Wanted`, or to a `Fail`. */
export type RuleOperator<Name extends string, Of, Wanted> = Eager<RuleOperatorFields<Name, Of, Wanted>>

type WhenKnown<Name extends string, Of, Wanted, Operands extends unknown[]> = Name extends '#'
  ? Pending
  : [IdsInAll<Operands>] extends [BodyId]
    ? Decide<Name, Of, Wanted, Operands> extends infer Result
      ? Result extends Pending
        ? NamedAfter<Name, Wanted, Operands>
        : Result
      : never
    : Pending

/** A term in which each rule has run, with the variables that are left as rigid. */
export type WithRulesDecided<Term> =
  Extract<Within<Term>, Computed<AnyRule>> extends never
    ? Term
    : Term extends Instance | Tuple | Union | Computed | ClassObject | Fresh | Repeat
      ? DecideWithin<Children<Term>, [], Term>
      : Term

type DecideWithin<Parts, Done extends unknown[], Parent> = Parts extends [infer Part, ...infer Rest]
  ? (
      Part extends Spread
        ? ItemsOf<WithRulesDecided<Part['of']>>
        : One<WithRulesDecided<Part>>
    ) extends infer More extends unknown[]
    ? DecideWithin<Rest, [...Done, ...More], Parent>
    : never
  : Parent extends Computed<AnyRule>
    ? DecideOperator<Parent['operator'], Done>
    : Rebuild<Parent, Done>

type DecideOperator<Of extends Record<string, any>, Operands extends unknown[]> =
  Decide<Of['name'], Of['rule'], Of['wanted'], Operands> extends infer Result
    ? Result extends Pending
      ? Computed<Of, Operands>
      : Result
    : never

/** The rule's answer as a term, a `Fail`, or `Pending` if it depends on what a rigid variable stands for. */
type Decide<Name extends string, Of, Wanted, Operands extends unknown[]> =
  FailureIn<Operands[number]> extends never
    ? true extends IsUndecided<Operands[number]>
      ? Pending
      : Answer<Of, ValuesOf<Operands, 'rigid'>> extends infer Given
        ? [Given] extends [Fail]
          ? DependsOnRun<Of, Operands> extends true
            ? Pending
            : LastMember<Given>
          : AsTerm<Name, Given, Wanted, Operands>
        : never
    : LastMember<FailureIn<Operands[number]>>

/** A union of answers must hold no `Fail`, unless it comes of an operand that is not known. */
type Answer<Of, Values> = (Of & Record<'args', Values>)['result' & keyof Of] extends infer Given
  ? 0 extends 1 & Given
    ? unknown
    : [Extract<Given, Fail>] extends [never]
      ? Given
      : [0 extends 1 & Values[number & keyof Values] ? Exclude<Given, Fail> : never] extends [never]
        ? Extract<Given, Fail>
        : Exclude<Given, Fail>
  : never

/** A rule that fails on a rigid run, but not on a run that is merely unknown, has an answer for some lengths. */
type DependsOnRun<Of, Operands extends unknown[]> =
  Extract<Within<Operands[number]>, Variadic> extends never
    ? false
    : [Answer<Of, ValuesOf<Operands, 'unknown'>>] extends [Fail]
      ? false
      : true

/** No substitution follows within a `Define` body. There a shape that waits is a rigid run, equal only to its like. */
type NamedAfter<Name extends string, Wanted, Operands extends unknown[]> = [
  Wanted,
  LastMember<TagOf<IdsInAll<Operands> | RigidTypeId<Operands[number]>>>,
] extends ['shape', infer Tag extends `${bigint}${string}`]
  ? [Tag] extends [never]
    ? UnknownAnswer<Wanted>
    : Tuple<One<WholeVariadic<IdOf<`${Name}[${PrintOperands<Operands>}]`, Tag>>>>
  : UnknownAnswer<Wanted>

interface UnknownSize extends TypeFn {
  result: number
}

/** jaxtyping's `#n`. An argument has that size or 1, so to a body, and in a result, the size is unknown. */
export type OrOne<Size> = Computed<RuleOperator<'#', UnknownSize, 'size'>, One<Size>>

/** Matches what `OrOne` gives. */
export type SizeOrOne = Computed<{ name: '#' }>
