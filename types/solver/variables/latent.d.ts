// The variables of a generic function that a ParamSpec has captured, as in the `Task[(x: T), T]` that holds it.
// Only a callable can list variables, so in any other result they lie latent until one is called.

import type { ListOfUnion } from '../../support/list.js'
import type { Callable, Parameter, ParameterList } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Substitute, SubstituteParameters } from '../../terms/substitute.js'
import type { Latent } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'

/** Bindings that make latent the `Free` variables that a `Known` ParamSpec brings into parameters within `Result`. */
export type Shelved<Result, Known, Free> = LatentIn<Known, Free & IdsIn<Extract<Within<Result>, Parameter>>>

type LatentIn<Known, Free> = {
  [Each in Extract<Within<Extract<Known[keyof Known], ParameterList>>, Variable<Free>> as Each['id']]: Latent<Each>
}

/** A callable that is generic again in the latent variables of its parameters. */
export type Revived<Of extends Callable, Found = Extract<Within<Of['parameters'][number]>, Latent>> = [Found] extends [
  never,
]
  ? Of
  : ListOfUnion<VariableOf<Found>> extends infer Variables extends unknown[]
    ? Callable<
        SubstituteParameters<Of['parameters'], WakeBindings<Found>>,
        Substitute<Of['returns'], WakeBindings<Found>>,
        [...Variables, ...Of['variables']],
        Of['sizes']
      >
    : never

type VariableOf<Each> = Each extends Latent ? Each['variable'] : never

type WakeBindings<Found> = { [Each in Extract<Found, Latent> as Each['id']]: Each['variable'] }
