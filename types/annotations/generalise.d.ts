// Which variables a signature is generic in, and which it leaves to the `Callable` that it returns.

import type { Eager } from '../support/eager.js'
import type { Callable } from '../terms/callable.js'
import type { IdsInAll } from '../terms/mentions.js'
import type { Substitute, Unbound } from '../terms/substitute.js'
import type { Absent, Tuple, UnknownTerm } from '../terms/term.js'
import type { Variable } from '../terms/variable.js'
import type { OwnId, OwnSizes, OwnVariables } from './annotation.js'
import type { MentionedIds } from './reading.js'
import type { UnknownRank } from './shape.js'

interface GeneralisedFields<Of, Variables, Unbound> {
  callable: Of
  variables: Variables
  unbound: Unbound
}
export type Generalised<Of = any, Variables = any, Unbound = any> = Eager<GeneralisedFields<Of, Variables, Unbound>>

/** `Listed` are the type parameters in brackets, and the notes those of the parameters and of the result. */
export type Generalise<
  Parameters,
  Returns,
  Listed extends unknown[],
  Notes extends unknown[],
  ResultNotes extends unknown[],
  Tag,
> = Divide<
  Parameters,
  Returns extends Absent ? UnknownTerm : Returns,
  OwnVariables<[...Listed, ...Notes, ...ResultNotes], Tag>,
  OwnSizes<[...Notes, ...ResultNotes], Tag>,
  Exclude<Extract<MentionedIds<ResultNotes[number]>, OwnId<Tag>>, MentionedIds<Notes[number]>>
>

/** `Late` is the union of the ids of the variables that only the result mentions. */
type Divide<Parameters, Returns, Variables, Sizes, Late> = [Late] extends [never]
  ? Generalised<Callable<Parameters, Returns, Variables, Sizes>, Variables, []>
  : Returns extends Callable
    ? Generalised<
        Callable<Parameters, Inherit<Returns, Variables, Sizes, Late>, Unbound<Variables, Late>, Exclude<Sizes, Late>>,
        Variables,
        []
      >
    : Extract<Late, `...@${string}`> extends infer Dots extends string
      ? Generalised<
          Callable<
            Parameters,
            Substitute<Returns, Record<Dots, Tuple<UnknownRank>>>,
            Unbound<Variables, Dots>,
            Exclude<Sizes, Dots>
          >,
          Unbound<Variables, Dots>,
          WithoutDefaults<Having<Variables, Exclude<Late, Dots>>>
        >
      : never

/** A returned callable takes the variables that its parameters mention. The innermost takes all that are left. */
type Inherit<Returned extends Callable, Variables, Sizes, Late> = (
  Returned['returns'] extends Callable
    ? Extract<Late, IdsInAll<Returned['parameters']>>
    : Late
) extends infer Taken
  ? Callable<
      Returned['parameters'],
      Returned['returns'] extends Callable
        ? Inherit<Returned['returns'], Variables, Sizes, Exclude<Late, Taken>>
        : Returned['returns'],
      Having<Variables, Taken>,
      Extract<Sizes, Taken>
    >
  : never

type Having<Variables, Ids> = Unbound<Variables, Exclude<IdsInAll<Variables>, Ids>>

type WithoutDefaults<Variables extends unknown[]> = Unbound<
  Variables,
  MentionedIds<Exclude<Extract<Variables[number], Variable>, Variable<any, any, any, Absent>>>
>
