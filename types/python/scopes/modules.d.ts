// The modules that a source can import: those of the `modules` option, and `typing` and its kin.

import type { Absent } from '../../support/absent.js'
import type { ParseModule } from '../../syntax/parse-module.js'
import type { StringNode } from '../../syntax/tree/expression.js'
import type { Block, End, ImportedNode, ImportFromNode, ModuleNode } from '../../syntax/tree/statement.js'
import type { TypingModule } from '../builtins/names.js'
import type { Definition, DefinitionsOf } from './definitions.js'
import type { Fields, Sealed } from './fields.js'
import type { ModuleFrame } from './frame.js'
import type { Bare } from './syntax.js'

/** A module whose text cannot be read gives every name, as unknown. */
export type FrameOfModule<Name extends string, Settings extends Fields> =
  ParseModule<Settings['modules'][Name]> extends ModuleNode<infer Body>
    ? ModuleFrame<Name, Body, Settings>
    : ModuleFrame<Name, Block<1, ImportFromNode<'?', [ImportedNode<'*', '', Absent>]>, End>, Settings>

/** Whether a path names a known module, or a package that holds one. */
export type IsModule<Path, Settings extends Fields> = [
  Extract<keyof Settings['modules'] | TypingModule, Path | `${Path & string}.${string}`>,
] extends [never]
  ? false
  : true

/** A path as an import in `Module` means it. The source itself stands beside its modules, so there `.lib` is `lib`. */
export type Absolute<Path, Module, Settings extends Fields> = Path extends `.${infer Rest}`
  ? Climbed<Rest, IsPackage<Module, Settings> extends true ? Module : ParentOf<Module>>
  : Path & string

type IsPackage<Module, Settings extends Fields> = [
  Extract<keyof Settings['modules'], `${Module & string}.${string}`>,
] extends [never]
  ? false
  : true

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
