// Arguments whose type the others decide: a callback that ignores its last parameters, and array and object
// literals, as in `append(pairs, [1, 'a'])`.
//
// No hint can foresee that type, so a literal arrives widened, and the call fails. If the type that is wanted
// could have been widened to it, the call goes on with that type, and the compiler checks the literal against it.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Callable } from '../../terms/callable.js'
import type { Holds as Mentions } from '../../terms/mentions.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { Mapped } from '../../terms/runs/run.js'
import type { Native } from '../../terms/term.js'
import type { Waiting } from './arguments.js'
import type { WantedAt } from './expected.js'
import type { Outcome } from './outcome.js'
import type { AnyPlan } from './plan.js'

export type Retyped<Args, Of extends AnyPlan> = WithLiterals<
  HasMap<Of['callee']> extends true ? WithCallbacks<Args, Of> : Args,
  Of
>

type HasMap<Callee> = Callee extends unknown ? Mentions<Callee, Mapped> : never

// The variadic of a `Map` would be bound to the few parameters that the callback cares for.
type WithCallbacks<Args, Of extends AnyPlan> = {
  [Position in keyof Args]: Boxed<Args[Position], Args> extends infer Given extends Native
    ? Holds<Given, (...args: never) => unknown> extends true
      ? Lengthened<Given, WantedAt<Position, With<Args, Position, Waiting>, Of>>
      : Args[Position]
    : never
}

type Lengthened<Given extends Native, Wanted> = [Given, Wanted] extends
  | [Native<(...args: infer Own) => infer Result>, Callable<infer Parameters>]
  | false
  ? ParameterTuple<Parameters, 'given', Absent> extends infer All extends unknown[]
    ? `${Own['length']}` extends keyof All
      ? (...args: Overlaid<All, Own>) => Result
      : Given['type']
    : never
  : Given['type']

type Overlaid<All extends unknown[], Own> = { [Index in keyof All]: Index extends keyof Own ? Own[Index] : All[Index] }

type WithLiterals<Args, Of extends AnyPlan> =
  One<Outcome<Args, Of>> extends [{ argument: infer Index extends number }]
    ? `${Index}` extends infer Position extends keyof Args
      ? MayBeLiteral<Boxed<Args[Position], Args>> extends true
        ? RetypedAt<Position, Args, WantedAt<Position, With<Args, Position, Waiting>, Of>, Of>
        : Args
      : Args
    : Args

type RetypedAt<Position extends keyof Args, Args, Wanted, Of extends AnyPlan> =
  Wanted extends Native<any, ''>
    ? IsWidened<Boxed<Args[Position], Args>, Wanted> extends true
      ? WithLiterals<With<Args, Position, Wanted['type']>, Of>
      : Args
    : Args

type With<List, Position, Type> = { [Index in keyof List]: Index extends Position ? Type : List[Index] }

type MayBeLiteral<Box> =
  Holds<Box, { shape: unknown }> extends true ? false : Holds<Box, unknown[] | Record<string, unknown>>

type IsWidened<Given extends Native, Wanted extends Native> =
  Holds<Given, Wanted['type']> extends true
    ? false
    : Holds<Boxed<NonNullable<Wanted['type']>, Wanted>, Loosely<Given['type']>>

type Loosely<Type> = Type extends (infer Each)[] ? readonly Each[] : Partial<Type>
