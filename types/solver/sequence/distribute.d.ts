// Handing type arguments to the parameters of a class or alias, by way of the sequence matcher.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { IdOf } from '../../support/id.js'
import type { PrintItems } from '../../terms/print/print.js'
import type { Run } from '../../terms/runs/run.js'
import type { Tuple } from '../../terms/term.js'
import type { Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Start, State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Complete } from '../variables/solution.js'
import type { RelateItems } from './sequence.js'

/** One argument for each parameter of a class or alias, or a `Fail`. Bounds are not checked here. */
export type Distribute<Items extends unknown[], Parameters extends unknown[], Context> = Parameters extends [Variadic]
  ? One<Tuple<Items>>
  : [Extract<Items[number] | Parameters[number], Run>, Items['length']] extends [never, Parameters['length']]
    ? Items
    : Slots<Parameters, []> extends infer Pattern extends unknown[]
      ? Finish<
          RelateItems<Items, Pattern, 'invariant', Start<Pattern, never, Context, 'distribute'>>
        > extends infer Now extends State
        ? ValuesOfSlots<Pattern, Complete<Now>>
        : Fail<'type-arguments', `[${PrintItems<Items>}] does not fit the parameters [${PrintItems<Parameters>}]`>
      : never

/** Plain variables in place of the parameters, which the arguments may themselves mention. */
type Slots<Parameters, Done extends unknown[]> = Parameters extends [infer Head, ...infer Rest]
  ? Slots<Rest, [...Done, Slot<Head, IdOf<`${Done['length']}`, 'slot'>>]>
  : Done

type Slot<Parameter, Id> = Parameter extends Variadic ? WholeVariadic<Id> : Variable<Id, Absent, [], Absent>

type ValuesOfSlots<Pattern, Bindings, Args extends unknown[] = []> = Pattern extends [
  { id: infer Id extends keyof Bindings },
  ...infer Rest,
]
  ? ValuesOfSlots<Rest, Bindings, [...Args, Bindings[Id]]>
  : Args
