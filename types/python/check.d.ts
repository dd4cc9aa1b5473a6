// The diagnostics of a Python source.

import type { Nothing } from '../options.js'
import type { Deferred } from '../support/deferred.js'
import type { Fail } from '../support/fail.js'
import type { GatheringKey } from './evidence/evidence.js'
import type { Fields } from './scopes/fields.js'
import type { Load } from './source.js'
import type { CheckBodies } from './statements/bodies.js'
import type { Execute } from './statements/execute.js'
import type { Run } from './walk/machine.js'
import type { InLineOrder } from './walk/reports.js'
import type { Remember, Start } from './walk/state.js'
import type { EmptyTable } from './walk/table.js'

/**
 * Checks Python source text, and gives a tuple of `Diagnostic` in line order. A source that is no string literal, or
 * bad options, give a `Fail`.
 *
 * @example
 * type Found = Check<'pair: tuple[int, str] = (1, "a")\npair[2]'>[0]['message']
 * //=> "Index 2 is out of range for tuple[Literal[1], Literal['a']]"
 */
export type Check<Source, Options = Nothing> = Deferred<Source, Checking<Source, Options>>

interface Checking<in out Source, in out Options> {
  name: 'Check'
  result: Checked<Load<Source, Options>>
}

export type Checked<Program> = Program extends Fail
  ? Program
  : Program extends Fields
    ? Run<[Execute<Program['body']>, CheckBodies], StartOf<Program>> extends infer Ended extends Fields
      ? InLineOrder<Ended['state']['reports'], Program['ignored']>
      : never
    : never

type StartOf<Program extends Fields> = Program['mayRefine'] extends true
  ? Remember<Start<Program['scope'], EmptyTable>, GatheringKey, true>
  : Start<Program['scope'], EmptyTable>
