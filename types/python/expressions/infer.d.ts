// Types for declarations that have no annotation. Nothing is reported on the way.

import type { Absent } from '../../support/absent.js'
import type { Settle, WidenDeep } from '../../terms/settle.js'
import type { NoneTerm, Union, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { IsUnannotated } from '../modules/unannotated.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Execute } from '../statements/execute.js'
import type { OwnGenerator } from '../statements/returns.js'
import type { IsUnreachable } from '../walk/flow.js'
import type { Give, Run, Step } from '../walk/machine.js'
import type { HostOf, Start } from '../walk/state.js'
import type { Get, ListAt } from '../walk/table.js'
import type { Evaluate } from './evaluate.js'

/** The type of an expression, with nothing narrowed. */
export type TypeOf<Expression, Scope> = Expression extends Fields
  ? Result<Run<[Evaluate<Expression>], Start<Scope, Absent>>>
  : never

/** What the function with this scope returns, before `async` wraps it in a coroutine. */
export type ReturnTypeOf<Scope extends AnyScope> = Result<
  Run<[Execute<Scope['node']['body']>, InferReturn], Start<Scope, Absent>>
>

type Result<Ended> = Ended extends { value: infer Type } ? (Type extends Absent ? UnknownTerm : Type) : never

/** Gives the type of a function whose body has been walked. */
interface InferReturn extends Step {
  next: Give<
    Inferred<
      ListAt<this['state']['memo'], 'yield'>,
      [...ListAt<this['state']['memo'], 'return'>, ...(IsUnreachable<this['flow']> extends true ? [] : [NoneTerm])],
      Get<this['state']['memo'], 'placeholder', false>,
      this['scope']
    >,
    this['state']
  >
}

// A body that only raises `NotImplementedError` is meant to be overridden, so its callers are not told that
// it never returns.
type Inferred<Yielded, Returned, IsPlaceholder, Scope extends AnyScope> = Yielded extends []
  ? [Returned, IsPlaceholder] extends [[], true]
    ? UnknownTerm
    : OrOneOfSeveral<Settle<UnionOf<Returned>, HostOf<Scope>>, Scope>
  : OwnGenerator<WidenDeep<UnionOf<Yielded>, HostOf<Scope>>, Settle<UnionOf<Returned>, HostOf<Scope>>, Scope>

// In unannotated array code the arguments choose among several results, as in `return (x, y) if labels else x`, and a
// method that gives nothing is usually there to be overridden.
type OrOneOfSeveral<Type, Scope extends AnyScope> = Type extends Union | NoneTerm
  ? IsUnannotated<Scope['frame']> extends true
    ? UnknownTerm
    : Type
  : Type
