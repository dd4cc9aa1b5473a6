// What the solver knows so far. Each step takes a state and gives the next one, or a failure (failure.d.ts),
// which all later steps hand on unchanged.

import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { IdsInAll } from '../terms/mentions.js'
import type { Tuple } from '../terms/term.js'
import type { Variable } from '../terms/variable.js'

/** The mode of `Relate` once its source and target have changed places. */
export type Flip<Of> = Of extends 'invariant' ? Of : Of extends 'contravariant' ? 'covariant' : 'contravariant'

interface GoalFields<Variables, Free, Sizes, Context, Policy> {
  variables: Variables
  /** The union of the ids of `variables`. All other variables are rigid. */
  free: Free
  sizes: Sizes
  context: Context
  /**
   * - `call`: a variable that is given two types stands for their union.
   * - `strict`: it does not.
   * - `distribute`: type arguments are handed to parameters, so nothing rigid is split.
   */
  policy: Policy
}
export type Goal<Variables = any, Free = any, Sizes = any, Context = any, Policy = any> = Eager<
  GoalFields<Variables, Free, Sizes, Context, Policy>
>

interface StateFields<Goal, Solved, Notes, Deferred> {
  kind: 'state'
  goal: Goal
  /** The bindings that can no longer change. */
  solved: Solved
  /** A union of `Note`s. */
  notes: Notes
  /** The work that waits for all other arguments (deferred.d.ts). */
  deferred: Deferred
}
export type State<Goal = any, Solved = any, Notes = any, Deferred = any> = Eager<
  StateFields<Goal, Solved, Notes, Deferred>
>

interface NoteFields<Kind, Id, Term> {
  kind: Kind
  id: Id
  term: Term
}
/**
 * What is known of a variable that is not yet solved. The kinds are:
 * - `lower`, `upper`: what a variable must hold, and must fit.
 * - `wide`: `lower` with the literals of values widened. It is the answer if it fits.
 * - `guess`: the variable met an `Any`. With the id `''`, something else did.
 * - `assumed`: the id names a protocol match that is under way.
 */
export type Note<Kind = any, Id = any, Term = any> = Eager<NoteFields<Kind, Id, Term>>

/** The term of a note, or `never`. */
export type Noted<Notes, Kind, Id> = TermOf<Notes, Note<Kind, Id>>

// The pattern is a parameter, so that it is built once and not for each note.
type TermOf<Notes, Pattern extends Note> = Notes extends Pattern ? Notes['term'] : never

type Without<Notes, Kind, Id> = Exclude<Notes, Note<Kind, Id>>

export type WithNotes<Now extends State, Notes> = State<Now['goal'], Now['solved'], Notes, Now['deferred']>

export type Renote<Now extends State, Kind, Id, Term> = WithNotes<
  Now,
  Without<Now['notes'], Kind, Id> | Note<Kind, Id, Term>
>

export type Unnote<Now, Kind, Id> = Now extends State ? WithNotes<Now, Without<Now['notes'], Kind, Id>> : Now

export type WithSolved<Now extends State, Id extends string, Term> = WithBindings<Now, Record<Id, Term>>

export type WithBindings<Now extends State, Bindings> = State<
  Now['goal'],
  Now['solved'] & Bindings,
  Now['notes'],
  Now['deferred']
>

export type WithDeferred<Now, Deferred> = Now extends State
  ? State<Now['goal'], Now['solved'], Now['notes'], Deferred>
  : Now

export type Defer<Now, Work> = Now extends State ? WithDeferred<Now, [...Now['deferred'], Work]> : Now

export type WithGoal<Now extends State, Next> = State<Next, Now['solved'], Now['notes'], Now['deferred']>

export type WithPolicy<Now, Next> =
  Now extends State<Goal<infer Variables, infer Free, infer Sizes, infer Context>>
    ? WithGoal<Now, Goal<Variables, Free, Sizes, Context, Next>>
    : Now

/** The broadcasting `...` of a method whose `self` has already given it axes. */
export interface Seeded<Id = any, Items = any> {
  kind: 'variadic'
  id: Id
  from: '0'
  to: ''
  seed: Items
}

type Seeds<Variable> = Variable extends Seeded ? Note<'lower', Variable['id'], Tuple<Variable['seed']>> : never

export type Start<Variables extends unknown[], Sizes, Context, Policy = 'call'> = State<
  Goal<Variables, IdsInAll<Variables>, Sizes, Context, Policy>,
  unknown,
  Seeds<Variables[number]>,
  []
>

/** The state with more variables to solve, as when an argument is itself generic. */
export type Opened<Now extends State, Variables extends unknown[], Sizes> = State<
  Goal<
    [...Now['goal']['variables'], ...Variables],
    Now['goal']['free'] | IdsInAll<Variables>,
    Now['goal']['sizes'] | Sizes,
    Now['goal']['context'],
    Now['goal']['policy']
  >,
  Now['solved'],
  Now['notes'] | Seeds<Variables[number]>,
  Now['deferred']
>

/** The state with only its notes. What follows from those alone is then cached, whatever has been solved. */
export type NotesAlone<Now extends State> = State<Now['goal'], unknown, Now['notes'], []>

/** A state with nothing to solve, for a side question. It is the same for a whole scope, so answers are cached. */
export type Closed<Now extends State> = State<
  Goal<[], never, never, Now['goal']['context'], 'call'>,
  unknown,
  Extract<Now['notes'], Note<'assumed'>>,
  []
>

/** The id of a free size variable without a bound, which takes any size as it is. For any other term, `Absent`. */
export type UnboundedSizeId<Term, Of extends Goal> =
  Term extends Variable<Of['sizes'] & Of['free'], Absent> ? Term['id'] : Absent

export type RulesOf<Now extends State> = Now['goal']['context']['rules']

export type HostOf<Now extends State> = Now['goal']['context']['host']
