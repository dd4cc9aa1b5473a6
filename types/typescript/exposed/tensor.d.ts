// Editors show an alias by its own name and arguments, so this one shows a shape with a rigid run as it was written.

import type { Exposed } from '../../shapes/items/exposed.js'
import type { Tensor as Plain } from '../../shapes/tensor.js'

export type Tensor<Shape, DType extends string> = Plain<Extract<Exposed<Shape>, readonly number[]>, DType>
