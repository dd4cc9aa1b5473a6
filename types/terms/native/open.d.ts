// Questions about a user's own type parameters, as in `function f<T>(x: T)`.
//
// A conditional type on such an open type stays unresolved, and with it the whole call. But `infer X extends Bound`
// falls back to `Bound` by plain assignability, which always answers. The tests here look at which one they got.

import type { Absent } from '../../support/absent.js'
import type { Native } from '../term.js'

/** An open type, wrapped so that conditional types can look at it. */
export interface Open<Type> {
  readonly '~open': Type
}

/** An open tuple type, spread among the items of a term. */
export interface OpenRun<List> {
  kind: 'open-run'
  list: List
}

/** A tensor that the solver is to read with another shape: one without open sizes, or one member of a union. */
export interface WithShape<Tensor, Shape, DType = Tensor[keyof Tensor & 'dtype']> {
  readonly '~tensor': Tensor
  readonly shape: Shape
  readonly dtype?: DType
}

/**
 * `Native<Type>`, as soon as `Guard` is known. The tests below take this, since a bare `Type` would look open
 * to them already in the declaration that asks.
 */
export type Boxed<Type, Guard> = Guard extends unknown ? Native<Type> : never

interface Within<Type> {
  kind: string
  type: Type
}

/** Whether a boxed type is assignable to `Target`, whatever its open types turn out to be. */
export type Holds<Box, Target> = Box extends (infer Found extends Within<Target>) | object
  ? string extends Found['kind']
    ? false
    : true
  : never

interface Resolved<Type> {
  kind: [Type] extends [infer _] ? string : string
}

/** The boxed type, or `Absent` if it is open. It guards a shortcut that a type parameter may keep from resolving. */
export type Unboxed<Box extends Native> = IsOpen<Box> extends true ? Absent : Box['type']

/** Whether a boxed type is open itself, as `T` and `T | null` are and `T[]` is not. */
export type IsOpen<Box extends Native> = Box extends (infer Found extends Resolved<Box['type']>) | object
  ? 'type' extends keyof Found
    ? false
    : true
  : never
