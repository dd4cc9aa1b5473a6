// Assignability to a refined type: what is known of the source must imply each predicate.

import type { Fail } from '../support/fail.js'
import type { IsUnion } from '../support/list.js'
import type { ReplaceAll } from '../support/text.js'
import type { Within } from '../terms/children.js'
import type { Brand, NativeInt, ScopedRefinement } from '../terms/native/brand.js'
import type { NativeMembers } from '../terms/native.js'
import type { Print, PrintItems } from '../terms/print/print.js'
import type { Includes } from '../terms/same.js'
import type {
  AnyTerm,
  Computed,
  Gradual,
  Native,
  NeverTerm,
  Refined,
  Union,
  Universal,
  UnknownTerm,
} from '../terms/term.js'
import type { RefinementsOf } from './brand.js'
import type { OperandOf, ThisTerm } from './claims.js'
import type { Predicate } from './predicate.js'
import type { Bare, Subject, SubjectOf, ValueOf } from './subject.js'
import type { Verdict } from './verdict.js'

/** `true`, or a `Fail` that names the first predicate that is ruled out or not proved. The bases fit already. */
export type Satisfies<Source, Target extends Refined> = number extends Source
  ? true
  : Source extends Gradual | NeverTerm
    ? true
    : Source extends Union
      ? SatisfyEach<Source['members'], Target>
      : Source extends Native
        ? true extends IsUnion<Source['type']>
          ? SatisfyEach<NativeMembers<Source['type']>, Target>
          : Prove<Source, Target>
        : Prove<Source, Target>

type SatisfyEach<Sources, Target extends Refined> = Sources extends [infer First, ...infer Rest]
  ? Prove<First, Target> extends infer Failure extends Fail
    ? Failure
    : SatisfyEach<Rest, Target>
  : true

type Prove<Source, Target extends Refined> =
  Origin<Source> extends infer Of extends Subject ? ProveEach<Target['predicates'], Of, Source, Target> : never

/** A size that is calculated, as `2*N` is, equals what it is calculated from. */
type Origin<Source> = Source extends Computed
  ? Subject<number, 'This', [['==', ValueOf<Subject<number, 'This', []>>, OperandOf<Source, unknown, 'source'>]]>
  : SubjectOf<Source, 'This'>

type ProveEach<Predicates, Of extends Subject, Source, Target extends Refined> = Predicates extends [
  infer First,
  ...infer Rest,
]
  ? Judge<First, Of, Source> extends infer Found extends keyof Refusals
    ? Refusals<Describe<Source>, Print<First, 'brief'>, Advice<Source, Target>>[Found]
    : ProveEach<Rest, Of, Source, Target>
  : Target['base'] extends NativeInt
    ? ProveWhole<Of, Source, Target>
    : true

/** A claim about every value of a type is weaker as a fact than as a goal, so it is first looked for as written. */
type Judge<Goal, Of extends Subject, Source> = [Goal, IsStated<Goal, Source>] extends [
  Computed<any, [ThisTerm, Universal]>,
  true,
]
  ? 'ok'
  : Verdict<Of['facts'], OperandOf<Goal, Bare<Of>, 'goal'>> extends infer Found
    ? [Found, true] extends ['undecidable', IsGradual<Goal>]
      ? 'ok'
      : Found
    : never

/** `Any` and the unknown size fit everything, as arguments of a predicate too. */
type IsGradual<Term> = Term extends number
  ? number extends Term
    ? true
    : never
  : Term extends Computed
    ? IsGradual<Term['args'][number]>
    : Term extends AnyTerm
      ? true
      : never

type IsStated<Goal, Source> = Source extends Refined ? Includes<Source['predicates'], Goal> : false

/** TypeScript has one `number` for `int` and `float`, and reasoning about an `int` relies on its being whole. */
type ProveWhole<Of extends Subject, Source, Target extends Refined> =
  Verdict<Of['facts'], ['%', ValueOf<Bare<Of>>, 1, 0]> extends infer Found extends keyof Refusals
    ? Found extends 'error'
      ? Fail<'refuted', `${Describe<Source>} is not an int`>
      : Fail<'unproved', `${Describe<Source>} is not known to be an int${Advice<Source, Target>}`>
    : true

interface Refusals<Source extends string = string, Goal extends string = string, Hint extends string = string> {
  error: Fail<'refuted', `${Source} does not satisfy ${Goal}`>
  undecidable: Fail<'unproved', `${Source} is not known to satisfy ${Goal}${Hint}`>
}

/** A branded value is described with its facts. */
type Describe<Source> = Source extends Native
  ? RefinementsOf<Source['type']> extends [infer Only extends Refined]
    ? `${Print<Source>} with ${PrintItems<Only['predicates']>}`
    : Print<Source>
  : Print<Source, Source extends number | Refined ? 'brief' : 'full'>

/** An axis is no value to assume things of. Only the TypeScript face has native types, or classes that know theirs. */
type Advice<Source, Target extends Refined> = Source extends number
  ? ''
  : Extract<Within<Target['predicates'][number]>, UnknownTerm> extends never
    ? HowToAssume<Target>
    : ''

type HowToAssume<Target extends Refined> =
  Extract<Within<Target['base']>, Native | { class: { native: unknown } }> extends never
    ? `; to assume it, write assume(value, ${PrintItems<Target['predicates']>})`
    : Brand<Target> extends ScopedRefinement<string, infer Names extends object>
      ? Names[keyof Names] extends Predicate
        ? `; to assume it, write value as Type<'${Spelt<Target>}', Options>`
        : ''
      : `; to assume it, write value as Type<'${Spelt<Target>}'>`

/** A bare `list` prints as `list[Unknown]`, which nobody can write. */
type Spelt<Target> = ReplaceAll<Print<Target, 'brief'>, 'Unknown', 'Any'>
