// The modules that a source can import: those of the `modules` option, the built-in ones, and `typing` and its kin.

import type { Absent } from '../../support/absent.js'
import type { ParseModule } from '../../syntax/parse-module.js'
import type { StringNode } from '../../syntax/tree/expression.js'
import type { Block, End, ImportedNode, ImportFromNode, ModuleNode } from '../../syntax/tree/statement.js'
import type { TypingModule } from '../builtins/names.js'
import type { VisibleModules } from '../modules/modules.js'
import type { Definition, DefinitionsOf } from './definitions.js'
import type { FaultIn } from './fault.js'
import type { Fields, Sealed } from './fields.js'
import type { ModuleFrame } from './frame.js'
import type { Bare } from './syntax.js'

export type FrameOfModule<Name extends string, Settings extends Fields> = ModuleFrame<
  Name,
  BodyOf<Settings['modules'][Name]>,
  Settings
>

/** A module whose text cannot be read gives every name, as unknown. */
type BodyOf<Text> = [FaultIn<Text>, ParseModule<Text>] extends [Absent, ModuleNode<infer Body>]
  ? Body
  : Block<1, ImportFromNode<'?', [ImportedNode<'*', '', Absent>]>, End>

/**
 * The name of the module that the `file` option names. A source that is not the text of that module, as when a stub
 * stands beside it, gets a name of its own in the same package.
 */
export type NameOfFile<File, Source, Modules> = File extends `${infer Path}.py${'' | 'i'}`
  ? Dotted<Path> extends infer Name extends string
    ? (Name extends `${infer Package}.__init__` ? Package : Name) extends infer Imported extends keyof Modules
      ? Modules[Imported] extends Source
        ? Imported
        : `${Name}~`
      : Name
    : never
  : ''

type Dotted<Path> = Path extends `${infer Folder}/${infer Rest}` ? Dotted<`${Folder}.${Rest}`> : Path

/** Whether a path names a known module, or a package that holds one. */
export type IsModule<Path, Settings extends Fields> =
  Path extends WithPackages<keyof Settings['modules'] | TypingModule | VisibleModules<Settings>> ? true : false

type WithPackages<Names> = Names | PackagesOf<Names>

/** `'a' | 'a.b'` for `'a.b.c'`. */
type PackagesOf<Name, Prefix extends string = ''> = Name extends `${infer First}.${infer Rest}`
  ? `${Prefix}${First}` | PackagesOf<Rest, `${Prefix}${First}.`>
  : never

/** A path as an import in `Module` means it. A source without a `file` stands beside its modules: `.lib` is `lib`. */
export type Absolute<Path, Module, Settings extends Fields> = Path extends `.${infer Rest}`
  ? Climbed<Rest, IsPackage<Module, Settings> extends true ? Module : ParentOf<Module>>
  : Path & string

type IsPackage<Module, Settings extends Fields> = Module extends PackagesOf<keyof Settings['modules']> ? true : false

type Climbed<Path extends string, Package> = Path extends `.${infer Rest}`
  ? Climbed<Rest, ParentOf<Package>>
  : '' extends Path | Package
    ? `${Package & string}${Path}`
    : `${Package & string}.${Path}`

type ParentOf<Path, Found extends string = ''> = Path extends `${infer Name}.${infer Rest}`
  ? ParentOf<Rest, Found extends '' ? Name : `${Found}.${Name}`>
  : Found

/** Whether `import *` takes a name: one that `__all__` lists or, without that, any that is not private. */
export type IsPublic<Name, Module, Settings extends Fields> = Module extends keyof Settings['modules'] & string
  ? DefinitionsOf<Sealed<FrameOfModule<Module, Settings>>, '__all__'> extends [
      Definition<'assign', any, { items: (infer Item)[] }>,
    ]
    ? StringNode<Name> extends Bare<Item>
      ? true
      : false
    : Name extends `_${string}`
      ? false
      : true
  : true
