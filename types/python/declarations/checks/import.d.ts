// The checks on `from module import name`. Any name may be imported from a module that is not known.

import type { Absent } from '../../../support/absent.js'
import type { UnmodelledName } from '../../builtins/names.js'
import type { Diagnostic } from '../../diagnostic.js'
import type { FaultIn } from '../../scopes/fault.js'
import type { AnyFrame, Fields } from '../../scopes/fields.js'
import type { Absolute } from '../../scopes/modules.js'
import type { BuiltIn, FindExport } from '../../scopes/origin.js'
import type { All, ErrorAt, Unsupported } from './reports.js'

export type CheckImports<
  Names,
  Path,
  Line,
  Frame extends AnyFrame,
  Settings extends Fields = Frame['settings'],
  Module extends string = Absolute<Path, Frame['module'], Settings>,
> = [Frame['module'], Module] extends ['', keyof Settings['modules']]
  ? All<CheckReadable<FaultIn<Settings['modules'][Module]>, Module, Line>, Each<Names, Module, Line, Settings, []>>
  : Each<Names, Module, Line, Settings, []>

// A source with a `file` is one of a project, where a module's fault is reported once, in that module.
type CheckReadable<Fault, Module extends string, Line> =
  Fault extends Diagnostic<infer Within extends number, any, infer Code, infer Message extends string>
    ? Code extends 'limit'
      ? ErrorAt<Line, 'limit', `The module "${Module}" was not read. ${Message}`>
      : Unsupported<
          Line,
          Code extends 'syntax'
            ? `The module "${Module}" has a syntax error on its line ${Within}, so its names are Any`
            : `The text of the module "${Module}" is not a literal type, so its names are Any`
        >
    : []

type Each<Names, Module extends string, Line, Settings extends Fields, Found> = Names extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Each<
      Rest,
      Module,
      Line,
      Settings,
      All<Found, CheckImport<First['name'], Module, First['line'] extends Absent ? Line : First['line'], Settings>>
    >
  : Found

type CheckImport<Name extends string, Module extends string, Line, Settings extends Fields> = Name extends '*'
  ? []
  : FindExport<Module, Name, Settings> extends Absent | BuiltIn<UnmodelledName | Settings['rules']['lacks']>
    ? Module extends keyof Settings['modules']
      ? FindExport<Module, Name, Settings> extends Absent
        ? ErrorAt<Line, 'import', `The module "${Module}" does not define "${Name}"`>
        : []
      : Name extends Settings['rules']['lacks']
        ? ErrorAt<Line, 'dialect', `"${Name}" is not part of the ${Settings['rules']['name']} dialect`>
        : Unsupported<Line, `"${Module}.${Name}" is not modelled, so it is Any`>
    : []
