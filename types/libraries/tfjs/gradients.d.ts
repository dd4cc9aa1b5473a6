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

export interface Gradients {
  grad<X extends AnyTensor = Tensor>(
    f: (x: X) => AnyTensor,
  ): <const Value extends Operand>(
    x: Guard<Value, Point<Value, X>>,
    dy?: Operand,
  ) => TensorWith<Point<Value, X>, 'float32'>
  valueAndGrad<Result extends AnyTensor, X extends AnyTensor = Tensor>(
    f: (x: X) => Result,
  ): <Value extends AnyTensor>(
    x: Guard<Value, Point<Value, X>>,
    dy?: AnyTensor,
  ) => { value: TensorWith<DataShape<Result>, TypeOf<Result>>; grad: TensorWith<Point<Value, X>, 'float32'> }
  grads<Args extends AnyTensor[] = Tensor[]>(
    f: (...args: Args) => AnyTensor,
  ): <const Values extends readonly Operand[]>(args: Guard<Values, Points<Values, Args>>, dy?: Operand) => Each<Values>
  valueAndGrads<Result extends AnyTensor, Args extends AnyTensor[] = Tensor[]>(
    f: (...args: Args) => Result,
  ): <const Values extends readonly AnyTensor[]>(
    args: Guard<Values, Points<Values, Args>>,
    dy?: AnyTensor,
  ) => { value: TensorWith<DataShape<Result>, TypeOf<Result>>; grads: Each<Values> }
  variableGrads(
    f: () => Tensor<[]> | Library.Scalar,
    varList?: Library.Variable[],
  ): { value: TensorWith<[], 'float32'>; grads: Record<string, TensorWith<number[], 'float32'>> }
}
