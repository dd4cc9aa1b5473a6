// The built-in modules, by their import names.
//
// A module is a list of sections. A section is the text of a stub (builtins/lines.d.ts), and is not even cut into lines
// until a name that it holds is asked for. What no text can say goes in a section that is a record: from a name to its
// entity in annotations, or to a `TypeFn` from `[Name, Settings]` to its origin. A name that no section has is unknown.

import type { Fields } from '../scopes/fields.js'
import type { AnnotationModules } from './annotations.js'
import type { NumpyModules } from './numpy/modules.js'
import type { NumpyRules } from './numpy/rules.js'
import type { EinopsRules, TorchModules, TorchRules } from './pytorch.js'
import type { StandardModules } from './stdlib.js'

/** The modules of the dialects that have shapes. */
interface ArrayModules extends AnnotationModules, NumpyModules, TorchModules {}

export interface StubModules extends ArrayModules, StandardModules {}

/** The built-in modules that a source can import. An entry of `modules` hides one, with all that is within it. */
export type VisibleModules<Settings extends Fields> = Exclude<
  Settings['rules']['shapes'] extends true ? keyof StubModules : keyof StandardModules,
  keyof Settings['modules'] | `${keyof Settings['modules'] & string}.${string}`
>

/** Each package's own rules, which hide the shared ones. */
export interface LibraryRules<Args extends unknown[]> {
  numpy: NumpyRules<Args>
  torch: TorchRules<Args>
  einops: EinopsRules<Args>
}

/** The module in which the stub of each array class stands. */
export interface ArrayHomes {
  NDArray: 'numpy'
  Tensor: 'torch'
}
