// An array whose shape has a rigid run. Its `shape` hides what follows the run, and editors show it as written.

import type { Exposed } from '../../shapes/items/exposed.js'
import type { Fit } from '../common/fit.js'
import type { Shape } from '../common/shape.js'
import type { ArrayClass, Declared, Traits } from './array.js'

export type NDArray<Of extends Shape, Type, Strict> = ArrayClass<
  Fit<Of, Declared<Type>, unknown>,
  Traits<Exposed<Of>, Type, Strict>
>
