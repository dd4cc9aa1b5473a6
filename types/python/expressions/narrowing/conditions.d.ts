// Conditions: what is known where a test holds, and where it does not.

import type { Absent } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'
import type { LinkNode } from '../../../syntax/tree/expression.js'
import type { Instance, NeverTerm, UnknownTerm } from '../../../terms/term.js'
import type { UnionOf } from '../../../terms/union.js'
import type { Plain } from '../../builtins/builtin.js'
import type { IsGathering } from '../../evidence/evidence.js'
import type { Testify } from '../../evidence/tests.js'
import type { AnyTable, Fields } from '../../scopes/fields.js'
import type { IsUnreachable, Join } from '../../walk/flow.js'
import type { Give, Step, Then } from '../../walk/machine.js'
import type { AtLine, WithFlow, WithLine } from '../../walk/state.js'
import type { Begin } from '../evaluate.js'
import type { Examine } from './inquiry.js'
import type { Question, Where } from './narrowing.js'

interface OutcomeFields<Type, WhenTrue, WhenFalse> {
  type: Type
  whenTrue: WhenTrue
  whenFalse: WhenFalse
}
/** The type of a test, and the flow on each side of it. */
export type Outcome<Type = any, WhenTrue = any, WhenFalse = any> = Eager<OutcomeFields<Type, WhenTrue, WhenFalse>>

/** Evaluates an expression as a condition, and gives its `Outcome`. */
export interface Test<Node extends Fields, Expected = Absent> extends Step {
  next: Node['kind'] extends 'at'
    ? Then<[Test<Node['value'], Expected>, AtLine<this['state']['line']>], WithLine<this['state'], Node['line']>>
    : Node['kind'] extends 'logical'
      ? Then<[Test<Node['first'], Expected>, Connect<Node['links'], Expected, this['flow']>], this['state']>
      : Node extends { operator: 'not' }
        ? Then<[Test<Node['value']>, Negate], this['state']>
        : Begin<
            Node,
            Expected,
            IsGathering<this['state']> extends true ? [Examine<Node>, Testify<Node>] : [Examine<Node>],
            this['state']
          >
}

/** Goes on where the test holds. */
export interface Suppose extends Step {
  next: Then<[], WithFlow<this['state'], this['value']['whenTrue']>>
}

/** Ends a test that is used as a value. */
export interface AsValue<Base extends AnyTable> extends Step {
  next: Give<
    this['value']['type'],
    WithFlow<this['state'], Join<Base, [this['value']['whenTrue'], this['value']['whenFalse']]>>
  >
}

interface Negate extends Step {
  next: Give<Outcome<Plain<'bool'>, this['value']['whenFalse'], this['value']['whenTrue']>, this['state']>
}

/** The operands of `and` or `or` after those whose outcome is the value. */
interface Connect<Links, Expected, Base extends AnyTable> extends Step {
  next: Links extends [LinkNode<infer Operator, infer Right extends Fields>, ...infer Rest]
    ? this['value'][Operator extends 'and' ? 'whenTrue' : 'whenFalse'] extends infer Flow extends Fields
      ? IsUnreachable<Flow> extends true
        ? Give<this['value'], this['state']>
        : Then<
            [Test<Right, Expected>, Connected<this['value'], Operator, Base>, Connect<Rest, Expected, Base>],
            WithFlow<this['state'], Flow>
          >
      : never
    : Give<this['value'], this['state']>
}

interface Connected<Left extends Fields, Operator, Base extends AnyTable> extends Step {
  next: Give<
    Operator extends 'and'
      ? Outcome<
          UnionOf<[Where<Left['type'], Question<'truth'>, false, this['scope']>, this['value']['type']]>,
          this['value']['whenTrue'],
          Join<Base, [Left['whenFalse'], this['value']['whenFalse']]>
        >
      : Outcome<
          Either<Where<Left['type'], Question<'truth'>, true, this['scope']>, this['value']['type']>,
          Join<Base, [Left['whenTrue'], this['value']['whenTrue']]>,
          this['value']['whenFalse']
        >,
    this['state']
  >
}

/** The union of two types, where an empty display, as in `names or []`, takes the type of the other side. */
type Either<First, Second> =
  Second extends Instance<any, [UnknownTerm, ...unknown[]]>
    ? First extends Instance<{ id: Second['class']['id'] }>
      ? First
      : UnionOf<[First, Second]>
    : UnionOf<[First, Second]>

/** `a if test else b`, with the outcome of the test as the value. */
export interface Choose<Node extends Fields, Expected, Base extends AnyTable> extends Step {
  next: Then<
    [Side<Node['whenTrue'], Expected>, OtherSide<Node['whenFalse'], Expected, this['value']['whenFalse'], Base>],
    WithFlow<this['state'], this['value']['whenTrue']>
  >
}

interface Side<Node extends Fields, Expected> extends Step {
  next: IsUnreachable<this['flow']> extends true
    ? Give<NeverTerm, this['state']>
    : Begin<Node, Expected, [], this['state']>
}

interface OtherSide<Node extends Fields, Expected, Flow, Base extends AnyTable> extends Step {
  next: Then<[Side<Node, Expected>, Chosen<this['value'], this['flow'], Base>], WithFlow<this['state'], Flow>>
}

interface Chosen<Type, Flow, Base extends AnyTable> extends Step {
  next: Give<Either<Type, this['value']>, WithFlow<this['state'], Join<Base, [Flow, this['flow']]>>>
}
