// Why a step failed. Most failures are of attempts that nobody hears of, so words are found only at the end
// (explain.d.ts). A `Fail` is a failure too, for a reason that has its words already.

import type { Eager } from '../support/eager.js'

interface MismatchFields<Source, Target> {
  kind: 'mismatch'
  source: Source
  target: Target
}
export type Mismatch<Source = any, Target = any> = Eager<MismatchFields<Source, Target>>

/** Two lists differ in length. */
export interface Miscount {
  kind: 'miscount'
}

interface ClashFields<Variable, Old, New> {
  kind: 'clash'
  variable: Variable
  old: Old
  new: New
}
/** A variable was given `Old`, and now `New`. */
export type Clash<Variable = any, Old = any, New = any> = Eager<ClashFields<Variable, Old, New>>

interface OutOfBoundsFields<Variable, Given, Cause> {
  kind: 'out-of-bounds'
  variable: Variable
  given: Given
  cause: Cause
}
/** A variable was given what its bound or its constraints rule out. */
export type OutOfBounds<Variable = any, Given = any, Cause = any> = Eager<OutOfBoundsFields<Variable, Given, Cause>>

interface UnsolvableFields<Expression, Value, Bindings> {
  kind: 'unsolvable'
  expression: Expression
  value: Value
  bindings: Bindings
}
/** Under these bindings, arithmetic cannot give the size that it stands against. */
export type Unsolvable<Expression = any, Value = any, Bindings = any> = Eager<
  UnsolvableFields<Expression, Value, Bindings>
>

interface NoSplitFields<Pattern, Bindings> {
  kind: 'no-split'
  pattern: Pattern
  bindings: Bindings
}
/** Under these bindings, no way of cutting a list satisfies a `Tuple` with several runs. */
export type NoSplit<Pattern = any, Bindings = any> = Eager<NoSplitFields<Pattern, Bindings>>

interface BlamedFields<Cause, Target> {
  kind: 'blamed'
  cause: Cause
  target: Target
}
/** A failure of deferred work, with the term by which its argument can be found. */
export type Blamed<Cause = any, Target = any> = Eager<BlamedFields<Cause, Target>>
