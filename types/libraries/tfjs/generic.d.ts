// Results for an operand whose whole type is the user's `T extends Tensor`.
//
// The library declares that `slice`, `conv2d` and their kin give a `T`, and generic code relies on it. So within that
// code such a result passes for a `T`, and its callers get the type that is true.

import type { Phantom } from '../../shapes/items/open-size.js'
import type { Fail } from '../../support/fail.js'
import type { Shape } from '../common/shape.js'
import type { OpenArray } from '../common/table/arguments.js'
import type { View } from '../common/table/entry.js'
import type { DataShape } from './operands.js'
import type { TensorWith } from './overlay.js'

/**
 * `Result`, which passes for `Open` while that is a type parameter. It is exported so that the compiler can name it in
 * the declaration files it writes.
 *
 * @example
 * type Part = PassesFor<Tensor<[2, 3]>, Tensor<[number, number]>>
 * //=> Tensor<[number, number]>
 */
export type PassesFor<Open, Result> = Stages<Open, Result>[[Open] extends [never] ? 'open' : any]

/**
 * Likewise a tensor of the shape of `Open`, with another data type.
 *
 * @example
 * type Whole = Retyped<Tensor<[2, 3], 'float32'>, 'int32'>
 * //=> Tensor<[2, 3], 'int32'>
 */
export type Retyped<Open, DType> = Stages<Open, TensorWith<DataShape<Open>, DType>>[[Open] extends [never]
  ? 'open'
  : any]

// Until the index is known, the compiler goes by its branch that is not `any`.
interface Stages<Open, Known> {
  open: Open
  [known: number]: Known
}

/** The `Origin` of a view that is to pass for `Open`. */
export interface StandIn<Open> {
  '~stands for': Phantom<Open>
}

/** The result of a function that the library declares to give the type of its operand `X`. */
export type OfItsType<X, Result> = unknown extends X
  ? Result
  : X extends View<infer Bound extends Shape, any, OpenArray<infer Open>>
    ? StandingIn<Result, Bound['length'], Open>
    : Result

type StandingIn<Result, Rank, Open> =
  Result extends View<infer Of extends Shape, infer DType>
    ? Of['length'] extends Rank
      ? View<Of, DType, StandIn<Open>>
      : Result
    : Result extends Fail
      ? Result
      : { [Key in keyof Result]: StandingIn<Result[Key], Rank, Open> }
