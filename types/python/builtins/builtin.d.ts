// Instances of the built-in classes.

import type { Instance } from '../../terms/term.js'
import type { StubClass } from './stub.js'

/** An instance of a built-in class, as in `Builtin<Scope, 'list', [Item]>`. The stub is the same in every scope. */
export type Builtin<_Scope, Name, Args = []> = Instance<StubClass<Name>, Args>

export type BuiltinClass<_Scope, Name> = StubClass<Name>

/** An instance of a built-in class that has no parameters. */
export type Plain<Name> = Instance<StubClass<Name>, []>
