// What occurs within a term.

import type { One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Callable } from './callable.js'
import type { Children, Within } from './children.js'
import type { Hole } from './runs/run.js'
import type { Component, Element, ParamSpec, Variable, Variadic, WholeVariadic } from './variable.js'

interface Identified {
  id: string
}

type IdOfPart<Part> = Part extends Identified ? Part['id'] : never

/** The union of the ids of all variables in a term. */
export type IdsIn<Term> = IdOfPart<Within<Term>>

/** The union of the ids of all variables in a list of terms. */
export type IdsInAll<Terms> = Terms extends (infer Term)[] ? IdsIn<Term> : never

/** Whether a term has a variable with one of these ids. */
export type Mentions<Term, Ids> = IdsIn<Term> & Ids extends never ? false : true

/** Whether a term, or any part of it, matches a pattern. */
export type Holds<Term, Pattern> = Extract<Within<Term>, Pattern> extends never ? false : true

/** The `Fail`s that computing left in a term, or `never`. */
export type FailureIn<Term> = Extract<Within<Term>, Fail>

/** The variables of a term, first mention first, but for those that a generic callable in it lists as its own. */
export type VariablesIn<Term> = Gather<One<Term>, Hole['id'], []>

type Gather<Pending, Seen, Found extends unknown[]> = Pending extends [infer Term, ...infer Rest]
  ? [IdsIn<Term>] extends [Seen]
    ? Gather<Rest, Seen, Found>
    : Term extends Identified
      ? Gather<Rest, Seen | Term['id'], [...Found, ...One<Declaration<Term>>]>
      : Gather<[...Children<Term>, ...Rest], Seen | OwnIds<Term>, Found>
  : Found

type OwnIds<Term> = Term extends Callable ? IdsInAll<Term['variables']> : never

/** The variable that a mention is of: `Ts[0]` is of `*Ts`, and `P.args` of `P`. */
type Declaration<Mention> = Mention extends Variable
  ? Mention
  : Mention extends Variadic | Element
    ? WholeVariadic<Mention['id']>
    : Mention extends Component
      ? ParamSpec<Mention['id']>
      : Mention
