// Running an entry's rule on a call's arguments.

import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { LastMember } from '../../../support/list.js'
import type { IsBinding, Several } from './arguments.js'
import type { AnyView, Overlay, Through } from './entry.js'

/** One function of an overlay. */
export interface Entry<Entries = any, Name = any, Library extends Overlay = Overlay, Parameters = any> {
  parameters: Parameters
  table: Entries
  name: Name
  library: Library
}

interface Arguments<Args extends unknown[], Strict> {
  0: Args[0]
  1: Args[1]
  2: Args[2]
  3: Args[3]
  4: Args[4]
  5: Args[5]
  6: Args[6]
  7: Args[7]
  args: Args
  strict: Strict
}

// The compiler computes only the member that is read.
type Run<Of extends Entry, Args> = Args extends unknown[]
  ? (Of['table'] & Arguments<Args, Of['library']['strict']>)[Of['name']] extends (...args: any) => infer Result
    ? Result
    : never
  : never

/** Every result that the call may have, or one Fail. */
export type Outcome<Of extends Entry, Args extends unknown[]> =
  true extends IsSeveral<Args[number]>
    ? Settle<Run<Of, Choices<Args, []>>, Misfits<Of, Args, Choices<Args, []>>>
    : Settle<Run<Of, Args>, never>

// An `any` among the arguments hides the others, and so counts too.
type IsSeveral<Arg> = Arg extends Several<unknown> ? true : false

type Settle<Results, Misfit> = [Misfit] extends [never]
  ? Exclude<Results, Fail> extends never
    ? LastMember<Results>
    : Exclude<Results, Fail>
  : LastMember<Misfit>

type Choices<Args, Done extends unknown[]> = Args extends [infer First, ...infer Rest]
  ? ChooseOne<0 extends 1 & First ? [any] : First extends Several<infer Members> ? Members : [First], Rest, Done>
  : Args extends []
    ? Done
    : [...Done, ...any[]]

type ChooseOne<Member, Rest, Done extends unknown[]> = Member extends [unknown]
  ? Choices<Rest, [...Done, ...Member]>
  : never

// Two unions may be one value, as in `mul(w, w)`. So each member must fit with some choice of the other arguments.
type Misfits<Of extends Entry, Args extends unknown[], All> = {
  [Index in keyof Args]: 0 extends 1 & Args[Index]
    ? never
    : Args[Index] extends Several<infer Members>
      ? MisfitOf<Of, Members, Index, All>
      : never
}[number]

type MisfitOf<Of extends Entry, Member, Index, All> = Member extends [infer Value]
  ? IsBinding<Value> extends true
    ? OnlyFails<Run<Of, Extract<All, Record<Index & string, Value>>>>
    : never
  : never

type OnlyFails<Results> = [Results] extends [Fail] ? Results : never

/** The result when nothing is known of the arguments. It follows an error, so that one mistake is reported once. */
export type Unknown<Of extends Entry, Claimed = Absent> = Present<
  Exclude<Run<Of, [any, any, any, any, any, any, any, any]>, Fail>,
  Of['library'],
  Claimed
>

/** A rule's result with the library's arrays for its views. A class or an interface is left as it is. */
export type Present<Result, Library extends Overlay, Claimed> = Result extends AnyView
  ? Through<Library['make'], Result, Claimed>
  : Result extends readonly unknown[] | Record<string, unknown>
    ? { [Key in keyof Result]: Present<Result[Key], Library, Claimed> }
    : Result extends Promise<infer Value>
      ? Promise<Present<Value, Library, Claimed>>
      : Result
