// A module as a value: the one instance of a class whose members are the module's names.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { End } from '../../syntax/tree/statement.js'
import type { Instance, UnknownTerm } from '../../terms/term.js'
import type { TypingModule } from '../builtins/names.js'
import type { Fields } from '../scopes/fields.js'
import type { ModuleFrame } from '../scopes/frame.js'
import type { Meaning } from '../scopes/meaning.js'
import type { FindExport } from '../scopes/origin.js'
import type { SymbolOf } from '../scopes/symbol.js'

interface ModuleClassFields<in out Name, in out Settings> {
  origin: 'module'
  id: `module ${Name & string}`
  name: `Module("${Name & string}")`
  module: Name
  settings: Settings
  parameters: []
  variances: []
  ancestors: []
  protocol: false
}

export type ModuleValue<Name, Settings> = Instance<Eager<ModuleClassFields<Name, Settings>>, []>

export type ModuleMember<Class extends Fields, Name extends string, Level> =
  SymbolOf<
    Meaning<FindExport<Class['module'], Name, Class['settings']>>,
    ModuleFrame<Class['module'], End, Class['settings']>,
    Level
  > extends { type: infer Type }
    ? Type
    : Name extends `__${'name' | 'file' | 'doc' | 'dict' | 'path' | 'spec' | 'package' | 'loader' | 'annotations' | 'class'}__`
      ? UnknownTerm
      : Class['module'] extends TypingModule
        ? Name extends Class['settings']['rules']['lacks']
          ? Absent
          : Fail<'unsupported', `"${Class['module']}.${Name}" is not modelled, so it is Any`>
        : Absent
