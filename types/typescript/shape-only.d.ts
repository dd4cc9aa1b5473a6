// The compiler prints every type argument, defaults too. This twin lets a result show as `Tensor<[8, 2, 4]>`.

/**
 * The same type as `Tensor<Shape>`, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Rows = ShapedTensor<[2, 3]>['shape'][0]
 * //=> 2
 */
export interface Tensor<Shape extends readonly number[]> {
  readonly shape: Shape
  readonly dtype?: string
}
