// A table's functions and methods.
//
// One type parameter takes all the arguments, which keeps an `undefined` that an optional parameter would drop. Once it
// is inferred, the parameters are the entry's own again, with a sentence in place of the one that is to blame.

import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { Filled } from '../../../support/list.js'
import type { Opaque } from '../../../support/opaque.js'
import type { Boxed, Holds, IsOpen } from '../../../terms/native/open.js'
import type { Native } from '../../../terms/term.js'
import type { Closed, InUsersWords, WithNamedSizes } from '../../../typescript/call/generics.js'
import type { ReadArguments } from './arguments.js'
import type { Overlay, Table, View } from './entry.js'
import type { Entry, Outcome, Present, Unknown } from './outcome.js'

type ParametersOf<Member> = Member extends (...args: infer Parameters) => void ? Parameters : never

/** A function for each entry of a table. */
export type FunctionsOf<Entries extends Table, Library extends Overlay> = {
  [Name in keyof Entries as Exclude<Name, keyof Table>]: CheckedFunction<
    Entry<Entries, Name, Library>,
    ParametersOf<Entries[Name]>
  >
}

/** A method for each entry that is among the `Names`. Its first parameter is the receiver. */
export type MethodsOf<Entries extends Table, Library extends Overlay, Names = keyof Entries> = {
  [Name in keyof Entries as Exclude<Name & Names, keyof Table>]: MethodWith<
    Entry<Entries, Name, Library>,
    ParametersOf<Entries[Name]>
  >
}

type MethodWith<Of extends Entry, Parameters> = Parameters extends [infer Receiver, ...infer Rest]
  ? CheckedMethod<Of, Receiver, Rest>
  : never

// `Claimed` and `Second` stand for the library's own type parameters. Each false branch is there to be inferred from.
export type CheckedFunction<in out Of extends Entry, in out Parameters extends unknown[]> = <
  Claimed = Absent,
  Second = Absent,
  const Args extends Parameters = Parameters,
>(
  ...args: [Args] extends [unknown]
    ? Accepted<Parameters, Opaque<Call<Of, Parameters, Args>[Step<Args, 'blame'>]>, 0>
    : Args
) => Call<Of, Parameters, Args, Claimed, Second>[Step<Args, 'result'>] extends Native<infer Known> ? Known : Claimed

export interface CheckedMethod<in out Of extends Entry, in out Receiver, in out Parameters extends unknown[]> {
  <Claimed = Absent, const Args extends Parameters = Parameters, Self = Receiver>(
    this: [Args] extends [unknown]
      ? AcceptedReceiver<Opaque<Call<Of, [Receiver, ...Parameters], [Self, ...Args]>[Step<Args, 'blame'>]>>
      : Self,
    ...args: [Args] extends [unknown]
      ? Accepted<Parameters, Opaque<Call<Of, [Receiver, ...Parameters], [Self, ...Args]>[Step<Args, 'blame'>]>, 1>
      : Args
  ): Call<Of, [Receiver, ...Parameters], [Self, ...Args], Claimed>[Step<Args, 'result'>] extends Native<infer Known>
    ? Known
    : Claimed
  /** Takes no call. With two signatures the compiler compares a method loosely, so it fits the library's own. */
  (
    ...args: number extends Parameters['length']
      ? Filled<never, 20>
      : [...{ [Index in keyof Parameters]-?: never }, never]
  ): any
}

interface Call<
  in out Of extends Entry,
  in out Parameters,
  in out Args,
  in out Claimed = Absent,
  in out Second = Absent,
> {
  erased: Native
  blame: Blame<Of, Solved<Of, Parameters, Args>, Args>
  result: Native<Result<Of, Solved<Of, Parameters, Args>, Boxed<Claimed, Args>, Boxed<Second, Args>>>
}

// To compare overloaded methods the compiler makes `Args` any, and then all is to fit.
type Step<Args, Name> = [Args] extends [infer Known] ? (0 extends 1 & Known ? 'erased' : Name) : never

// `Args` is the parameters themselves if the arguments do not fit those, or type arguments were written out.
type Solved<Of extends Entry, Parameters, Args> = Args extends unknown[]
  ? Holds<Boxed<Parameters, Args>, Args> extends true
    ? Absent
    : Outcome<Of, ReadArguments<Args, Of['library']>>
  : never

type Result<Of extends Entry, Found, Claimed extends Native, Second extends Native> = [Found] extends [Absent]
  ? Unknown<Of, Holds<Second, Absent> extends true ? Claimed['type'] : Second['type']>
  : (IsOpen<Claimed> extends true ? MayBeAnything<Found> : false) extends true
    ? Claimed['type']
    : [Found] extends [Fail]
      ? Unknown<Of>
      : Present<Found, Of['library'], Absent>

// Nothing but a `T` is a `T`. So where one is wanted, an array with unknown sizes is taken for it, as the library does.
type MayBeAnything<Found> =
  Found extends View<readonly (infer Size)[]> ? (number extends Size ? true : false) : Found extends Fail ? true : false

interface Refusal<Position = number, Message = string> {
  position: Position
  message: Message
}

type Blame<Of extends Entry, Found, Args> = [Found] extends [Fail]
  ? Refusal<Guilty<Found, Args>, Found['message']>
  : Of['library']['strict'] extends true
    ? BlameNamed<Of, [Found] extends [Absent] ? Absent : WithNamedSizes<Args>, Args>
    : Absent

// Under `strict` two type parameters are two sizes, so the rule runs again with a name for each.
type BlameNamed<Of extends Entry, Named, Args> =
  Named extends Closed<infer List extends unknown[], infer Opens>
    ? Opens extends [unknown, unknown, ...unknown[]]
      ? Outcome<Of, ReadArguments<List, Of['library']>> extends infer Found extends Fail
        ? Refusal<Guilty<Found, Args>, InUsersWords<Found['message'], Opens>>
        : Absent
      : Absent
    : Absent

// An argument that was left out or is `any` would fit the sentence, so then the first takes the blame.
type Guilty<Found, Args> = Found extends { position: infer At extends number }
  ? `${At}` extends keyof Args
    ? Holds<Boxed<Args[`${At}`], At>, undefined | null> extends true
      ? 0
      : At
    : 0
  : 0

interface Choices<Fits, Refused> {
  fits: Fits
  [refused: number]: Refused
}

// While the blame is not known, the compiler goes by the branch that is not `any`, and so sees the parameters.
type Accepted<Parameters extends unknown[], Blamed, Skipped> = Choices<
  Parameters,
  AsList<WithSentence<Parameters, Blamed, Skipped>>
>[[Blamed] extends [Skipped extends 1 ? Absent | Refusal<0> : Absent] ? 'fits' : any]

type AsList<List> = [List] extends [infer Known extends unknown[]] ? Known : never

type AcceptedReceiver<Blamed> = Blamed extends Refusal<0, infer Message> ? Message : unknown

type WithSentence<Parameters, Blamed, Skipped> =
  Blamed extends Refusal<infer At extends number, infer Message>
    ? Replace<Parameters, Skipped extends 1 ? Previous[At] : At, Message>
    : any[]

type Previous = [0, 0, 1, 2, 3, 4, 5, 6, 7]

// A position past the named parameters is in the rest.
type Replace<Parameters, At extends number, Message> = {
  [Index in keyof Parameters]: Index extends `${At}`
    ? Message
    : [number, `${At}` & keyof Parameters] extends [Index, never]
      ? Message
      : Parameters[Index]
}
