// What a type is, on both faces.
//
// A term is one of the nodes below, a callable (callable.d.ts), a variable (variable.d.ts) or a bare size:
// `3` is `Literal[3]`, a `Dim` is a named size, and `number` is the unknown size `:`. Sizes are bare so
// that a shape tuple is a list of terms as it stands.
//
// Parameters default to `any` so that `Term extends Instance` tests the kind and looks no deeper.

import type { Eager } from '../support/eager.js'

interface GradualFields<Name> {
  kind: 'any'
  name: Name
}
/** A type that fits everything, in both directions. */
export type Gradual<Name = any> = Eager<GradualFields<Name>>
export type AnyTerm = Gradual<'Any'>
/** The `Any` that nobody wrote: a missing annotation, an unsolved variable, the result of an error. */
export type UnknownTerm = Gradual<'Unknown'>
/** An argument whose type waits for the others, as a lambda's does. It binds no variable. */
export type Postponed = Gradual<'Postponed'>

interface LatentFields<Of extends { id: string }> extends GradualFields<'Unknown'> {
  id: `latent ${Of['id']}`
  variable: Of
}
/** A variable of a generic function that is held in something else. It is unknown until the function is called. */
export type Latent<Of extends { id: string } = any> = Eager<LatentFields<Of>>

export interface NeverTerm {
  kind: 'never'
}

export interface NoneTerm {
  kind: 'none'
}

interface LiteralFields<Class, Value> {
  kind: 'literal'
  class: Class
  value: Value
}
/** A literal that is no int. `Class` is `'str'`, `'bytes'` or `'bool'`. */
export type Literal<Class = any, Value = any> = Eager<LiteralFields<Class, Value>>

interface EnumLiteralFields<Class, Value, Of> extends LiteralFields<Class, Value> {
  of: Of
}
/** A member of an enum: a `Literal` of its class's id and its own name. `Of` is the instance of that class. */
export type EnumLiteral<Class = any, Value = any, Of = any> = Eager<EnumLiteralFields<Class, Value, Of>>

interface InstanceFields<Class, Args> {
  kind: 'instance'
  class: Class
  args: Args
}
/**
 * `Class` is a `ClassInfo`. `Args` has one term for each of its parameters: a `Tuple` for a TypeVarTuple
 * and a `ParameterList` for a ParamSpec.
 */
export type Instance<Class = any, Args = any> = Eager<InstanceFields<Class, Args>>

interface TupleFields<Items> {
  kind: 'tuple'
  items: Items
}
/** Each item is a term or a run (run.d.ts). */
export type Tuple<Items = any> = Eager<TupleFields<Items>>

interface UnionFields<Members> {
  kind: 'union'
  members: Members
}
/** Two or more members, none of them a union. Build one with `UnionOf`. */
export type Union<Members = any> = Eager<UnionFields<Members>>

interface ClassObjectFields<Of> {
  kind: 'class'
  of: Of
}
/** `type[Of]`. */
export type ClassObject<Of = any> = Eager<ClassObjectFields<Of>>

interface FreshFields<Of> {
  kind: 'fresh'
  of: Of
}
/**
 * A type argument that is still free to widen, as in the `list[Fresh<1>]` of the display `[1]`, which
 * fits `list[float]` although lists are invariant. `Settle` fixes it.
 */
export type Fresh<Of = any> = Eager<FreshFields<Of>>

interface ComputedFields<Operator, Args> {
  kind: 'computed'
  operator: Operator
  args: Args
}
/** An `Operator` whose arguments are still open, as in `2*N` or `Factorial[N]`. Build one with `Compute`. */
export type Computed<Operator = any, Args = any> = Eager<ComputedFields<Operator, Args>>

interface RefinedFields<Base, Predicates> {
  kind: 'refined'
  base: Base
  predicates: Predicates
}
/** `Annotated[Base, *Predicates]`. */
export type Refined<Base = any, Predicates = any> = Eager<RefinedFields<Base, Predicates>>

interface NativeFields<Type, Name> {
  kind: 'native'
  type: Type
  name: Name
}
/** A TypeScript type. The solver unfolds it only as far as a pattern asks. `Name` is `''` if it has none. */
export type Native<Type = any, Name = any> = Eager<NativeFields<Type, Name>>

/** Marks the union of the arrays in a display. Each is checked where the display is passed, but it widens to unknown. */
export interface Mixed {
  isMixed: true
}

/** Marks a refined type that was written as an argument. It stands for all its values, not for one of them. */
export interface Universal {
  universal: true
}
