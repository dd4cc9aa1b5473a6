// The number of arguments. The compiler has good words for a wrong one, so it is left to say them.

import type { IsUnion } from '../../support/list.js'
import type { Anything } from './hints.js'
import type { Taking, UnderLabels } from './labelled.js'
import type { AnyLayout } from './layout.js'
import type { AnyPlan } from './plan.js'

/**
 * Whether there are as many arguments as the function takes. It is `unknown` for an array that is spread over
 * single parameters, and for `Parameters` and `ReturnType`, which look at the function without arguments. A cast puts
 * `any` for them, and should succeed. What is missing after a run of arguments is left for the solver to name.
 */
export type Fit<Args extends unknown[], Of extends AnyPlan> = number extends Args['length']
  ? 0 extends 1 & Args
    ? 'cast'
    : IsUninferred<Args, Of['hints']> extends true
      ? 'unknown'
      : Blank<Args> extends Of['layout']['erased']
        ? 'right'
        : 'unknown'
  : Args['length'] extends FixedLengths<Of['layout']['erased']>
    ? 'right'
    : Blank<Args> extends Of['layout']['erased']
      ? 'right'
      : IsShorter<Args, Of['layout']['erased']> extends false
        ? 'too many'
        : [Of['layout']['takesMore'], Of['layout']['erased']] extends [true, [...unknown[], unknown]]
          ? 'right'
          : 'too few'

export type IsUninferred<Args, Hints> = 0 extends 1 & Args[number & keyof Args]
  ? false
  : Hints extends Args
    ? true
    : false

type FixedLengths<List> = List extends unknown[] ? (number extends List['length'] ? never : List['length']) : never

type Blank<List> = { [Index in keyof List]: never }

type IsShorter<Args extends unknown[], List> = List extends unknown[]
  ? number extends List['length']
    ? true
    : `${Args['length']}` extends keyof List
      ? true
      : false
  : never

/** Parameters for which there are too few arguments. Among overloads, those of the nearest length. */
export type Lengthened<Args extends unknown[], Of extends AnyPlan> =
  IsUnion<Of['layout']> extends false
    ? Of['shown']
    : Taking<Of['layout'], Blank<Args>> extends infer Nearest extends AnyLayout
      ? [Nearest] extends [never]
        ? Lengthened<[...Args, Anything], Of>
        : IsUnion<Nearest> extends false
          ? Nearest['shown']
          : UnderLabels<Args, Of>
      : never
