// Turning a Fail into a compile error on the argument that is to blame.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'

/**
 * A parameter's type: `Parameter` if `Result` is no Fail, and otherwise the Fail's sentence, which no argument
 * fits. Type parameters are inferred through it, `const` ones too.
 *
 * @example
 * declare function matmul<A extends number[], B extends number[]>(a: Tensor<A>, b: Guard<Tensor<B>, MatMul<A, B>>): void
 * declare const x: Tensor<[2, 3]>
 * matmul(x, x)
 * //=> error: the inner sizes 3 and 2 differ
 */
export type Guard<Parameter, Result> = [Parameter, Verdict<Result>] extends [unknown, unknown]
  ? Choices<Parameter, Sentence<Result>>[Verdict<Result>]
  : Parameter

// The test in `Guard` always holds. Its other branch is there for the compiler to infer from.
interface Choices<Fits, Refused> {
  fits: Fits
  [refused: number]: Refused
}

// On a user's own type parameter this stays unresolved. The compiler then goes by the branch that is not `any`,
// so the argument passes.
type Verdict<Result> = [Extract<Result, Fail>] extends [never] ? 'fits' : any

type Sentence<Result> = Extract<Result, Fail>['message']

/** A call that the library rejects, or gets wrong. */
export type Refuse<Message extends string> = Eager<Fail<'library', Message>>

export type { After } from '../../shapes/arrays/checks.js'
