// One call of an entry: its answer, and the type that it returns. Both are cached, and shared by its whole signature.

import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { Boxed, Holds, IsOpen } from '../../../terms/native/open.js'
import type { ReadArguments } from './arguments.js'
import type { Blamed, View } from './entry.js'
import type { ClashOfOpenSizes } from './open-sizes.js'
import type { Entry, Outcome, Present, Unknown } from './outcome.js'

/** To compare overloaded methods the compiler makes their arguments `any`, and then all is to fit. */
type Erased = Fail<'erased'>

/**
 * The rule's results, or its Fail on an argument. It is `Absent` if `Args` is the parameters themselves, as it is when
 * the arguments do not fit those, or type arguments were written out.
 */
export type Answer<Of extends Entry, Args> = Args extends unknown[]
  ? unknown extends Args
    ? Erased
    : Holds<Boxed<Of['parameters'], Of>, Args> extends true
      ? Absent
      : Solve<Of, ReadArguments<Args, Of['library']>>
  : Erased

type Solve<Of extends Entry, Args> = Args extends unknown[]
  ? Outcome<Of, Args> extends infer Found
    ? Exclude<Found, Fail> extends never
      ? Blame<Extract<Found, Fail>, Args>
      : Of['library']['strict'] extends true
        ? ClashOfOpenSizes<Of, Args> extends infer Clash extends Fail
          ? Blame<Clash, Args>
          : Found
        : Found
    : never
  : never

// An argument that was left out would fit the sentence, so then the first takes the blame.
type Blame<Failure extends Fail, Args extends unknown[]> = Blamed<
  Failure extends { position: infer At extends number } ? ([Args[At]] extends [undefined | null] ? 0 : At) : 0,
  Failure['message']
>

/** In a box, since it may be a type parameter. The first test also takes the `any` of an unresolved import. */
export type Returned<Of extends Entry, Found, Claimed, Second> = [Found] extends [Absent]
  ? One<Unknown<Of, Holds<Boxed<Second, Found>, Absent> extends true ? Claimed : Second>>
  : Exclude<Found, Fail> extends never
    ? One<Found extends Erased ? any : IsWanted<Claimed, Of['library']> extends true ? Claimed : Unknown<Of>>
    : (MayBeAnything<Found> extends true ? IsWanted<Claimed, Of['library']> : false) extends true
      ? One<Claimed>
      : One<Present<Found, Of['library'], Absent>>

type IsWanted<Claimed, Guard> = Guard extends unknown ? IsOpen<Boxed<Claimed, Guard>> : never

// Nothing but a `T` is a `T`. So where one is wanted, an array with unknown sizes is taken for it, as the library does.
type MayBeAnything<Found> = Found extends View ? (number extends Found['shape'][number] ? true : false) : false
