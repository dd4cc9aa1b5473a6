// The library's tensor and variable classes, with exact shapes.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { AnyRun } from '../../arithmetic/brand.js'
import type { Fit } from '../common/fit.js'
import type { Shape } from '../common/shape.js'
import type { DataType } from './data-types.js'
import type { ChainedMethods, VariableMethods } from './tables.js'

/**
 * tfjs's `Tensor`, with an exact shape and data type. It goes wherever the library wants its own class, and what is
 * unknown of it fits whatever another tensor knows.
 *
 * @example
 * declare const images: Tensor<[8, 28, 28, 1], 'float32'>
 * const plain: import('@tensorflow/tfjs-core').Tensor4D = images
 * const pixels = images.arraySync()
 * //=> number[][][][]
 */
export type Tensor<Of extends Shape = number[], DType extends DataType = DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Of, DType, RankOf<Of>, false>
>

/**
 * tfjs's `Variable`, with an exact shape and data type. A new value must have both.
 *
 * @example
 * declare const weights: Variable<[3, 4], 'float32'>
 * declare const update: Tensor<[4, 3]>
 * weights.assign(update)
 * //=> error: cannot assign [4, 3] to a variable of shape [3, 4]
 */
export type Variable<Of extends Shape = number[], DType extends DataType = DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Of, DType, RankOf<Of>, false>,
  VariableMembers<Traits<any, any, any, false>>
>

/**
 * A `Tensor` whose methods are checked with `strict`. Each fits the other.
 *
 * @example
 * declare const guess: StrictTensor<[32, 1]>
 * const plain: Tensor<[32, 1]> = guess
 */
export type StrictTensor<Of extends Shape = number[], DType extends DataType = DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Of, DType, RankOf<Of>, true>
>

/**
 * A `Variable` whose methods are checked with `strict`.
 *
 * @example
 * declare const weights: StrictVariable<[3, 4]>
 * const plain: Variable<[3, 4]> = weights
 */
export type StrictVariable<Of extends Shape = number[], DType extends DataType = DataType> = TensorClass<
  Fit<Of, DType, DataType>,
  Traits<Of, DType, RankOf<Of>, true>,
  VariableMembers<Traits<any, any, any, true>>
>

/**
 * The library's `Tensor<R>` as a shaped one, exported so that the compiler can name it in the declarations it writes.
 *
 * @example
 * type Matrix = RankedTensor<import('@tensorflow/tfjs-core').Rank.R2>['shape']
 * //=> [number, number]
 */
export type RankedTensor<R extends Library.Rank = Library.Rank> = TensorClass<
  Fit<ShapeOfRank<R>, DataType, DataType>,
  Traits<ShapeOfRank<R>, DataType, R, false>
>

/**
 * Likewise for its `Variable<R>`.
 *
 * @example
 * type Bias = RankedVariable<import('@tensorflow/tfjs-core').Rank.R1>['shape']
 * //=> [number]
 */
export type RankedVariable<R extends Library.Rank = Library.Rank> = TensorClass<
  Fit<ShapeOfRank<R>, DataType, DataType>,
  Traits<ShapeOfRank<R>, DataType, R, false>,
  VariableMembers<Traits<any, any, any, false>>
>

// The compiler compares two of these by `_Known` alone. If that fails, the template on `Mark` makes it try the members
// too, and so its error speaks of `shape` or `dtype`.
// A variable is the same class with `Own` members, so that it is compared in this way with a tensor too.
// @ts-ignore: several bases declare the methods, and the first is meant to win.
export interface TensorClass<out _Known, out Exact, out Own extends object = object, Mark extends boolean = true>
  extends Own,
    ChainedMethods<StrictIn<Exact>>,
    Library.Tensor<RankIn<Exact>> {
  readonly shape: Exact extends Traits<infer Of, any, any, any> ? Of : never
  readonly dtype: Exact extends Traits<any, infer DType, any, any> ? DType : never
  /** Absent at run time. It tells a shaped tensor from a plain one. */
  readonly '~shaped'?: `${Mark}`
}

interface VariableMembers<out Exact> extends VariableMethods<StrictIn<Exact>> {
  trainable: boolean
  name: string
}

/** For `instanceof`, which goes by the class and so would not tell a variable from a tensor. */
export interface VariableInstance extends RankedVariable {}

/** What a tensor's members are read from. It has none of its own, so it takes no part in comparisons. */
// biome-ignore lint/suspicious/noEmptyInterface: it only carries its arguments
export interface Traits<_Of, _DType, _Rank, _Strict> {}

type StrictIn<Exact> = Exact extends Traits<any, any, any, infer Strict extends boolean> ? Strict : false

type RankIn<Exact> = Exact extends Traits<any, any, infer R extends Library.Rank, any> | object ? R : never

interface Ranks {
  0: Library.Rank.R0
  1: Library.Rank.R1
  2: Library.Rank.R2
  3: Library.Rank.R3
  4: Library.Rank.R4
  5: Library.Rank.R5
  6: Library.Rank.R6
}

export type RankOf<Of extends Shape> = Of extends { length: infer Count extends keyof Ranks }
  ? [Extract<Of[number], AnyRun>] extends [never]
    ? Ranks[Count]
    : Library.Rank
  : Library.Rank

// The library declares a scalar's shape as `number[]`. While `R` is open, this is still its `ShapeMap[R]`.
type ShapeOfRank<R extends Library.Rank> = (
  Library.Rank extends R
    ? number[]
    : R extends Library.Rank.R0
      ? []
      : Library.ShapeMap[R]
) extends infer Of extends Library.ShapeMap[R]
  ? Of
  : never
