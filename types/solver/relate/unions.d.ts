// Unions: every member of a source must fit, and some member of a target must take it.

import type { Fail } from '../../support/fail.js'
import type { Callable } from '../../terms/callable.js'
import type { ChoicesOf } from '../../terms/choices.js'
import type { Includes } from '../../terms/same.js'
import type { Refined, Union } from '../../terms/term.js'
import type { MembersOf, Spelling, UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { State } from '../state.js'
import type { FirstSuccess, Mutually, Relate } from './relate.js'

export type RelateEach<Sources, Target, Mode, Now> = Sources extends [infer Source, ...infer Rest]
  ? RelateEach<Rest, Target, Mode, Relate<Source, Target, Mode, Now>>
  : Now

export type RelateToUnion<Source, Target extends Union, Mode, Now extends State> =
  Spelling<Source> extends Exclude<Spelling<Target['members'][number]>, ''>
    ? Now
    : FirstMember<Source, Target['members'], Target, Mode, Now, []>

/** No one member takes the source. Each value of a `bool` or an enum may still have its own. */
type NoMember<Source, Target extends Union, Mode, Now extends State> =
  ChoicesOf<Source> extends [unknown, ...unknown[]]
    ? FirstSuccess<RelateEach<ChoicesOf<Source>, Target, Mode, Now>, Mismatch<Source, Target>>
    : [Extract<Target['members'][number], Refined>] extends [never]
      ? Mismatch<Source, Target>
      : FirstRefusal<Source, Target['members'], Mode, Now, Mismatch<Source, Target>>

/** A refined member whose base fits can say which predicate stood in the way. */
type FirstRefusal<Source, Members, Mode, Now, Otherwise> = Members extends [infer Member, ...infer Rest]
  ? Relate<Source, Member, Mode, Now> extends infer Refusal extends Fail<'refuted' | 'unproved'>
    ? Refusal
    : FirstRefusal<Source, Rest, Mode, Now, Otherwise>
  : Otherwise

/**
 * A bare variable takes anything, so it comes last: `None` is not what the `T` of `T | None` stands for. So does a
 * function that returns one, as in `Callable[P, T] | Callable[P, Awaitable[T]]`.
 */
type FirstMember<
  Source,
  Members,
  Target extends Union,
  Mode,
  Now extends State,
  Bare extends unknown[],
> = Members extends [infer Member, ...infer Rest]
  ? Member extends Variable<Now['goal']['free']> | Callable<any, Variable<Now['goal']['free']>>
    ? FirstMember<Source, Rest, Target, Mode, Now, [...Bare, Member]>
    : Relate<Source, Member, Mode, Now> extends infer Next extends State
      ? Next
      : FirstMember<Source, Rest, Target, Mode, Now, Bare>
  : FirstVariable<Source, Bare, Target, Mode, Now>

type FirstVariable<Source, Variables, Target extends Union, Mode, Now extends State> = Variables extends [
  infer Head,
  ...infer Rest,
]
  ? Relate<Source, Head, Mode, Now> extends infer Next extends State
    ? Next
    : FirstVariable<Source, Rest, Target, Mode, Now>
  : NoMember<Source, Target, Mode, Now>

/** Members that both sides have cancel. What is left of each must then be the same. */
export type RelateUnionsExactly<Source, Target, Now> = [
  WithoutShared<MembersOf<Source>, MembersOf<Target>, []>,
  WithoutShared<MembersOf<Target>, MembersOf<Source>, []>,
] extends [infer Sources, infer Targets]
  ? FirstSuccess<RelateUnshared<Sources, Targets, Source, Target, Now>, Mismatch<Source, Target>>
  : never

type RelateUnshared<Sources, Targets, Source, Target, Now> = [Sources, Targets] extends [[], []]
  ? Now
  : [Sources, Targets] extends [[unknown], [unknown]] | [[unknown, ...unknown[]], [Variable]]
    ? FirstSuccess<RelateLeftovers<Sources, Targets, Source, Now>, Mutually<Source, Target, Now>>
    : Mutually<Source, Target, Now>

type RelateLeftovers<Sources, Targets, Source, Now> = [Source, Targets] extends [Union, [infer Only]]
  ? Only extends Variable
    ? RelateToVariable<UnionOf<Sources>, Only, Now>
    : Relate<UnionOf<Sources>, Only, 'invariant', Now>
  : false

type RelateToVariable<Source, Target extends Variable, Now> = Now extends State
  ? Target['id'] extends Now['goal']['free']
    ? Relate<Source, Target, 'invariant', Now>
    : false
  : Now

type WithoutShared<Members, Others, Kept extends unknown[]> = Members extends [infer Member, ...infer Rest]
  ? WithoutShared<Rest, Others, Includes<Others, Member> extends true ? Kept : [...Kept, Member]>
  : Kept
