// Where the error of a wrong call goes. The guilty parameter gets the sentence as its type, so the compiler
// reports that argument, in those words.

import type { Fail } from '../../support/fail.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { OrFailure } from '../failure.js'
import type { Anything } from './hints.js'
import type { RejectedIn } from './outcome.js'

/** The call is right, or its mistake has been reported already. */
export interface Passed {
  readonly '~passed': true
}

export interface Blamed<Position, Sentence> {
  kind: 'blamed'
  position: Position
  sentence: Sentence
}

export type Verdict<Answer, Args> = [Extract<Answer, Fail>] extends [never]
  ? Passed
  : [RejectedIn<Args>] extends [never]
    ? BlameOf<OrFailure<Answer>, Args>
    : Passed

type BlameOf<Failure, Args> = Failure extends Fail & { argument: infer Index extends number }
  ? Blamed<`${Index}` extends keyof Args ? `${Index}` : LastPosition<Args>, Failure['message']>
  : never

// Keywords are all in the last argument, and a call that is wrong as a whole ends there. In a tuple of unknown
// length, the key of each element from the rest on is `number`.
type LastPosition<Args> = Args extends readonly [unknown, ...infer Rest]
  ? number extends Rest['length']
    ? number
    : `${Rest['length']}`
  : number

/** The parameters that the arguments are then checked against. */
export type Blaming<Args, Position, Sentence> = {
  [Index in keyof Args]: Index extends Position ? Refusing<Args[Index], Sentence, Args> : Args[Index]
}

/** `any` would pass for the sentence. It does not pass for `never`. */
export type Refusing<Type, Sentence, Guard> = Holds<Boxed<Type, Guard>, Sentence> extends true ? never : Sentence

/**
 * The type of a parameter: the argument's own if it has `Passed`, and else the one demanded. The compiler infers
 * `Given` from the first branch, and `infer` keeps it from looking into the second.
 */
export type Slot<Given, Demanded> = [Demanded] extends [Passed]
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
