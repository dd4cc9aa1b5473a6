// How much is known of the modules that a source imports. The command's summary asks.

import type { ReadOptions } from '../options.js'
import type { Absent } from '../support/absent.js'
import type { Diagnostic, Report } from './diagnostic.js'
import type { FaultIn } from './scopes/fault.js'
import type { Fields } from './scopes/fields.js'
import type { IsModule } from './scopes/modules.js'

/** For each name `'known'`, `'unknown'`, or the `Diagnostic` within a module that says why it was not read. */
export type ImportStatuses<Names, Options> =
  ReadOptions<Options> extends infer Settings extends Fields
    ? { [Index in keyof Names]: StatusOf<Names[Index], Settings> }
    : never

type StatusOf<Name, Settings extends Fields> = Name extends keyof Settings['modules']
  ? StatusWith<FaultIn<Settings['modules'][Name]>>
  : Name extends Recognised
    ? 'known'
    : [Name, IsModule<Name, Settings>] extends [Exclude<Name, 'collections'>, true]
      ? 'known'
      : 'unknown'

/** These have no stub, but the checker itself knows what they are mostly used for. `collections` only holds `abc`. */
type Recognised = '__future__' | 'abc' | 'dataclasses' | 'enum'

// A module that is too large is still working code.
type StatusWith<Fault> = Fault extends Absent
  ? 'known'
  : Fault extends Diagnostic<infer Line, any, 'limit', infer Message extends string>
    ? Report<Line, 'limit', `${Message}, so its importers are not checked against it`, 'warning'>
    : Fault
