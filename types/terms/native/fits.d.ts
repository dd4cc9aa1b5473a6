// Assignability where there is nothing to solve, which is TypeScript's own.

import type { Boxed, Holds } from './open.js'
import type { Accepted, ToNative } from './to.js'

/** Whether one term fits another. A `void` result counts as `None`. */
export type FitsNatively<Source, Target> =
  Holds<Boxed<ToNative<Source>, Source>, OrVoid<Accepted<Target>, Target>> extends true ? true : false

// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a callback
type OrVoid<Type, Guard> = Type | (Holds<Boxed<undefined, Guard>, Type> extends true ? void : never)
