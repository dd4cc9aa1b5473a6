// Overloads: the first signature that takes the arguments.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Callable } from '../../terms/callable.js'
import type { Repeat, Run, Unbounded } from '../../terms/runs/run.js'
import type { Same } from '../../terms/same.js'
import type { Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Context, NoHost } from '../context.js'
import type { Closest, NoOverload } from '../explain/closest.js'
import type { Argument } from './arguments.js'
import type { CallAsGiven, Called } from './call.js'

export type CallOverloaded<
  Signatures,
  Arguments,
  Within,
  Expected,
  Failures extends unknown[] = [],
> = Signatures extends [infer Head, ...infer Rest]
  ? CallAsGiven<Head, Arguments, Within, Expected> extends infer Outcome
    ? Outcome extends Called
      ? Outcome['doubtful'] extends true
        ? Hedge<Outcome['returns'], Rest, Arguments, Within>
        : Outcome
      : CallOverloaded<Rest, Arguments, Within, Expected, [...Failures, Outcome]>
    : never
  : NoOverload<Closest<Failures, Absent>>

/** A spread of unknown length is meant for an overload with `*args` or `**kwargs`, so those are tried first. */
export type Preferred<Signatures, Arguments> = Arguments extends (infer Given)[]
  ? [TakerOf<Given>] extends [never]
    ? Signatures
    : VariadicFirst<Signatures, TakerOf<Given>, [], []>
  : Signatures

type TakerOf<Given> = Given extends Argument<'', Repeat> ? 'rest' : Given extends Argument<'**'> ? 'keywords' : never

type VariadicFirst<Signatures, Kinds, Variadic extends unknown[], Fixed extends unknown[]> = Signatures extends [
  infer Head extends Callable,
  ...infer Rest,
]
  ? [Head['parameters'][number]['kind'] & Kinds] extends [never]
    ? VariadicFirst<Rest, Kinds, Variadic, [...Fixed, Head]>
    : VariadicFirst<Rest, Kinds, [...Variadic, Head], Fixed>
  : [...Variadic, ...Fixed]

/** A match that rests on `Any` might have fallen to a later overload, so the result must allow for those. */
type Hedge<Returns, Signatures, Arguments, Within> = Signatures extends [infer Head, ...infer Rest]
  ? CallAsGiven<Head, Arguments, Within, Absent> extends Called<infer Other, infer Doubtful>
    ? Hedge<Blur<Returns, Other, Within>, Doubtful extends true ? Rest : [], Arguments, Within>
    : Hedge<Returns, Rest, Arguments, Within>
  : Called<Returns, true>

/** What is true of both. Python's rule is to give up; in TypeScript, `any` would hide the mistakes that follow. */
export type Blur<A, B, Within> =
  Same<A, B> extends true
    ? A
    : Within extends Context<any, any, NoHost>
      ? [A, B] extends [
          Instance<infer Class, [infer DataA, Tuple<infer AxesA>]>,
          Instance<any, [infer DataB, Tuple<infer AxesB>]>,
        ]
        ? Instance<Class, Two<Same<DataA, DataB> extends true ? DataA : Gradual<''>, BlurAxes<AxesA, AxesB, []>>>
        : UnionOf<Two<A, B>>
      : UnknownTerm

type BlurAxes<As, Bs, Done extends unknown[]> = [As, Bs] extends [[infer A, ...infer RestA], [infer B, ...infer RestB]]
  ? Same<A, B> extends true
    ? BlurAxes<RestA, RestB, [...Done, A]>
    : [Extract<A | B, Run>] extends [never]
      ? BlurAxes<RestA, RestB, [...Done, number]>
      : Unbounded<number>
  : [As, Bs] extends [[], []]
    ? Tuple<Done>
    : Unbounded<number>
