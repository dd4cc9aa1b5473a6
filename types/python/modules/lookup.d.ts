// Finding a name in a built-in module.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Holding } from '../../support/text.js'
import type { TextsFor } from '../builtins/lines.js'
import type { StubClassName } from '../builtins/stub.js'
import type { ArrayHomes, StubModules } from './modules.js'

/** What a module has under a name: the texts of its lines, the entry of a record, or `Absent`. */
export type EntryOf<Module, Name extends string> = Module extends keyof StubModules
  ? FirstEntry<StubModules[Module], Name>
  : Absent

type FirstEntry<Sections, Name extends string> = Sections extends [infer Section, ...infer Rest]
  ? Section extends string
    ? TextsFor<Section, Name, 'module'> extends infer Texts extends [unknown, ...unknown[]]
      ? Texts
      : FirstEntry<Rest, Name>
    : Name extends keyof Section
      ? Section[Name]
      : FirstEntry<Rest, Name>
  : Absent

interface DefinedFields<Module, Name, Entry> {
  module: Module
  name: Name
  /** The id, if it is a class. */
  path: Module extends 'builtins' ? Name : `${Module & string}.${Name & string}`
  entry: Entry
}
/** A name where it is defined. */
export type Defined<Module = any, Name = any, Entry = any> = Eager<DefinedFields<Module, Name, Entry>>

/** The entry of a class. */
export type ClassEntry = [`class ${string}`]

/** Follows `from module import name` and `name = other.name` to the `Defined` name, or `Absent`. */
export type DefinitionIn<Module, Name extends string> =
  EntryOf<Module, Name> extends infer Entry
    ? Entry extends Absent
      ? Absent
      : Entry extends [`from ${infer Other}`]
        ? DefinitionIn<Other, Name>
        : Entry extends [`= ${infer Value}`]
          ? Value extends 'None' | Holding<'('>
            ? Defined<Module, Name, Entry>
            : Value extends Holding<'.'>
              ? DefinitionAt<Value>
              : Value extends StubClassName
                ? Defined<'builtins', Value, ['class :']>
                : DefinitionIn<Module, Value>
          : Defined<Module, Name, Entry>
    : never

export type DefinitionAt<Path> = DefinitionIn<ModuleOfPath<Path>, NameOfPath<Path>>

/** A stub sees the names of its module, and of the packages around that. */
export type DefinitionAround<Module, Name extends string> = Module extends ''
  ? Absent
  : DefinitionIn<Module, Name> extends infer Found extends Defined
    ? Found
    : DefinitionAround<ModuleOfPath<Module>, Name>

/** `'a.b'` for `'a.b.c'`. */
export type ModuleOfPath<Path, Found extends string = ''> = Path extends `${infer Name}.${infer Rest}`
  ? ModuleOfPath<Rest, Found extends '' ? Name : `${Found}.${Name}`>
  : Found

export type NameOfPath<Path> = Path extends `${string}.${infer Rest}` ? NameOfPath<Rest> : Path & string

/** The module whose names the stub of a class sees, or `''`. */
export type HomeOf<Class> = Class extends keyof ArrayHomes ? ArrayHomes[Class] : ModuleOfPath<Class>
