// Pieces of messages.

import type { Fail } from '../../support/fail.js'
import type { Print } from '../../terms/print/print.js'
import type { Settle } from '../../terms/settle.js'
import type { AnyScope } from '../scopes/fields.js'
import type { HostOf } from './state.js'

/** A type as `reveal_type` prints it. */
export type Shown<Type, Scope extends AnyScope> =
  Print<Settle<Type, HostOf<Scope>>> extends infer Text extends string ? Text : never

/** Puts the solver's reason after a sentence that says where it arose. What is no `Fail` stays as it is. */
export type Because<Code extends string, Lead extends string, Verdict> = Verdict extends Fail
  ? Fail<Verdict['code'] extends 'limit' | 'unsupported' ? Verdict['code'] : Code, `${Lead}: ${Verdict['message']}`>
  : Verdict

export type Unsupported<What extends string> = Fail<'unsupported', `${What} is not modelled, so its type is unknown`>
