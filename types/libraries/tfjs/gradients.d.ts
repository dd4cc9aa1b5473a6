// Gradients. Each has the shape of the tensor that it is taken at.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { After } from '../../shapes/arrays/checks.js'
import type { Guard } from '../common/guard.js'
import type { Identical } from '../common/rules.js'
import type { AnyTensor, DataShape, Operand, Takes, TypeOf } from './operands.js'
import type { TensorWith } from './overlay.js'
import type { Tensor } from './tensor.js'

/** A Fail unless a function of `Parameter` may be given the operand. */
type Point<Value, Parameter> = After<
  Takes<Value, 'float32'>,
  Identical<DataShape<Value>, DataShape<Parameter>, 'cannot take the gradient at', 'of a function of'>
>

type Points<Values, Parameters> = {
  [Index in keyof Values]: Point<Values[Index], Index extends keyof Parameters ? Parameters[Index] : unknown>
}[number & keyof Values]

type Each<Values> = { -readonly [Index in keyof Values]: TensorWith<DataShape<Values[Index]>, 'float32'> }

/** `dy` weighs the function's result, and so has its shape. */
type Weights<Dy, Result> = Guard<
  Dy,
  [Dy] extends [undefined] ? [] : Identical<DataShape<Dy>, DataShape<Result>, 'cannot weigh by', 'a result of shape'>
>

// The callback is checked before the point is seen. So its parameter has a shape only if it is annotated, or if the
// gradient goes where a function is declared: the test always holds, and the other branch is there to infer from.
type Inferring<At, Actual> = [At] extends [infer _] ? Actual : (point: At) => unknown

/**
 * What `tf.grad` and its kin give for a function of `At`, which is a tensor or a list of them. It is exported so that
 * the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const slope: Gradient<Tensor<[3]>, Tensor<[]>, false>
 * declare const weights: Tensor<[3], 'float32'>
 * const step = slope(weights)
 * //=> Tensor<[3], 'float32'>
 */
export type Gradient<At, Result, WithValue> = <
  const Value extends At extends unknown[] ? readonly Operand[] : Operand,
  const Dy extends Operand | undefined = undefined,
>(
  x: Guard<Value, At extends unknown[] ? Points<Value, At> : Point<Value, At>>,
  dy?: Weights<Dy, Result>,
) => At extends unknown[]
  ? WithValue extends true
    ? { value: Like<Result>; grads: Each<Value> }
    : Each<Value>
  : WithValue extends true
    ? { value: Like<Result>; grad: TensorWith<Point<Value, At>, 'float32'> }
    : TensorWith<Point<Value, At>, 'float32'>

type Like<Result> = TensorWith<DataShape<Result>, TypeOf<Result>>

// Type parameters that the library has too come first, in its order.
export interface Gradients {
  grad<X extends AnyTensor = Tensor, Result extends AnyTensor = Tensor>(
    f: (x: X) => Result,
  ): Inferring<X, Gradient<X, Result, false>>
  valueAndGrad<X extends AnyTensor = Tensor, Result extends AnyTensor = Tensor>(
    f: (x: X) => Result,
  ): Inferring<X, Gradient<X, Result, true>>
  grads<Args extends AnyTensor[] = Tensor[], Result extends AnyTensor = Tensor>(
    f: (...args: Args) => Result,
  ): Inferring<Args, Gradient<Args, Result, false>>
  valueAndGrads<Result extends AnyTensor, Args extends AnyTensor[] = Tensor[]>(
    f: (...args: Args) => Result,
  ): Inferring<Args, Gradient<Args, Result, true>>
  variableGrads(
    f: () => Tensor<[]> | Library.Scalar,
    varList?: Library.Variable[],
  ): { value: TensorWith<[], 'float32'>; grads: Record<string, TensorWith<number[], 'float32'>> }
}
