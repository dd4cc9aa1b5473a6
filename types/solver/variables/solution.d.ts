// From what is known of the variables to their values.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { AnyParameters, ParameterList } from '../../terms/callable.js'
import type { SizedTensor } from '../../terms/data-type.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Repeat, Unbounded } from '../../terms/runs/run.js'
import type { Substitute, Unbound } from '../../terms/substitute.js'
import type { Tuple, UnknownTerm } from '../../terms/term.js'
import type { ParamSpec, Variable, Variadic } from '../../terms/variable.js'
import type { Fits } from '../relate/relate.js'
import type { BroadcastItems } from '../sequence/broadcast.js'
import type { Noted, NotesAlone, State } from '../state.js'
import type { Free } from './variables.js'
import type { EllipsisId } from './variadics.js'

/** What a variable stands for as things are, or `Absent`. */
export type ValueOf<Of extends Free, Now extends State> = Of['id'] extends keyof Now['solved']
  ? Now['solved'][Of['id']]
  : FromNotes<Of, Noted<Now['notes'], 'lower', Of['id']>, Noted<Now['notes'], 'guess', Of['id']>, Now>

type FromNotes<Of extends Free, Lower, Guessed, Now extends State> = [Lower] extends [never]
  ? Noted<Now['notes'], 'upper', Of['id']> extends infer Upper
    ? [Upper] extends [never]
      ? [Guessed] extends [never]
        ? Absent
        : Unknown<Of, Guessed, Now>
      : // An upper bound is only the most that an unknown value may be, as in `sorted(unknown, key=len)`.
        [Guessed, Of] extends [never, unknown] | [unknown, Variadic | ParamSpec | Variable<Now['goal']['sizes']>]
        ? FromUpper<Of, Upper, Now>
        : Guessed
    : never
  : [Guessed] extends [never]
    ? Widest<Of, Lower, Noted<Now['notes'], 'wide', Of['id']>, Now>
    : [Of['id'], Lower] extends [EllipsisId, Tuple<infer Axes>]
      ? Tuple<BroadcastItems<One<Repeat<number>>, Axes>>
      : Of extends Variable
        ? Guessed
        : Widest<Of, Lower, Noted<Now['notes'], 'wide', Of['id']>, Now>

/** A literal stays only where its class would break a bound. */
type Widest<Of extends Free, Lower, Wide, Now extends State> = [Wide] extends [never]
  ? Lower
  : false extends FitsBound<Wide, Noted<Now['notes'], 'upper', Of['id']> | DeclaredBound<Of>, Now>
    ? Lower
    : Wide

type DeclaredBound<Of> = Of extends Variable ? Exclude<Of['bound'], Absent> : never

type FitsBound<Term, Bound, Now extends State> = Bound extends unknown ? Fits<Term, Bound, Now> : never

type FromUpper<Of, Upper, Now extends State> =
  false extends FitsBound<Upper, DeclaredBound<Of>, Now> ? DeclaredBound<Of> : Upper

/** What stands for a variable of which nothing is known. */
type Unknown<Of, Any, Now extends State> = Of extends Variadic
  ? Unbounded<Of['id'] extends EllipsisId | Now['goal']['sizes'] ? number : Any>
  : Of extends ParamSpec
    ? ParameterList<AnyParameters<Any>>
    : Of extends Variable<Now['goal']['sizes']>
      ? Of['bound'] extends number
        ? Of['bound']
        : number
      : Any

/** The bindings of the variables that have a value. */
export type Known<Now extends State> = Now['solved'] & FromAllNotes<NotesAlone<Now>, keyof Now['solved']>

type FromAllNotes<Now, Solved> = Now extends State
  ? Collect<Unbound<Now['goal']['variables'], Solved>, Now, unknown>
  : never

type Collect<Variables, Now extends State, Bindings> = Variables extends [infer Head extends Free, ...infer Rest]
  ? ValueOf<Head, Now> extends infer Value
    ? Collect<Rest, Now, [Value] extends [Absent] ? Bindings : Bindings & Record<Head['id'], Value>>
    : never
  : Bindings

/** The same without sizes that are merely unknown, since an equation may yet find those. */
export type Certain<Now extends State> = Collect<
  Unbound<Now['goal']['variables'], keyof Now['solved'] | SingleSizes<Now['goal']['variables'][number], Now>>,
  Now,
  Now['solved']
>

type SingleSizes<Of, Now extends State> = Of extends Variable<Now['goal']['sizes']> ? Of['id'] : never

/** The bindings of all variables. One without a value takes its default, or is unknown. */
export type Complete<Now extends State> = WithDefaults<
  Unbound<Now['goal']['variables'], keyof Known<Now>>,
  Now,
  Known<Now>
>

type WithDefaults<Variables, Now extends State, Bindings> = Variables extends [infer Head extends Free, ...infer Rest]
  ? WithDefaults<Rest, Now, Bindings & Record<Head['id'], DefaultOf<Head, Bindings, Now>>>
  : Bindings

type DefaultOf<Of, Bindings, Now extends State> = Of extends { default: infer Default }
  ? Default extends Absent
    ? Unknown<Of, UnknownTerm, Now>
    : Substitute<Default, Bindings>
  : Unknown<Of, UnknownTerm, Now>

/** Substitutes until no bound variable is left: with a generic argument, one value may mention another. */
export type Resolve<Term, Bindings, Rounds extends string = ''> = Term extends SizedTensor
  ? Term
  : IdsIn<Term> & keyof Bindings extends never
    ? Term
    : Rounds extends '....'
      ? Term
      : Resolve<Substitute<Term, Bindings>, Bindings, `${Rounds}.`>
