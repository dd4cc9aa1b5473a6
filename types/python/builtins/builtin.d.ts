// Instances of the built-in classes.

import type { Instance } from '../../terms/term.js'
import type { StubClass } from './stub.js'

/** An instance of a built-in class, as in `Builtin<'list', [Item]>`. */
export type Builtin<Name, Args> = Instance<StubClass<Name>, Args>

/** An instance of a built-in class that has no parameters. */
export type Plain<Name> = Instance<StubClass<Name>, []>

export type GeneratorOf<Yielded, Sent, Returned, IsAsync> = IsAsync extends true
  ? Builtin<'AsyncGenerator', [Yielded, Sent]>
  : Builtin<'Generator', [Yielded, Sent, Returned]>
