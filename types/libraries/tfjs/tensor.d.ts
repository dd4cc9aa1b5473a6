// The library's tensor and variable classes, with exact shapes.

import type * as Library from '@tensorflow/tfjs-core'
import type { AnyRun } from '../common/engine.js'
import type { After, Guard } from '../common/guard.js'
import type { Identical } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { Allow, DataType } from './data-types.js'
import type { ChainedMethods } from './methods.js'
import type { AnyTensor, ShapeOf, TypeOf } from './operands.js'

/**
 * tfjs's `Tensor`, with an exact shape and data type. It goes wherever the library wants its own class.
 *
 * @example
 * declare const images: Tensor<[8, 28, 28, 1], 'float32'>
 * const plain: import('@tensorflow/tfjs-core').Tensor4D = images
 * const pixels = images.arraySync()
 * //=> number[][][][]
 */
// @ts-ignore: both bases declare the chained methods, and the first is meant to win.
export interface Tensor<out Of extends Shape = number[], out DType extends DataType = DataType>
  extends ChainedMethods,
    Library.Tensor<RankOf<Of>> {
  readonly shape: Of
  readonly dtype: DType
  /** Absent at run time. It tells a shaped tensor from a plain one. */
  readonly '~shaped'?: true
  variable(trainable?: boolean, name?: string): Variable<Of, DType>
  variable(trainable: boolean | undefined, name: string | undefined, dtype: DataType | undefined): Variable<Of>
}

/**
 * tfjs's `Variable`, with an exact shape and data type. A new value must have both.
 *
 * @example
 * declare const weights: Variable<[3, 4], 'float32'>
 * declare const update: Tensor<[4, 3]>
 * weights.assign(update)
 * //=> error: cannot assign [4, 3] to a variable of shape [3, 4]
 */
export interface Variable<out Of extends Shape = number[], out DType extends DataType = DataType>
  extends Tensor<Of, DType> {
  trainable: boolean
  name: string
  assign: Assign
  clone: Clone
}

// With two signatures the compiler compares a method loosely, so a plain variable is one of unknown shape.
interface Assign {
  (...never: [never, never]): void
  <Self extends AnyTensor, Value extends AnyTensor>(this: Self, value: Guard<Value, Assigned<Self, Value>>): void
}

interface Clone {
  (...never: [never]): any
  <Self extends AnyTensor>(this: Self): Tensor<ShapeOf<Self>, TypeOf<Self>>
}

type Assigned<Self, Value> = After<
  Allow<TypeOf<Value>, TypeOf<Self>>,
  Identical<ShapeOf<Value>, ShapeOf<Self>, 'cannot assign', 'to a variable of shape'>
>

interface Ranks {
  0: Library.Rank.R0
  1: Library.Rank.R1
  2: Library.Rank.R2
  3: Library.Rank.R3
  4: Library.Rank.R4
  5: Library.Rank.R5
  6: Library.Rank.R6
}

type RankOf<Of extends Shape> = Of extends { length: infer Rank extends keyof Ranks }
  ? [Extract<Of[number], AnyRun>] extends [never]
    ? Ranks[Rank]
    : Library.Rank
  : Library.Rank
