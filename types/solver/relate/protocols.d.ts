// Targets that are protocols, which a source fits by its members.

import type { Absent } from '../../support/absent.js'
import type { Three } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Apply } from '../../support/type-fn.js'
import type { Callable, Overloaded } from '../../terms/callable.js'
import type { Print } from '../../terms/print/print.js'
import type { Instance } from '../../terms/term.js'
import type { Mismatch } from '../failure.js'
import type { HostOf, Noted, Renote, State, Unnote } from '../state.js'
import type { Relate } from './relate.js'

/** A protocol may mention itself, so a match that is under way is taken to hold. */
export type RelateToProtocol<Source, Target extends Instance, Names, Now extends State> = Names extends unknown[]
  ? MatchId<Source, Target> extends infer Match
    ? Noted<Now['notes'], 'assumed', Match> extends never
      ? Unnote<RelateMembers<Source, Target, Names, Renote<Now, 'assumed', Match, true>>, 'assumed', Match>
      : Now
    : never
  : Mismatch<Source, Target>

type MatchId<
  Source,
  Target extends Instance,
> = `${Source extends Instance ? Source['class']['id'] : Print<Source>} as ${Target['class']['id']}`

type RelateMembers<Source, Target, Names, Now> = Now extends State
  ? Names extends [infer Name extends string, ...infer Rest]
    ? MemberOf<Source, Name, Now> extends infer Member
      ? Member extends Absent | Fail
        ? Fail<'type', `${Print<Source>} has no ${Name}`>
        : RelateMembers<Source, Target, Rest, Relate<Member, MemberOf<Target, Name, Now, Source>, 'covariant', Now>>
      : never
    : Now
  : Now

export type MemberOf<Term, Name, Now extends State, Self = Absent> = [Term, Name] extends [
  Callable | Overloaded,
  '__call__',
]
  ? Term
  : Apply<HostOf<Now>['member'], Three<Term, Name, Self>>
