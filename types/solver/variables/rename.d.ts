// Fresh variables for a generic callable whose own are in use, as in a recursive call.

import type { Callable } from '../../terms/callable.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { AsArguments, BindingsOf, Substitute, SubstituteParameters } from '../../terms/substitute.js'
import type { ParamSpec, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Seeded } from '../state.js'

/** The callable with none of its variables among the ids `Taken`. */
export type Renamed<Of extends Callable, Taken> = IdsInAll<Of['variables']> & Taken extends never
  ? Of
  : Renamed<RenameTo<Of, PrimeEach<Of['variables']>>, Taken>

/** The callable with none of the variables of its arguments, one of which may be the callable itself. */
export type Apart<Of, Arguments> =
  Of extends Callable<any, any, [unknown, ...unknown[]]> ? Renamed<Of, IdsInArguments<Arguments>> : Of

// One at a time: to infer all their types at once would compare their classes.
type IdsInArguments<Arguments, Found = never> = Arguments extends [infer First extends { type: unknown }, ...infer Rest]
  ? IdsInArguments<Rest, Found | IdsIn<First['type']>>
  : Found

type RenameTo<Of extends Callable, Variables> =
  BindingsOf<Of['variables'], AsArguments<Variables>> extends infer Bindings
    ? Callable<
        SubstituteParameters<Of['parameters'], Bindings>,
        Substitute<Of['returns'], Bindings>,
        Variables,
        `${Of['sizes']}_`
      >
    : never

type PrimeEach<Variables> = { [Index in keyof Variables]: Prime<Variables[Index]> }

type Prime<Of> = Of extends Variable
  ? Variable<`${Of['id']}_`, Of['bound'], Of['constraints'], Of['default']>
  : Of extends Seeded
    ? Seeded<`${Of['id']}_`, Of['seed']>
    : Of extends Variadic
      ? WholeVariadic<`${Of['id']}_`>
      : Of extends ParamSpec
        ? ParamSpec<`${Of['id']}_`>
        : never
