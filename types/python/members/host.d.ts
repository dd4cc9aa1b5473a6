// What the solver is told about the program: its built-in classes, and how to find a member.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { TypeFn } from '../../support/type-fn.js'
import type { Absent } from '../../terms/term.js'
import type { StubClass, StubClassName } from '../builtins/stub.js'
import type { ContextAt } from '../scopes/scope.js'
import type { MemberOf, OperationOf } from './member.js'

interface HostFields<Rules, Ambiguity, Level> {
  builtins: Builtins
  member: Eager<MemberFn<Rules, Ambiguity, Level>>
  /** See `NextLevel`. */
  level: Level
}
export type HostAt<Rules, Ambiguity, Level> = Eager<HostFields<Rules, Ambiguity, Level>>

type ClassesByName = { [Name in StubClassName]: StubClass<Name> }

interface Builtins extends ClassesByName {}

interface MemberFn<Rules, Ambiguity, Level> extends TypeFn {
  result: ForProtocol<this['args'][0], this['args'][1], ContextAt<Rules, Ambiguity, Level, never>>
}

// The class `list` is not iterable, although it has an `__iter__`.
type ForProtocol<Term, Name, Context extends Record<string, any>> = (
  Name extends `__${string}__`
    ? OperationOf<Term, Name, Context>
    : MemberOf<Term, Name & string, Context>
) extends infer Found
  ? Found extends Fail
    ? Absent
    : Found
  : never
