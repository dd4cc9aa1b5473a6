// An instance that is one known object.

import type { Eager } from '../support/eager.js'

interface RememberingFields<Built, Widened> {
  /** What a trace knows of it (python/trace/values.d.ts). Its `stamp` is a text that tells it from other objects. */
  object: Built
  widened: Widened
}
/** The fields that such an `Instance` has as well. As a literal does, it loses them when it is widened. */
export type Remembering<Built, Widened> = Eager<RememberingFields<Built, Widened>>

export type Remembered = Remembering<any, any>
