// The modules that a source can import: those of the `modules` option, and `typing` and its kin.

import type { ParseModule } from '../../syntax/parse-module.js'
import type { Block, End, ImportedNode, ImportFromNode, ModuleNode } from '../../syntax/tree/statement.js'
import type { Absent } from '../../terms/term.js'
import type { TypingModule } from '../builtins/names.js'
import type { Fields } from './fields.js'
import type { ModuleFrame } from './frame.js'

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

/** The source belongs to no package, so `.lib` is `lib`. */
export type Undotted<Path> = Path extends `.${infer Rest}` ? Undotted<Rest> : Path & string
