// Array and object literals whose type the other arguments decide, as in `append(pairs, [1, 'a'])`.
//
// No hint can foresee that type, so the literal arrives widened, and the call fails. If the type that is wanted
// could have been widened to it, the call goes on with that type, and the compiler checks the literal against it.

import type { One } from '../../support/eager.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { Native } from '../../terms/term.js'
import type { Waiting } from './arguments.js'
import type { WantedAt } from './expected.js'
import type { Outcome } from './outcome.js'
import type { AnyPlan } from './plan.js'

export type Retyped<Args, Of extends AnyPlan> =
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
      ? Retyped<With<Args, Position, Wanted['type']>, Of>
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
