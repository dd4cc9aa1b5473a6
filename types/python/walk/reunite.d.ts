// The union of the types that a reference has on several paths, with what a test took apart put together again.

import type { Absent } from '../../support/absent.js'
import type { Literal } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'

export type Reunited<Types> =
  UnionOf<Types> extends infer Whole ? Mended<Whole, MembersOf<Whole>[number], Types> : never

type Mended<Whole, Members, Types> =
  Literal<'bool', true> | Literal<'bool', false> extends Extract<Members, Literal>
    ? UnionOf<[Plain<'bool'>, Whole]>
    : [Extract<Members, Variable>] extends [never]
      ? Whole
      : UnionOf<EachRebound<MembersOf<Whole>, AllMembers<Types, []>>>

type AllMembers<Types, Found extends unknown[]> = Types extends [infer First, ...infer Rest]
  ? AllMembers<Rest, [...Found, ...MembersOf<First>]>
  : Found

type EachRebound<Members, All> = {
  [Place in keyof Members]: Members[Place] extends infer Type extends Variable ? Rebound<Type, All, []> : Members[Place]
}

/** A test narrows the bound of a type variable, so its bound here is the union of those that it had. */
type Rebound<Type extends Variable, All, Bounds extends unknown[]> = All extends [infer First, ...infer Rest]
  ? First extends Variable<Type['id'], infer Bound>
    ? Bound extends Absent
      ? First
      : Rebound<Type, Rest, [...Bounds, Bound]>
    : Rebound<Type, Rest, Bounds>
  : Variable<Type['id'], UnionOf<Bounds>, [], Type['default']>
