// What a face tells the solver.

import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { TypeFn } from '../support/type-fn.js'

/** The classes and members of the program that is being checked. Each field is read only when needed. */
interface Host {
  /**
   * The `ClassInfo` of `object`, `int`, `str`, `bytes`, `bool`, `NoneType`, `type`, `function`, and of
   * `tuple` with its one covariant parameter, by name.
   */
  builtins: object
  /**
   * From `[Term, Name, Self]` to the type of that attribute with `self` bound, or `Absent`. Protocols are matched
   * through it: for one, `Self` is the term that is to fit it, and else it is `Absent`.
   * The `__call__` of a class object is its constructor.
   */
  member: TypeFn
}

export interface NoMember extends TypeFn {
  result: Absent
}

/** The host of the TypeScript face, whose values are all `Native`. */
export interface NoHost extends Host {
  builtins: Absent
  member: NoMember
}

interface ContextFields<Rules, Ambiguity, Host, Live> {
  rules: Rules
  ambiguity: Ambiguity
  host: Host
  live: Live
}
/**
 * `Live` is the union of the ids of the variables that are rigid where the call stands, or `never`. A callee
 * that lists one of them, as in a recursive call, gets fresh ones.
 */
export type Context<Rules = any, Ambiguity = any, Host = any, Live = any> = Eager<
  ContextFields<Rules, Ambiguity, Host, Live>
>
