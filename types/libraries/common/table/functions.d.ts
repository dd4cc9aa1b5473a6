// A table's functions and methods.
//
// One type parameter takes all the arguments, which keeps an `undefined` that an optional parameter would drop. Once it
// is inferred, the parameters are the entry's own again, with a sentence in place of the one that is to blame.

import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { Filled } from '../../../support/list.js'
import type { Answer, Returned } from './call.js'
import type { Blamed, Overlay, Table } from './entry.js'
import type { Entry } from './outcome.js'

type ParametersOf<Member> = Member extends (...args: infer Parameters) => void ? Parameters : never

type EntryName<Entries> = Exclude<keyof Entries, keyof Table>

/** A function for each entry of a table. */
export type FunctionsOf<Entries extends Table, Library extends Overlay, Names = EntryName<Entries>> = Functions<
  Entries,
  keyof Entries & Names,
  Library
>

/** A method for each entry that is among the `Names`. Its first parameter is the receiver. */
export type MethodsOf<Entries extends Table, Library extends Overlay, Names = EntryName<Entries>> = Methods<
  Entries,
  keyof Entries & Names,
  Library
>

// Keys that are bound by `keyof` keep their entries' documentation, and their places for go-to-definition.
type Functions<Entries, Names extends keyof Entries, Library extends Overlay> = {
  [Name in Names]: FunctionWith<Entries, Name, Library, ParametersOf<Entries[Name]>>
}

type Methods<Entries, Names extends keyof Entries, Library extends Overlay> = {
  [Name in Names]: MethodWith<Entries, Name, Library, ParametersOf<Entries[Name]>>
}

type FunctionWith<Entries, Name, Library extends Overlay, Parameters> = Parameters extends unknown[]
  ? CheckedFunction<Entry<Entries, Name, Library, Parameters>, Parameters>
  : never

type MethodWith<Entries, Name, Library extends Overlay, Parameters> = Parameters extends [infer Receiver, ...infer Rest]
  ? CheckedMethod<Entry<Entries, Name, Library, Parameters>, Receiver, Rest>
  : never

// `Claimed` and `Second` stand for the library's own type parameters. The branches that name a type parameter alone are
// never taken: they are there to be inferred from. All the work is in the tested types, which inference does not enter.
export type CheckedFunction<in out Of extends Entry, in out Parameters extends unknown[]> = <
  Claimed = Absent,
  Second = Absent,
  const Args extends Parameters = Parameters,
>(
  ...args: Answer<Of, Args> extends Fail
    ? Refused<Parameters, Answer<Of, Args>, Same>
    : [Args] extends [unknown]
      ? Parameters
      : Args
) => Returned<Of, Answer<Of, Args>, Claimed, Second> extends [infer Known] ? Known : Claimed

export interface CheckedMethod<in out Of extends Entry, in out Receiver, in out Parameters extends unknown[]> {
  <Claimed = Absent, const Args extends Parameters = Parameters, Self = Receiver>(
    this: MethodAnswer<Of, Self, Args> extends Blamed<0, infer Message> ? Message : Self,
    ...args: MethodAnswer<Of, Self, Args> extends Fail
      ? Refused<Parameters, MethodAnswer<Of, Self, Args>, Previous>
      : [Args] extends [unknown]
        ? Parameters
        : Args
  ): Returned<Of, MethodAnswer<Of, Self, Args>, Claimed, Absent> extends [infer Known] ? Known : Claimed
  /** Takes no call. With two signatures the compiler compares a method loosely, so it fits the library's own. */
  (
    ...args: number extends Parameters['length']
      ? Filled<never, 20>
      : [...{ [Index in keyof Parameters]-?: never }, never]
  ): any
}

type MethodAnswer<Of extends Entry, Self, Args> = Args extends unknown[]
  ? Answer<Of, unknown extends Args ? any : [Self, ...Args]>
  : never

/** For each position in a call, the parameter that it is. */
type Same = [0, 1, 2, 3, 4, 5, 6, 7]
type Previous = [-1, 0, 1, 2, 3, 4, 5, 6]

interface Choices<Fits, Refusing> {
  fits: Fits
  [refused: number]: Refusing
}

// Where a type parameter is spread, the answer stays unknown. The compiler then goes by the branch that is not `any`.
type Refused<Parameters extends unknown[], Failure, Places extends number[]> = Choices<
  Parameters,
  AsList<
    Failure extends Blamed<infer At extends number, infer Message>
      ? WithSentence<Parameters, Places[At], Message>
      : any[]
  >
>[[Failure] extends [never] ? 'fits' : any]

type AsList<List> = [List] extends [infer Known extends unknown[]] ? Known : never

// A position past the named parameters is in the rest.
type WithSentence<Parameters, At extends number, Message> = At extends -1
  ? Parameters
  : Replace<Parameters, `${At}` extends keyof Parameters ? `${At}` : number, Message>

type Replace<Parameters, At, Message> = { [Index in keyof Parameters]: Index extends At ? Message : Parameters[Index] }
