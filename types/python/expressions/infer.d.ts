// Types for declarations that have no annotation. Nothing is reported on the way.

import type { Absent, UnknownTerm } from '../../terms/term.js'
import type { Fields } from '../scopes/fields.js'
import type { Execute } from '../statements/execute.js'
import type { InferReturn } from '../statements/returns.js'
import type { Run } from '../walk/machine.js'
import type { Start } from '../walk/state.js'
import type { Evaluate } from './evaluate.js'

/** The type of an expression, with nothing narrowed. */
export type TypeOf<Expression, Scope> = Expression extends Fields
  ? Result<Run<[Evaluate<Expression>], Start<Scope, Absent>>>
  : never

/** What the function with this scope returns, before `async` wraps it in a coroutine. */
export type ReturnTypeOf<Scope extends Fields> = Result<
  Run<[Execute<Scope['node']['body']>, InferReturn], Start<Scope, Absent>>
>

type Result<Ended> = Ended extends { value: infer Type } ? (Type extends Absent ? UnknownTerm : Type) : never
