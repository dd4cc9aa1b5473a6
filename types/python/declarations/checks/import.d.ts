// The checks on `from module import name`. Any name may be imported from a module that is not known.

import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { ParseModule } from '../../../syntax/parse-module.js'
import type { Block, End, InvalidNode, ModuleNode } from '../../../syntax/tree/statement.js'
import type { UnmodelledName } from '../../builtins/names.js'
import type { Fields } from '../../scopes/fields.js'
import type { Absolute } from '../../scopes/modules.js'
import type { BuiltIn, FindExport } from '../../scopes/origin.js'
import type { All, ErrorAt, Unsupported } from './reports.js'

export type CheckImports<
  Names,
  Path,
  Line,
  Settings extends Fields,
  Module extends string = Absolute<Path, '', Settings>,
> = Module extends keyof Settings['modules']
  ? ParseModule<Settings['modules'][Module]> extends Fail
    ? Unsupported<Line, `The text of the module "${Module}" is not a literal type, so its names are Any`>
    : ParseModule<Settings['modules'][Module]> extends ModuleNode<
          Block<1, InvalidNode<'limit', infer Message extends string>, End>
        >
      ? ErrorAt<Line, 'limit', `The module "${Module}" was not read. ${Message}`>
      : Each<Names, Module, Line, Settings, []>
  : Each<Names, Module, Line, Settings, []>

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
