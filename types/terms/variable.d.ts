// Type variables.
//
// Each has an id (support/id.d.ts). Whether a variable is free or rigid is not in the term: a call frees the
// variables that its callee lists, and all others are rigid.

import type { Eager } from '../support/eager.js'

interface VariableFields<Id, Bound, Constraints, Default> {
  kind: 'variable'
  id: Id
  bound: Bound
  constraints: Constraints
  default: Default
}
/** A TypeVar or DimensionVar. `Bound` and `Default` may be `Absent`; `Constraints` is a list. */
export type Variable<Id = any, Bound = any, Constraints = any, Default = any> = Eager<
  VariableFields<Id, Bound, Constraints, Default>
>

interface VariadicFields<Id, From, To> {
  kind: 'variadic'
  id: Id
  from: From
  to: To
}
/** The run `*Ts[From:To]`. A position is text: `'0'`, `'-1'`, `'i0 + 1'`, or `''` for the end. */
export type Variadic<Id = any, From = any, To = any> = Eager<VariadicFields<Id, From, To>>

/** `*Ts`, whole. The broadcasting `...` of a signature is the variadic whose name is `...`. */
export type WholeVariadic<Id = any> = Variadic<Id, '0', ''>

interface ElementFields<Id, From, To> {
  kind: 'element'
  id: Id
  from: From
  to: To
}
/** `Ts[From]`, one item split off a rigid variadic. `To` is the position after it. */
export type Element<Id = any, From = any, To = any> = Eager<ElementFields<Id, From, To>>

interface ParamSpecFields<Id> {
  kind: 'paramspec'
  id: Id
}
export type ParamSpec<Id = any> = Eager<ParamSpecFields<Id>>

interface ComponentFields<Id, Part> {
  kind: 'component'
  id: Id
  part: Part
}
/** `P.args` or `P.kwargs`, as the type of a value. `Part` is `'args'` or `'kwargs'`. */
export type Component<Id = any, Part = any> = Eager<ComponentFields<Id, Part>>

/**
 * A list of variables for a callable to bind. A TypeVarTuple or a ParamSpec has no place for a default where it is
 * mentioned, so its entry in this list takes the one that `Defaults` has for its id.
 */
export type Defaulting<Variables extends unknown[], Defaults> = [keyof Defaults] extends [never]
  ? Variables
  : EachDefault<Variables, Defaults, []>

type EachDefault<Variables, Defaults, Done extends unknown[]> = Variables extends [infer Head, ...infer Rest]
  ? EachDefault<Rest, Defaults, [...Done, WithOwnDefault<Head, Defaults>]>
  : Done

type WithOwnDefault<Of, Defaults> = Of extends (Variadic | ParamSpec) & { id: infer Id extends keyof Defaults }
  ? Of & { default: Defaults[Id] }
  : Of

export type { BodyId, IdOf, NameOf, TagOf } from '../support/id.js'
