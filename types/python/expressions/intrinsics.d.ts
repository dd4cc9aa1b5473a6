// The functions that take a type or speak to the checker: `reveal_type`, `assert_type`, `cast` and `assume`.

import type { Annotate } from '../../annotations/annotate.js'
import type { AnnotatePredicates } from '../../annotations/forms/operands.js'
import type { BareClass } from '../../annotations/generics/specialise.js'
import type { Assume } from '../../refinements/refine.js'
import type { EllipsisId } from '../../solver/variables/variadics.js'
import type { Absent, OrElse } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { KeywordNode } from '../../syntax/tree/expression.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Same } from '../../terms/same.js'
import type { Settle } from '../../terms/settle.js'
import type { Substitute } from '../../terms/substitute.js'
import type { ClassObject, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { IntrinsicName } from '../builtins/names.js'
import type { Report, ReportsOf } from '../diagnostic.js'
import type { IsUnspecialised } from '../members/constructor.js'
import type { AnyScope, AnyState, Fields } from '../scopes/fields.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { Answer, Complain, HostOf, Reported } from '../walk/state.js'
import type { Shown } from '../walk/words.js'
import type { Evaluate, ValueOf } from './evaluate.js'

export interface Intrinsic<Name extends IntrinsicName, Nodes> extends Step {
  next: Rules<Nodes, this['state']>[Name]
}

interface Rules<Nodes, State extends AnyState> {
  reveal_type: Nodes extends [infer Value extends Fields, ...KeywordNode[]]
    ? Then<[Evaluate<Value>, RevealType], State>
    : Answer<Usage<'reveal_type', 'one value'>, State>
  assert_type: Nodes extends [infer Value extends Fields, infer Type]
    ? Then<[Evaluate<Value>, AssertType<Type>], State>
    : Answer<Usage<'assert_type', 'a value and a type'>, State>
  cast: Nodes extends [infer Type extends Fields, infer Value extends Fields]
    ? Then<[Evaluate<ValueOf<Value>>, Cast<ValueOf<Type>>], State>
    : Answer<Usage<'cast', 'a type and a value'>, State>
  assume: Nodes extends [infer Value extends Fields, infer First, ...infer More]
    ? Then<[Evaluate<Value>, Assumption<[First, ...More]>], State>
    : Answer<Usage<'assume', 'a value and one or more predicates'>, State>
}

type Usage<Name extends string, Takes extends string> = Fail<'call', `${Name} takes ${Takes}`>

interface RevealType extends Step {
  next: Give<
    this['value'],
    Reported<
      this['state'],
      [
        Report<
          this['state']['line'],
          'reveal-type',
          Shown<OrElse<WithDefaults<this['value']>, this['value']>, this['scope']>,
          'note'
        >,
      ]
    >
  >
}

interface AssertType<Node> extends Step {
  next: Annotate<Node, this['scope']> extends infer Read extends Fields
    ? Read['problems'] extends []
      ? Give<this['value'], Complain<this['state'], Asserted<this['value'], Read['term'], this['scope']>>>
      : Give<this['value'], WithProblems<this['state'], Read['problems']>>
    : never
}

// An unknown type comes of an earlier error or of something that is not modelled, and proves nothing either way.
type Asserted<Actual, Stated, Scope extends AnyScope> = true extends
  | Same<Anonymous<Actual, Scope>, Stated>
  | Same<WithDefaults<Actual>, Stated>
  ? true
  : Actual extends UnknownTerm
    ? Fail<'unsupported', `The type is unknown, so assert_type cannot tell whether it is ${Shown<Stated, Scope>}`>
    : Fail<'assert-type', `The type is ${Shown<Actual, Scope>}, not ${Shown<Stated, Scope>}`>

/** A generic class that is named without arguments stays open for a call, but as a type it has its defaults. */
type WithDefaults<Actual> =
  Actual extends ClassObject<infer Of extends Instance>
    ? IsUnspecialised<Of, Of> extends true
      ? ClassObject<BareClass<Of['class']>>
      : Absent
    : Absent

/** Within a body, the `...` of the signature has no name by which to state it. */
type Anonymous<Actual, Scope extends AnyScope> =
  Settle<Actual, HostOf<Scope>> extends infer Type
    ? Substitute<Type, Record<Extract<IdsIn<Type>, EllipsisId>, Unbounded<number>>>
    : never

interface Cast<Node> extends Step {
  next: Stated<Annotate<Node, this['scope']>, this['state']>
}

type Stated<Read, State extends AnyState> = Read extends Fields
  ? Give<Read['term'], WithProblems<State, Read['problems']>>
  : never

interface Assumption<Nodes> extends Step {
  next: AnnotatePredicates<Nodes, this['scope']> extends infer Read extends Fields
    ? Read['term'] extends Tuple<infer Predicates extends unknown[]>
      ? Answer<
          Assume<Settle<this['value'], HostOf<this['scope']>>, Predicates>,
          WithProblems<this['state'], Read['problems']>
        >
      : Stated<Read, this['state']>
    : never
}

type WithProblems<State extends AnyState, Problems> = Reported<State, ReportsOf<Problems, State['line']>>
