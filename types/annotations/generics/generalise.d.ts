// Which variables a signature is generic in, and which it leaves to the `Callable` that it returns.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { DotsId } from '../../support/id.js'
import type { Callable } from '../../terms/callable.js'
import type { Children } from '../../terms/children.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { Substitute, Unbound } from '../../terms/substitute.js'
import type { Instance, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { OwnId, OwnSizes, OwnVariables } from '../annotation.js'
import type { MentionedIds } from '../reading.js'
import type { UnknownRank } from '../shapes/shape.js'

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
  OwnVariables<
    [...Listed, ...Notes, ...ResultNotes],
    Tag,
    MentionedIds<Listed[number]> | MentionedIds<Notes[number]> | MentionedIds<ResultNotes[number]>
  >,
  OwnSizes<[...Notes, ...ResultNotes], Tag>,
  Exclude<MentionedIds<ResultNotes[number]> & OwnId<Tag>, MentionedIds<Notes[number]>>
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
    : DivideWithin<
        Parameters,
        Returns,
        Variables,
        Sizes,
        Exclude<Late, IdsOutside<Returns>>,
        Extract<Late, IdsOutside<Returns>>
      >

/** The result is no callable, but may hold some. Those take the variables `Inner`, and the `Outer` ones stay unbound. */
type DivideWithin<Parameters, Returns, Variables, Sizes, Inner, Outer> =
  Extract<Outer, DotsId<string>> extends infer Dots extends string
    ? Generalised<
        Callable<
          Parameters,
          Substitute<InheritWithin<Returns, Variables, Sizes, Inner>, Record<Dots, Tuple<UnknownRank>>>,
          Unbound<Variables, Dots | Inner>,
          Exclude<Sizes, Dots | Inner>
        >,
        Unbound<Variables, Dots>,
        WithoutDefaults<VariablesAmong<Variables, Exclude<Outer, Dots>>>
      >
    : never

type IdsOutside<Term> = Term extends Callable
  ? never
  : Term extends Tuple | Union | Instance
    ? IdsOutside<Children<Term>[number]>
    : IdsIn<Term>

type InheritWithin<Term, Variables, Sizes, Late> = IdsIn<Term> & Late extends never
  ? Term
  : Term extends Callable
    ? Inherit<Term, Variables, Sizes, IdsIn<Term> & Late>
    : InheritEach<Children<Term>, Variables, Sizes, Late> extends infer Parts
      ? Term extends Instance
        ? Instance<Term['class'], Parts>
        : Term extends Tuple
          ? Tuple<Parts>
          : Union<Parts>
      : never

type InheritEach<Terms, Variables, Sizes, Late> = {
  [Index in keyof Terms]: InheritWithin<Terms[Index], Variables, Sizes, Late>
}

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
      VariablesAmong<Variables, Taken>,
      Extract<Sizes, Taken>
    >
  : never

type VariablesAmong<Variables, Ids> = Unbound<Variables, Exclude<IdsInAll<Variables>, Ids>>

type WithoutDefaults<Variables extends unknown[]> = Unbound<
  Variables,
  MentionedIds<Exclude<Extract<Variables[number], Variable>, Variable<any, any, any, Absent>>>
>
