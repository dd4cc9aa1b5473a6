// The twin of ./tensor.d.ts for a tensor that names no data type.

import type { Exposed } from '../../shapes/items/exposed.js'
import type { Tensor as Plain } from '../shape-only.js'

export type Tensor<Shape> = Plain<Extract<Exposed<Shape>, readonly number[]>>
