// How the cases of a puzzle judge an answer. Each one that fails says what came out.

import type { Check, Fail, Reveal, Tensor } from 'starshape'

export interface Mismatch<Got, Wanted> {
  got: Got
  wanted: Wanted
}

/** A case on types. */
export type Solved<Verdict extends 'right'> = Verdict

/** Identity, however the two are spelt. Neither `any` nor `never` can pass for another type. */
export type Same<Got, Wanted> =
  (<Probe>() => Probe extends Spelt<Got> ? 1 : 0) extends <Probe>() => Probe extends Spelt<Wanted> ? 1 : 0
    ? 'right'
    : Mismatch<Got, Wanted>

// An interface, an intersection and an object literal with the same members are spelt alike after this.
type Spelt<Type> = Type extends number | string | ((...args: never) => unknown)
  ? Type
  : { [Key in keyof Type]: Spelt<Type[Key]> }

/** A pattern does not match, or an operation does not fit. */
export type Fails<Got> =
  Same<Got extends Fail ? true : false, true> extends 'right' ? 'right' : Mismatch<Got, 'a failure'>

/** A Python expression has this type, as it is printed. */
export type Reveals<Source, Expression, Wanted, Options = object> = Same<Reveal<Source, Expression, Options>, Wanted>

/** A Python expression is an error. */
export type Refuses<Source, Expression, Options = object> = Fails<Reveal<Source, Expression, Options>>

/** A Python source has no error. */
export type Passes<Source, Options = object> = NoErrors<Check<Source, Options>>

type NoErrors<Found> = Found extends unknown[]
  ? Same<Extract<Found[number], { severity: 'error'; message: string }>, never> extends 'right'
    ? 'right'
    : Mismatch<ErrorIn<Found>, 'no error'>
  : Mismatch<Found, 'no error'>

type ErrorIn<Found> = Found extends [infer First, ...infer Rest]
  ? First extends { severity: 'error'; message: infer Message }
    ? Message
    : ErrorIn<Rest>
  : never

interface Outcome<Got> {
  wanted<Wanted>(this: Same<Got, Wanted> extends 'right' ? unknown : Mismatch<Got, Wanted>): void
}

/** A case on a value, `got(value).wanted<Type>()`, or on a type, `got<Type>().wanted<Type>()`. */
export declare function got<Got>(value?: Got): Outcome<Got>

export declare function tensor<const Shape extends number[]>(...shape: Shape): Tensor<Shape>
