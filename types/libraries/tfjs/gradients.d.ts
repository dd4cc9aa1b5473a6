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

type Points<Values extends readonly unknown[], Parameters extends readonly unknown[]> = {
  [Index in keyof Values]: Point<Values[Index], Index extends keyof Parameters ? Parameters[Index] : unknown>
}[number]

type Each<Values> = { -readonly [Index in keyof Values]: TensorWith<DataShape<Values[Index]>, 'float32'> }

/** `dy` weighs the function's result, and so has its shape. */
type Weights<Dy, Result> = Guard<
  Dy,
  [Dy] extends [undefined] ? [] : Identical<DataShape<Dy>, DataShape<Result>, 'cannot weigh by', 'a result of shape'>
>

// The callback is checked before the point is seen. So its parameter has a shape only if it is annotated, or if the
// gradient goes where a function is declared: the test always holds, and the other branch is there to infer from.
type Inferring<At, Actual> = [At] extends [infer _] ? Actual : (point: At) => unknown

type GradientAt<X, Result> = <const Value extends Operand, const Dy extends Operand | undefined = undefined>(
  x: Guard<Value, Point<Value, X>>,
  dy?: Weights<Dy, Result>,
) => TensorWith<Point<Value, X>, 'float32'>

type ValueAndGradientAt<X, Result> = <Value extends AnyTensor, Dy extends AnyTensor | undefined = undefined>(
  x: Guard<Value, Point<Value, X>>,
  dy?: Weights<Dy, Result>,
) => { value: TensorWith<DataShape<Result>, TypeOf<Result>>; grad: TensorWith<Point<Value, X>, 'float32'> }

type GradientsAt<Args extends unknown[], Result> = <
  const Values extends readonly Operand[],
  const Dy extends Operand | undefined = undefined,
>(
  args: Guard<Values, Points<Values, Args>>,
  dy?: Weights<Dy, Result>,
) => Each<Values>

type ValueAndGradientsAt<Args extends unknown[], Result> = <
  const Values extends readonly AnyTensor[],
  Dy extends AnyTensor | undefined = undefined,
>(
  args: Guard<Values, Points<Values, Args>>,
  dy?: Weights<Dy, Result>,
) => { value: TensorWith<DataShape<Result>, TypeOf<Result>>; grads: Each<Values> }

// Type parameters that the library has too come first, in its order.
export interface Gradients {
  grad<X extends AnyTensor = Tensor, Result extends AnyTensor = Tensor>(
    f: (x: X) => Result,
  ): Inferring<X, GradientAt<X, Result>>
  valueAndGrad<X extends AnyTensor = Tensor, Result extends AnyTensor = Tensor>(
    f: (x: X) => Result,
  ): Inferring<X, ValueAndGradientAt<X, Result>>
  grads<Args extends AnyTensor[] = Tensor[], Result extends AnyTensor = Tensor>(
    f: (...args: Args) => Result,
  ): Inferring<Args, GradientsAt<Args, Result>>
  valueAndGrads<Result extends AnyTensor, Args extends AnyTensor[] = Tensor[]>(
    f: (...args: Args) => Result,
  ): Inferring<Args, ValueAndGradientsAt<Args, Result>>
  variableGrads(
    f: () => Tensor<[]> | Library.Scalar,
    varList?: Library.Variable[],
  ): { value: TensorWith<[], 'float32'>; grads: Record<string, TensorWith<number[], 'float32'>> }
}
