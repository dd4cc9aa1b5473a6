// Sizes: they are equal or they clash, and the unknown size fits every other.

import type { AnyDim, NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { Absent } from '../../support/absent.js'
import type { Disagreeing } from '../../terms/native/unapply.js'
import type { NonZero } from '../../terms/operators/operators.js'
import type { AsSize, SizeOfValue } from '../../terms/sizes.js'
import type { Instance, Refined, Union, UnknownTerm } from '../../terms/term.js'
import type { Element, Variable } from '../../terms/variable.js'
import type { Clash, Mismatch, OutOfBounds } from '../failure.js'
import type { HostOf, State, WithSolved } from '../state.js'
import type { WasLiteral } from '../variables/join.js'
import type { Guess } from './guess.js'
import type { Relate } from './relate.js'
import type { Upcast } from './upcast.js'

/** As an axis, anything fits the unknown size. As a value, it must be an int. */
export type RelateToSize<Source, Target, Mode, Now extends State> = number extends Target
  ? Mode extends 'loose'
    ? IsWhole<Source, Now> extends true
      ? Now
      : Mismatch<Source, Target>
    : Now
  : RelateSizes<Mode extends 'invariant' ? (Source extends WasLiteral ? Source['was'] : Source) : Source, Target, Now>

type IsWhole<Term, Now extends State> = Term extends number | Element | Variable<any, number | Absent>
  ? true
  : Term extends Union
    ? IsWhole<Term['members'][number], Now>
    : Upcast<Term, 'int', HostOf<Now>> extends Absent
      ? false
      : true

export type RelateSizes<Source, Target, Now extends State> = number extends Source
  ? Guess<Target, UnknownTerm, Now>
  : [AsSize<Source>, AsSize<Target>] extends [infer A extends number, infer B extends number]
    ? [A, B] extends [B, A]
      ? Now
      : Source extends Variable<any, B>
        ? Now
        : IsSameName<A, B> extends true
          ? Now
          : Mismatch<Source, Target>
    : Mismatch<Source, Target>

/** A named size is the same with or without the brand of its refined bound. */
type IsSameName<A, B> = A extends AnyDim ? (B extends NamedSize<SizeText<A>> ? true : false) : false

export type RelateToNonZero<Source, Now extends State> =
  SizeOfValue<Source> extends 0 ? Mismatch<Source, NonZero> : RelateToSize<Source, number, 'loose', Now>

/** Gives a size variable its value. An unknown size leaves it open for another argument to settle. */
export type BindSize<Of extends Variable, Given, Mode, Now extends State> = Of['bound'] extends Refined
  ? Relate<Given, Of['bound'], 'loose', Now> extends infer Next
    ? Next extends State
      ? BindSize<Variable<Of['id'], Absent, [], Absent>, Given, Mode, Next>
      : OutOfBounds<Of, Given, Next>
    : never
  : Given extends number
    ? number extends Given
      ? Guess<Of, UnknownTerm, Now>
      : BindKnown<Of, Given, Now>
    : Given extends Disagreeing<infer First, infer Second>
      ? Clash<Of, First, Second>
      : SizeOfValue<Given> extends infer Size
        ? Size extends number
          ? BindSize<Of, Size, Mode, Now>
          : RelateToSize<Size, number, Mode, Now> extends State
            ? Size extends Union
              ? Guess<Of, UnknownTerm, Now>
              : BindKnown<Of, Size, Now>
            : OutOfBounds<Of, Size, Absent>
        : never

type BindKnown<Of extends Variable, Size, Now extends State> = Of['id'] extends keyof Now['solved']
  ? Agree<Of, Now['solved'][Of['id']], Size, Now>
  : Of['bound'] extends Absent | Instance<{ id: 'int' }>
    ? WithSolved<Now, Of['id'], Size>
    : number extends Of['bound']
      ? WithSolved<Now, Of['id'], Size>
      : Relate<Size, Of['bound'], 'covariant', WithSolved<Now, Of['id'], Size>> extends infer Next
        ? Next extends State
          ? Next
          : OutOfBounds<Of, Size, Next>
        : never

export type Agree<Of, Old, New, Now> = Old extends number
  ? New extends Old
    ? Now
    : AgreeAsTerms<Of, Old, New, Now>
  : AgreeAsTerms<Of, Old, New, Now>

type AgreeAsTerms<Of, Old, New, Now> =
  Relate<New, Old, 'invariant', Now> extends infer Next ? (Next extends State ? Next : Clash<Of, Old, New>) : never
