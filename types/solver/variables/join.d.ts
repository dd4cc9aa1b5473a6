// What a variable stands for when it must hold two terms.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Strict } from '../../support/strict.js'
import type { Exact } from '../../terms/callable.js'
import type { Holds } from '../../terms/mentions.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { Includes, Same } from '../../terms/same.js'
import type { Widen, WidenEach } from '../../terms/settle.js'
import type { Instance, Native, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable, Variadic } from '../../terms/variable.js'
import type { Fits } from '../relate/relate.js'
import type { HostOf, RulesOf, State } from '../state.js'

/**
 * What a variable would rather stand for: a value's class, not its literal. One that is bound to `str` keeps its literal
 * only under `strict`, since programs without it may assign other strings to what a call gave them.
 */
export type Widened<Of, Given, Mode, Now extends State> = Mode extends 'loose'
  ? Exact<Of[keyof Of & 'id']> extends Now['goal']['sizes']
    ? Given
    : [Of, Given] extends [Variadic, Tuple<infer Items>]
      ? Tuple<
          RulesOf<Now>['shapes'] extends true
            ? WithLiterals<WidenEach<Items, HostOf<Now>>, Items>
            : WidenEach<Items, HostOf<Now>>
        >
      : [RulesOf<Now>, Of] extends [Strict, Variable<any, Native<string, 'str'>>]
        ? Given
        : Widen<Given, HostOf<Now>>
  : Given

/** A term that holds both, or `Absent` if the variable may not stand for one. */
export type Join<Of, Old, New, Now extends State> = Of extends Variadic
  ? RulesOf<Now>['joinsVariadics'] extends true
    ? JoinRuns<Old, New, Now, MayUnite<Now>>
    : Fits<New, Old, Now, 'invariant'> extends true
      ? Old
      : Absent
  : JoinTerms<Old, New, Now, Of extends Variable<any, any, []> ? MayUnite<Now> : false>

type MayUnite<Now extends State> = Now['goal']['policy'] extends 'call' ? true : false

/** The same for terms that keep their literals, once their wide forms have been joined. */
export type JoinExactly<Of, Old, New, Wide, Now extends State> = Of extends Variadic
  ? JoinRuns<Old, New, Now, true> extends infer Joined extends Tuple
    ? Joined
    : Wide
  : Of extends Variable<any, any, []>
    ? Old extends LongUnion
      ? Wide
      : UnionOf<Two<Old, New>>
    : Wide

/** Each further literal would be compared with all of these. */
interface LongUnion {
  members: { 63: unknown }
}

/** Of two that fit each other it is the first, unless that is partly unknown, as the `list[Unknown]` of `[]` is. */
type Wider<Old, New, Now extends State> =
  Fits<New, Old, Now> extends true
    ? Holds<Old, UnknownTerm> extends true
      ? Fits<Old, New, Now> extends true
        ? New
        : Old
      : Old
    : Fits<Old, New, Now> extends true
      ? New
      : Absent

type JoinTerms<Old, New, Now extends State, Unites> =
  Wider<Old, New, Now> extends infer Either
    ? Either extends Absent
      ? Unites extends true
        ? UnionOf<Two<Old, New>>
        : Absent
      : Either
    : never

/** A union with the classes that were given before those that literals widened to, which is Pyright's order. */
export type InOrder<Wide, Exactly> = [Wide, Exactly] extends [Union<infer Members>, Union<infer Given>]
  ? Union<GivenFirst<Members, Given, [], []>>
  : Wide

type GivenFirst<Members, Given, Early extends unknown[], Late extends unknown[]> = Members extends [
  infer Member,
  ...infer Rest,
]
  ? Includes<Given, Member> extends true
    ? GivenFirst<Rest, Given, [...Early, Member], Late>
    : GivenFirst<Rest, Given, Early, [...Late, Member]>
  : [...Early, ...Late]

type JoinRuns<Old, New, Now extends State, Unites> = [Old, New] extends [Tuple<infer Olds>, Tuple<infer News>]
  ? JoinPlaces<Olds, News, Now, Unites, []> extends infer Joined extends Tuple
    ? Joined
    : Wider<Old, New, Now>
  : Absent

type JoinPlaces<Olds, News, Now extends State, Unites, Done extends unknown[]> = [Olds, News] extends [
  [infer Old, ...infer RestOlds],
  [infer New, ...infer RestNews],
]
  ? JoinItems<Old, New, Now, Unites> extends infer Item
    ? Item extends Absent
      ? Absent
      : JoinPlaces<RestOlds, RestNews, Now, Unites, [...Done, Item]>
    : never
  : [Olds, News] extends [[], []]
    ? Tuple<Done>
    : Absent

type JoinItems<Old, New, Now extends State, Unites> = [Extract<Old | New, Run>] extends [never]
  ? JoinTerms<Old, New, Now, Unites>
  : [Old, New] extends [Repeat<infer Was>, Repeat<infer Is>]
    ? JoinTerms<Was, Is, Now, Unites> extends infer Item
      ? Item extends Absent
        ? Absent
        : Repeat<Item>
      : never
    : Same<Old, New> extends true
      ? Old
      : Absent

/** An `int` that was this literal. The items of a run may be the axes of a class, as in `zeros(8, 3)`. */
export interface WasLiteral<Size = any> {
  was: Size
}

type WithLiterals<Wide, Given> = {
  [Index in keyof Wide]: Index extends keyof Given
    ? [Wide[Index], Given[Index]] extends [Instance, number]
      ? Wide[Index] & WasLiteral<Given[Index]>
      : Wide[Index]
    : Wide[Index]
}
