// The types that stand in a generic signature. They steer what the compiler infers, and where it looks.

import type { Anything } from './hints.js'

/** An argument is right as it is. */
export interface Passed {
  readonly '~passed': true
}

/**
 * The type of a parameter: the argument's own if it has `Passed`, and else the one demanded. The compiler infers
 * `Given` from the first branch, and `infer` keeps it from looking into the second.
 */
export type Slot<Given, Demanded> = [Demanded] extends [never]
  ? never
  : [Demanded] extends [Passed]
    ? Given
    : [Demanded] extends [infer Type extends Anything]
      ? Type
      : never

/** The same for a rest parameter. */
export type Checked<Given extends unknown[], Demanded> = [Demanded] extends [Passed]
  ? Given
  : [Demanded] extends [infer Types extends Anything[]]
    ? Types
    : never

/** `Checked`, which also infers `Seen`, element by element. The first branch is there only for that. */
export type Watched<Given extends unknown[], Seen extends unknown[], Demanded> = [Demanded] extends [never]
  ? Mirror<Seen>
  : Checked<Given, Demanded>

type Mirror<List extends unknown[]> = { [Index in keyof List]: List[Index] }

/** The same type. Until it is known, the compiler neither infers to it nor walks its branches for a constraint. */
export type Opaque<Type> = [Type] extends [infer Known] ? Known : never

/** `Opaque` for the result of an `Fn`. The compiler prints this name where a lambda is assigned to one. */
export type UseDefineOrACast<Type> = [Type] extends [infer Known] ? Known : never

/**
 * `Key`, as soon as `Subject` is known. A generic signature holds its long computations as `Fields<…>[Once<…>]`.
 * Where it is passed to another generic function, the compiler would otherwise work out the variance of every alias
 * within them, and give up.
 */
export type Once<Subject, Key> = [Subject] extends [infer _] ? Key : never
