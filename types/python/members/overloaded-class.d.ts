// Members that an instance has through an overload of its class, in the 2020 draft.

import type { Upcast } from '../../solver/relate/upcast.js'
import type { MatchItems } from '../../solver/sequence/match.js'
import type { Fail } from '../../support/fail.js'
import type { SubstituteItems } from '../../terms/substitute.js'
import type { Instance, Tuple } from '../../terms/term.js'
import type { OverloadsOf } from '../declarations/class-overloads.js'
import type { OwnArguments, OwnInstance, VariablesOf } from '../declarations/generics.js'
import type { Fields } from '../scopes/fields.js'

/** The instance as one of the first overload that has the member and fits its arguments, or else as it is. */
export type AsOverload<
  Subject extends Fields,
  Name,
  Context extends Fields,
> = Context['rules']['classOverloads'] extends true
  ? Nearest<[OwnInstance<Subject['class']>, ...Subject['class']['ancestors']], Subject, Name, Context>
  : Subject

/** A subclass has the overloads of its bases, for the members that it does not define itself. */
type Nearest<Lineage, Subject extends Fields, Name, Context extends Fields> = Lineage extends [
  infer First extends Instance,
  ...infer Rest,
]
  ? FirstFit<
      OverloadsOf<First['class']>,
      Extract<Upcast<Subject, First['class']['id'], Context['host']>, Fields>,
      Name,
      Context
    > extends infer Found extends Instance
    ? Found
    : Name extends First['class']['names'][number]
      ? Subject
      : Nearest<Rest, Subject, Name, Context>
  : Subject

type FirstFit<Overloads, Subject extends Fields, Name, Context extends Fields> = Overloads extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Name extends First['names'][number]
    ? MatchItems<
        Written<Subject['args'], Subject['class']['parameters'], []>,
        First['parameters'],
        VariablesOf<First['parameters']>,
        Context
      > extends infer Bindings
      ? Bindings extends Fail
        ? FirstFit<Rest, Subject, Name, Context>
        : Instance<First, SubstituteItems<OwnArguments<First['parameters']>, Bindings>>
      : never
    : FirstFit<Rest, Subject, Name, Context>
  : false

/** The arguments as they stand in the brackets, with those of a variadic spread out. */
type Written<Args, Parameters, Found extends unknown[]> = [Args, Parameters] extends [
  [infer First, ...infer Rest],
  [infer Parameter, ...infer Others],
]
  ? Written<
      Rest,
      Others,
      [First, Parameter] extends [Tuple<infer Items extends unknown[]>, { kind: 'variadic' }]
        ? [...Found, ...Items]
        : [...Found, First]
    >
  : Found
