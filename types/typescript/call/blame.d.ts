// Where the error of a wrong call goes. The guilty parameter gets the sentence as its type, so the compiler
// reports that argument, in those words.

import type { CallFail } from '../../solver/call/call.js'
import type { Two } from '../../support/eager.js'
import type { InUsersWords } from '../../support/users-words.js'
import type { Boxed, Holds, IsOpen } from '../../terms/native/open.js'
import type { Native } from '../../terms/term.js'
import type { OrFailure } from '../failure.js'
import type { OpensIn } from './generics.js'
import type { Anything } from './hints.js'
import type { Outcome, RejectedIn, Succeeded } from './outcome.js'
import type { Passed } from './parameter.js'
import type { AnyPlan } from './plan.js'
import type { Retyped } from './retype.js'

/** `Passed`, or the parameters that the compiler is to check the arguments against. */
export type DemandOf<Args, Of extends AnyPlan> =
  Succeeded<Outcome<Args, Of>> extends true
    ? Passed
    : Blaming<Retyped<Args, Of>, VerdictOn<Retyped<Args, Of>, Of>, OpensIn<Args, Of>, Of['hasKeys']>

export interface Blamed<Position, Sentence> {
  position: Position
  sentence: Sentence
}

/** A mistake that has been reported already is not blamed again. */
export type VerdictOn<Args, Of extends AnyPlan> =
  Two<OrFailure<Outcome<Args, Of>>, RejectedIn<Args>> extends [
    CallFail<string, infer Sentence, infer Index extends number>,
    never,
  ]
    ? Blamed<`${Index}` extends keyof Args ? `${Index}` : LastPosition<Args>, Sentence>
    : Passed

// Keywords are all in the last argument, and a call that is wrong as a whole ends there. In a tuple of unknown
// length, the key of each element from the rest on is `number`.
type LastPosition<Args> = Args extends readonly [unknown, ...infer Rest]
  ? number extends Rest['length']
    ? number
    : `${Rest['length']}`
  : number

type Blaming<Args, Verdict, Opens, HasKeys> =
  Verdict extends Blamed<infer Position, infer Sentence>
    ? Args extends []
      ? [Sentence]
      : {
          [Index in keyof Args]: Index extends Position
            ? Refusing<Boxed<Args[Index], Args>, Sentence, Opens, HasKeys>
            : Args[Index]
        }
    : Args

/** `any` would pass for the sentence. It does not pass for `never`. */
type Refusing<Box extends Native, Sentence, Opens, HasKeys> =
  Holds<Box, Sentence> extends true
    ? never
    : InUsersWords<Sentence, Opens> & (HasKeys extends true ? KeysWithin<Box> : unknown)

/** An editor completes the keys of an inner object only if the parameter has some type for it, as no sentence has. */
type KeysWithin<Box extends Native> =
  Holds<Box, Record<string, unknown>> extends true
    ? IsOpen<Box> extends true
      ? unknown
      : true extends IsRecordAt<Box['type'], keyof Box['type']>
        ? Nested
        : unknown
    : unknown

type IsRecordAt<Type, Key> = Key extends keyof Type
  ? Holds<Boxed<Type[Key], Key>, Record<string, unknown> & { shape?: never; dims?: never }>
  : false

interface Nested {
  [key: string]: Anything
}
