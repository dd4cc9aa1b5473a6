// Binding the first parameter, as looking up a method does with `self`.

import type { Fail } from '../../support/fail.js'
import type { Callable, OneOrOverloaded, Overloaded, Parameter } from '../../terms/callable.js'
import type { IdsInAll } from '../../terms/mentions.js'
import type { Print } from '../../terms/print/print.js'
import type { SameLists } from '../../terms/same.js'
import type { ParametersOfItems, Unbound } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { Variadic } from '../../terms/variable.js'
import type { Context } from '../context.js'
import type { Detail } from '../explain/reasons.js'
import type { IsDoubtful } from '../relate/guess.js'
import type { Label, Positional } from '../relate/parameters.js'
import type { Relate } from '../relate/relate.js'
import type { Seeded, Start, State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Renamed } from '../variables/rename.js'
import type { Known, Resolve } from '../variables/solution.js'
import type { EllipsisId } from '../variables/variadics.js'
import type { Blur } from './overloads.js'

/** A `Callable` or `Overloaded` that is still generic in the variables that `Self` leaves open, or a `Fail`. */
export type BindFirst<Callee, Self, Within> = Callee extends Overloaded
  ? BindEach<Callee['signatures'], Self, Within, [], Fail<'overload', `no overload takes ${Print<Self>} first`>>
  : [Callee, Within] extends [infer Given extends Callable, Context<any, any, any, infer Live>]
    ? BindSignature<Renamed<Given, Live>, Self, Within>
    : Callee

type BindEach<Signatures, Self, Within, Bound extends unknown[], Otherwise> = Signatures extends [
  infer Head,
  ...infer Rest,
]
  ? BindFirst<Head, Self, Within> extends infer Method extends Callable
    ? BindEach<Rest, Self, Within, [...Bound, AllowForLater<Method, Head, Rest, Self, Within>], Otherwise>
    : BindEach<Rest, Self, Within, Bound, Otherwise>
  : Bound extends []
    ? Otherwise
    : OneOrOverloaded<Bound>

/** If `self` fits only by way of `Any`, a later overload that takes the same arguments may be the one that is meant. */
type AllowForLater<Method extends Callable, Signature, Later, Self, Within> = [Signature, Later] extends [
  Callable<[infer First extends Positional, ...unknown[]], any, infer Variables extends unknown[], infer Sizes>,
  [unknown, ...unknown[]],
]
  ? Relate<Self, First['type'], 'loose', Start<Variables, Sizes, Within>> extends infer Now extends State
    ? IsDoubtful<Now> extends true
      ? BlurWithLater<Method, Later, Self, Within>
      : Method
    : Method
  : Method

type BlurWithLater<Method extends Callable, Later, Self, Within> = Later extends [infer Head, ...infer Rest]
  ? BindFirst<Head, Self, Within> extends infer Other extends Callable
    ? SameLists<Method['parameters'], Other['parameters']> extends true
      ? BlurWithLater<
          Callable<
            Method['parameters'],
            Blur<Method['returns'], Other['returns'], Within>,
            Method['variables'],
            Method['sizes']
          >,
          Rest,
          Self,
          Within
        >
      : BlurWithLater<Method, Rest, Self, Within>
    : BlurWithLater<Method, Rest, Self, Within>
  : Method

type BindSignature<Callee, Self, Within> = Callee extends Callable
  ? UnpackRest<Callee['parameters']> extends [infer First extends Positional, ...infer Others]
    ? Finish<
        Relate<Self, First['type'], 'loose', Start<Callee['variables'], Callee['sizes'], Within>>
      > extends infer Now
      ? Now extends State
        ? Specialise<Others, Callee['returns'], Known<Now>, Now>
        : Fail<
            'argument',
            `${Label<First>} must be ${Print<First['type']>}, not ${Print<Self>}${Detail<Now, Self, First['type'], 'full'>}`
          >
      : never
    : Callee['parameters'] extends [Parameter<'rest' | 'spec'>, ...unknown[]]
      ? Callee
      : Fail<'call', `${Print<Callee>} has no parameter for self`>
  : never

type UnpackRest<Parameters> = Parameters extends [Parameter<'rest', infer Name, Tuple<infer Items>>, ...infer Others]
  ? [...ParametersOfItems<Items, Name>, ...Others]
  : Parameters

/** An ellipsis that other parameters share must still broadcast with theirs, so it stays, with a head start. */
type Specialise<Parameters, Returns, Bindings, Now extends State> = IdsInAll<Parameters> &
  keyof Bindings &
  EllipsisId extends infer Shared extends string
  ? Resolve<
      Callable<
        Parameters,
        Returns,
        Seed<Unbound<Now['goal']['variables'], Exclude<keyof Bindings, Shared>>, Bindings>,
        Exclude<Now['goal']['sizes'], Exclude<keyof Bindings, Shared>>
      >,
      [Shared] extends [never] ? Bindings : Omit<Bindings, Shared>
    >
  : never

type Seed<Variables, Bindings> = { [Index in keyof Variables]: SeedOne<Variables[Index], Bindings> }

type SeedOne<Of, Bindings> = Of extends Variadic
  ? Bindings extends Record<Of['id'], Tuple<infer Items>>
    ? Seeded<Of['id'], Items>
    : Of
  : Of
